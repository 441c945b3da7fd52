import type { Checks, Stamps } from '@larder/core/integration'
import { proofsInUse } from '../page-source.ts'
import { stampsBehind } from '../proofs/proofs.ts'
import { handlersOfUseCache, USE_CACHE_TAGS, type UseCacheHandler } from '../upstream/next.ts'

/**
 * Next.js keeps the results of `'use cache'` in each process, which hears of no other's writes.
 * The function that this gives makes their handlers check a result's stamps before each use.
 */
export function checkUseCache(
  checks: Checks,
  areCurrent: (stamps: Stamps) => Promise<boolean>,
  outsideRender: <T>(work: () => T) => T,
): () => void {
  const checked = new WeakSet<UseCacheHandler>()
  async function isCurrent(tags: readonly string[]): Promise<boolean> {
    const stamps = await stampsBehind(tags, proofsInUse())
    return stamps !== undefined && (stamps.size === 0 || areCurrent(stamps))
  }
  return () => {
    for (const handler of handlersOfUseCache()) {
      // The check `USE_CACHE` reports a handler that has no `get`.
      if (checked.has(handler) || typeof handler.get !== 'function') continue
      checked.add(handler)
      const get = handler.get.bind(handler)
      handler.get = async (...args) => {
        const entry = await get(...args)
        if (!entry) return undefined
        const hasTags = checks.run(USE_CACHE_TAGS, entry)
        if (hasTags && (await outsideRender(() => isCurrent(entry.tags)))) return entry
        entry.value?.cancel().catch(() => {})
      }
    }
  }
}
