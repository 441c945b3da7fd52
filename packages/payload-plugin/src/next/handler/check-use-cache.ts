import type { Checks } from '../../upstream/checks.ts'
import { handlersOfUseCache, USE_CACHE_TAGS, type UseCacheHandler } from '../../upstream/next.ts'
import { stampsIn } from '../stamp-tags.ts'
import type { Stamps } from './page-store.ts'

/**
 * Next.js keeps the results of `'use cache'` in each process, which hears of no other's writes.
 * The function that this gives makes their handlers check a result's stamps before each use.
 */
export function checkUseCache(
  checks: Checks,
  allStand: (stamps: Stamps) => Promise<boolean>,
): () => void {
  const checked = new WeakSet<UseCacheHandler>()
  return () => {
    for (const handler of handlersOfUseCache()) {
      // The plugin's own check reports a handler that has no `get`.
      if (checked.has(handler) || typeof handler.get !== 'function') continue
      checked.add(handler)
      const get = handler.get.bind(handler)
      handler.get = async (...args) => {
        const entry = await get(...args)
        if (!entry) return undefined
        const stamps = checks.run(USE_CACHE_TAGS, entry) && stampsIn(entry.tags)
        if (stamps && (stamps.size === 0 || (await allStand(stamps)))) return entry
        entry.value?.cancel().catch(() => {})
      }
    }
  }
}
