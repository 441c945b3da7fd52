import { type Attributes, SpanStatusCode, type Tracer, trace } from '@opentelemetry/api'
import type { Cache } from '../engine/cache.ts'
import { type Describer, READ_RESULTS } from './attributes.ts'

const MAX_KEY_LENGTH = 1000
const MAX_KEYS = 100

/** Records a cache's events on spans, and gives the functions that stop doing so. */
export function recordSpans(
  cache: Pick<Cache, 'on'>,
  tracer: Tracer,
  describe: Describer,
  recordKeys: boolean,
): (() => void)[] {
  const shorten = (key: string) => key.slice(0, MAX_KEY_LENGTH)
  const withKey = (attributes: Attributes, key: string): Attributes =>
    recordKeys ? { ...attributes, 'larder.key': shorten(key) } : attributes

  /** Events come when the work is over, so its span is dated back. */
  function record(name: string, duration: number, attributes: Attributes, failed = false): void {
    const end = Date.now()
    const span = tracer.startSpan(name, { attributes, startTime: end - duration })
    if (failed) span.setStatus({ code: SpanStatusCode.ERROR })
    span.end(end)
  }

  return [
    // A span for each hit would cost more than the hit.
    ...READ_RESULTS.map((result) =>
      cache.on(result, (event) => {
        const span = trace.getActiveSpan()
        if (!span?.isRecording()) return
        span.addEvent(`larder.${result}`, withKey(describe.read(result, event), event.key))
      }),
    ),
    cache.on('load', (event) => {
      const attributes = withKey(describe.load(event), event.key)
      record('larder.load', event.duration, attributes, event.outcome === 'failed')
    }),
    cache.on('invalidate', ({ keys, tags, duration }) => {
      record('larder.invalidate', duration, {
        ...describe.common,
        'larder.key_count': keys.length,
        'larder.tag_count': tags.length,
        ...(recordKeys && {
          'larder.keys': keys.slice(0, MAX_KEYS).map(shorten),
          'larder.tags': tags.slice(0, MAX_KEYS).map(shorten),
        }),
      })
    }),
    cache.on('error', (event) => {
      const span = trace.getActiveSpan()
      if (span?.isRecording()) span.addEvent('larder.error', describe.error(event))
    }),
  ]
}
