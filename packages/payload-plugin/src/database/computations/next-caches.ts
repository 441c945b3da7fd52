import { attached } from '@larder/core/integration'
import { handlersOfUseCache, knownNextStorages, latestCache } from '@larder/next/runtime'
import type { Payload } from 'payload'
import { type Runtime, runtimeOf } from '../../runtime/runtime.ts'

/*
 * A hit in `unstable_cache`, `'use cache'` or the fetch cache makes no read, so a computation would
 * keep its result after Next.js has dropped it.
 */

interface NextCache {
  get(...args: unknown[]): unknown
}

const { instances, watched } = attached('next caches', () => ({
  instances: new Set<Payload>(),
  watched: new WeakSet<object>(),
}))(globalThis)

/** Marks a computation uncacheable if it asks a cache of Next.js. Needs `findNextStorages`. */
export function watchNextCaches({ cache, payload }: Runtime): void {
  // Next.js sets its caches up with its first request, which may come after Payload's start.
  cache.on('miss', ({ derived }) => {
    if (!derived) return
    // Each of Next's bundles has its own copy of the class, and a request's may not be the latest.
    const dataCaches = [knownNextStorages()?.work.getStore()?.incrementalCache, latestCache()]
    if (!dataCaches.some(Boolean)) return
    instances.add(payload)
    for (const dataCache of dataCaches) if (dataCache) watch(Object.getPrototypeOf(dataCache))
    for (const handler of handlersOfUseCache()) watch(handler)
  })
}

function watch(nextCache: NextCache): void {
  if (watched.has(nextCache) || typeof nextCache.get !== 'function') return
  watched.add(nextCache)
  const { get } = nextCache
  nextCache.get = function (...args) {
    for (const payload of instances) {
      runtimeOf(payload)?.cache.tracker()?.markUncacheable('used a cache of Next.js')
    }
    return get.apply(this, args)
  }
}
