import type { Checks } from '@larder/core/integration'
import { handlersOfUseCache, USE_CACHE_TAGS, type UseCacheHandler } from '@larder/next/runtime'
import { proofsInUse } from './handshake.ts'
import { stampsBehind } from './proofs.ts'
import type { Stamps } from './stamp-tags.ts'

/**
 * Next.js keeps the results of `'use cache'` in each process, which hears of no other's writes.
 * The function that this gives makes their handlers check a result's stamps before each use.
 */
export function checkUseCache(
  checks: Checks,
  allStand: (stamps: Stamps) => Promise<boolean>,
  outsideRender: <T>(work: () => T) => T,
): () => void {
  const checked = new WeakSet<UseCacheHandler>()
  async function stands(tags: readonly string[]): Promise<boolean> {
    const stamps = await stampsBehind(tags, proofsInUse())
    return stamps !== undefined && (stamps.size === 0 || allStand(stamps))
  }
  return () => {
    for (const handler of handlersOfUseCache()) {
      // The plugin's own check reports a handler that has no `get`.
      if (checked.has(handler) || typeof handler.get !== 'function') continue
      checked.add(handler)
      const get = handler.get.bind(handler)
      handler.get = async (...args) => {
        const entry = await get(...args)
        if (!entry) return undefined
        if (checks.run(USE_CACHE_TAGS, entry) && (await outsideRender(() => stands(entry.tags)))) {
          return entry
        }
        entry.value?.cancel().catch(() => {})
      }
    }
  }
}
