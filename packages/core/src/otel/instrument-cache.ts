import {
  type Attributes,
  type MeterProvider,
  metrics,
  type TracerProvider,
  trace,
} from '@opentelemetry/api'
import * as z from 'zod/mini'
import type { Cache } from '../engine/cache.ts'
import { parseOptions } from '../options/parse-options.ts'
import { option } from '../options/schemas.ts'
import { createDescriber } from './attributes.ts'
import { recordMetrics } from './metrics.ts'
import { recordSpans } from './spans.ts'

export interface InstrumentOptions {
  /** Added to all that is recorded, to tell one cache from another. */
  attributes?: Attributes | undefined
  /** Puts keys, patterns and tags on spans. They hold the values of filters. Default false. */
  recordKeys?: boolean | undefined
  /** Default: the global one, which must be registered by now. */
  meterProvider?: MeterProvider | undefined
  /** Default: the global one. */
  tracerProvider?: TracerProvider | undefined
}

const SCOPE = 'larder'

function provider<Provider>(method: string & keyof Provider) {
  return z.optional(option.withMethods<Provider>([method], `a provider with ${method}()`))
}

const schema = option.object({
  attributes: z._default(z.record(z.string(), z.any(), 'expected an object'), {}),
  recordKeys: z._default(option.flag(), false),
  meterProvider: provider<MeterProvider>('getMeter'),
  tracerProvider: provider<TracerProvider>('getTracer'),
})

/**
 * Records a cache's events as spans and metrics, until the returned function is called.
 * @example const stop = instrumentCache(cache, { attributes: { 'larder.cache': 'site' } })
 */
export function instrumentCache(
  cache: Pick<Cache, 'on'>,
  options: InstrumentOptions = {},
): () => void {
  if (typeof cache?.on !== 'function') {
    throw new TypeError('instrumentCache needs a cache, from createCache() or getCache(payload).')
  }
  const settings = parseOptions('instrumentCache', schema, options)
  const { meterProvider = metrics, tracerProvider = trace } = settings
  const describe = createDescriber(settings.attributes)
  const stops = [
    ...recordMetrics(cache, meterProvider.getMeter(SCOPE), describe),
    ...recordSpans(cache, tracerProvider.getTracer(SCOPE), describe, settings.recordKeys),
  ]
  return () => {
    for (const stop of stops.splice(0)) stop()
  }
}
