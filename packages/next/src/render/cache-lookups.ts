import { attached } from '@larder/core/integration'
import { handlersOfUseCache, knownNextStorages, latestCache } from '../upstream/next.ts'

interface NextCache {
  get(...args: unknown[]): unknown
}

const { listeners, watched } = attached('next caches', () => ({
  listeners: new Map<object, () => void>(),
  watched: new WeakSet<object>(),
}))(globalThis)

/**
 * Calls an owner's latest `listener` whenever `unstable_cache`, `'use cache'` or `fetch` asks a cache.
 * It covers only the caches that exist by now, so call it before each piece of work that matters.
 * Needs `findNextStorages`.
 *
 * @example onCacheLookup(cache, () => cache.tracker()?.markUncacheable('used a cache of Next.js'))
 */
export function onCacheLookup(owner: object, listener: () => void): void {
  // Each of Next's bundles has its own copy of the class, and a request's may not be the latest.
  const dataCaches = [knownNextStorages()?.work.getStore()?.incrementalCache, latestCache()]
  if (!dataCaches.some(Boolean)) return
  listeners.set(owner, listener)
  for (const dataCache of dataCaches) if (dataCache) watch(Object.getPrototypeOf(dataCache))
  for (const handler of handlersOfUseCache()) watch(handler)
}

function watch(nextCache: NextCache): void {
  if (watched.has(nextCache) || typeof nextCache.get !== 'function') return
  watched.add(nextCache)
  const { get } = nextCache
  nextCache.get = function (...args) {
    for (const listener of listeners.values()) listener()
    return get.apply(this, args)
  }
}
