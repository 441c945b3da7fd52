import { ComputedResults } from './computations/computed-results.ts'
import type { Cache } from './engine/cache.ts'
import { createEngine } from './engine/engine.ts'
import { checkRemember } from './engine/entry-options.ts'
import { type CacheOptions, toSettings } from './engine/options.ts'
import { get, getOrSet } from './engine/reads/read.ts'
import { keepStats } from './engine/stats.ts'
import { trackerOf } from './engine/tracker.ts'
import { hold, invalidate, invalidateTags, set } from './engine/writes/write.ts'
import { offerIntegration } from './integration/integrate.ts'
import { createAuditor } from './verify/auditor.ts'

/**
 * Creates a cache. It checks its options at once, and opens the store on first use.
 *
 * @example
 * const cache = createCache({ adapter: memoryAdapter(), ttl: 60 })
 * const post = await cache.getOrSet('posts:1', () => loadPost(1))
 * await cache.invalidate('posts:1')
 */
export function createCache(options: CacheOptions): Cache {
  const engine = createEngine(toSettings(options))
  const { settings } = engine
  const results = new ComputedResults(engine)
  if (settings.verify > 0) engine.auditor = createAuditor(engine)

  /** A computation that writes is not stored, since a hit would leave the write undone. */
  const writer = () => {
    trackerOf(engine)?.markUncacheable('write')
    return engine
  }

  const cache: Cache = {
    getOrSet: (key, load, entryOptions) => getOrSet(engine, key, load, entryOptions),
    async remember(key, compute, entryOptions) {
      checkRemember(compute, entryOptions)
      return (await results.compute(key, compute, entryOptions ?? {})).value
    },
    get: (key) => get(engine, key),
    set: (key, value, entryOptions) => set(writer(), key, value, entryOptions),
    invalidate: (keys) => invalidate(writer(), keys),
    invalidateTags: (tags) => invalidateTags(writer(), tags),
    clear: () => invalidate(writer(), '*'),
    hold: (keys) => hold(writer(), keys),
    stats: keepStats(engine.events, settings.adapter.name),
    on: (type, listener) => engine.events.on(type, listener),
    close: () => engine.background.close(settings.patienceMs),
  }
  offerIntegration(cache, engine, results)
  return cache
}
