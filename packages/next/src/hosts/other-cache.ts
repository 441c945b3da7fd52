import { attached } from '@larder/core/integration'
import { isFileCache } from '../file-cache/file-cache.ts'
import { pageStoreOf } from '../handler/link.ts'
import { EXPIRED, needsEmptyShell, routesWithEmptyShells } from '../shells/empty-shells.ts'
import { type EntryKind, type IncrementalCache, runningConfig } from '../upstream/next.ts'

interface OtherHandler {
  get(key: string, context: EntryKind): Promise<unknown>
  set(key: string, value: unknown, context: object): Promise<void>
}

const amended = attached('other caches', () => new WeakSet<object>())(globalThis)

/** Whether pages are kept by a host, or by a handler that is not Larder's. */
export function isOtherCache(cache: IncrementalCache | undefined): boolean {
  return !!cache && !isFileCache(cache) && !pageStoreOf(cache.cacheHandler)
}

/** The routes for which Next.js would ask such a cache for an empty shell. */
export function routesAtRisk(cache: IncrementalCache): string[] {
  // In minimal mode, as on Vercel, Next.js looks up no shell.
  if (Reflect.get(cache, 'minimalMode') || runningConfig()?.partialPrefetching === false) return []
  return isOtherCache(cache) ? routesWithEmptyShells(cache) : []
}

/** Makes such a cache report a missing page of those routes as expired, as Larder's own caches do. */
export function avoidEmptyShells(cache: IncrementalCache | undefined): void {
  if (!cache?.cacheHandler) return
  // Next.js makes a handler for each request, so its class is changed.
  const { cacheHandler } = cache
  const owner = (
    Object.hasOwn(cacheHandler, 'get') ? cacheHandler : Object.getPrototypeOf(cacheHandler)
  ) as OtherHandler
  if (typeof owner?.get !== 'function' || amended.has(owner)) return
  if (routesAtRisk(cache).length === 0) return
  amended.add(owner)
  const { get, set } = owner
  owner.get = async function (key, context) {
    const entry = await get.call(this, key, context)
    return entry ?? (needsEmptyShell({}, key, context ?? {}) ? EXPIRED : entry)
  }
  owner.set = async function (key, value, context) {
    // When a render fails, Next.js hands back what it was given.
    if (!value && needsEmptyShell({}, key, { kind: 'APP_PAGE' })) return
    await set.call(this, key, value, context)
  }
}
