import type { Meter, ObservableCallback } from '@opentelemetry/api'
import type { Cache } from '../engine/cache.ts'
import { type Describer, READ_RESULTS } from './attributes.ts'

/** Durations are in seconds, and the SDK's default boundaries suit milliseconds. */
const advice = { explicitBucketBoundaries: [0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10] }

/** Records a cache's events as metrics, and gives the functions that stop doing so. */
export function recordMetrics(
  cache: Pick<Cache, 'on'>,
  meter: Meter,
  describe: Describer,
): (() => void)[] {
  const counter = (name: string, unit: string, description: string) =>
    meter.createCounter(name, { description, unit })
  const timer = (name: string, description: string) =>
    meter.createHistogram(name, { description, unit: 's', advice })

  const reads = counter('larder.reads', '{read}', 'Hits, misses and skips')
  const saved = counter('larder.saved_time', 's', 'Loader time that hits have spared')
  const loads = timer(
    'larder.load.duration',
    'Time taken by the loaders of misses and revalidations',
  )
  const invalidations = timer('larder.invalidate.duration', 'Time taken by invalidations')
  const checks = counter('larder.checks', '{check}', 'Hits that were loaded again and compared')
  const errors = counter('larder.errors', '{error}', 'Failures that no caller was told of')
  const outages = counter('larder.outages', '{outage}', 'Times that the store went out of reach')
  const health = meter.createObservableGauge('larder.healthy', {
    description: '0 during an outage, and otherwise 1',
  })

  let healthy = true
  const observe: ObservableCallback = (result) => result.observe(Number(healthy), describe.common)
  health.addCallback(observe)

  return [
    () => health.removeCallback(observe),
    ...READ_RESULTS.map((result) =>
      cache.on(result, (event) => reads.add(1, describe.read(result, event))),
    ),
    cache.on('hit', (event) => saved.add(event.saved / 1000, describe.subject(event))),
    cache.on('load', (event) => loads.record(event.duration / 1000, describe.load(event))),
    cache.on('invalidate', (event) => invalidations.record(event.duration / 1000, describe.common)),
    cache.on('verify', (event) => checks.add(1, describe.verify(event))),
    cache.on('error', (event) => errors.add(1, describe.error(event))),
    cache.on('outage', () => {
      healthy = false
      outages.add(1, describe.common)
    }),
    cache.on('recovery', () => {
      healthy = true
    }),
  ]
}
