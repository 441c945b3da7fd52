// Next's own file cache has two gaps. It dates a page when it stores it, so a render that a write
// overtook counts as new. And in Next 15 it does not look at the tags of a route handler.
import { attached } from '../database/attached.ts'
import type { Checks } from '../upstream/checks.ts'
import {
  type CacheValue,
  HOST_HANDLERS,
  type IncrementalCache,
  PAGE_TAGS,
  tagsOf,
} from '../upstream/next.ts'

const MAX_TAGS = 10_000

interface FileCache {
  /** Missing in `proxy.ts`, where Next.js would have made no file cache. */
  readonly fs?: unknown
  get(...args: unknown[]): Promise<{ value?: CacheValue | null; lastModified?: number } | null>
  set(key: string, value: CacheValue | null, context: unknown): Promise<void>
}

/** When each tag was last revalidated, oldest first. Any tag may have been at `forgottenAt`. */
const latest = attached('revalidations', () => ({
  times: new Map<string, number>(),
  forgottenAt: -1,
}))(globalThis)

export function noteRevalidation(tags: readonly string[]): void {
  const { times } = latest
  const now = Date.now()
  for (const tag of tags) {
    times.delete(tag)
    times.set(tag, now)
  }
  for (const [tag, time] of times) {
    if (times.size <= MAX_TAGS) break
    times.delete(tag)
    latest.forgottenAt = time
  }
}

/** Closes the gaps for the requests to come. Any other cache, the host's or the app's, is left. */
export function amendFileCache(
  { cacheHandler, hasCustomCacheHandler }: IncrementalCache,
  checks: Checks,
): void {
  const given = Reflect.get(globalThis, HOST_HANDLERS)
  if (!cacheHandler || hasCustomCacheHandler !== false || given?.FetchCache) return
  const Base = cacheHandler.constructor as new (context: unknown) => FileCache

  class AmendedFileCache extends Base {
    /** Next.js makes one for each request. */
    readonly #startedAt = Date.now()

    override async get(...args: unknown[]) {
      const entry = this.fs ? await super.get(...args) : null
      const isRoute = entry?.value?.kind === 'APP_ROUTE'
      return isRoute && isRevalidatedSince(entry.value, entry.lastModified ?? 0) ? null : entry
    }

    override async set(key: string, value: CacheValue | null, context: unknown) {
      if (!this.fs || !checks.run(PAGE_TAGS, value)) return
      if (isRevalidatedSince(value, this.#startedAt)) return
      await super.set(key, value, context)
    }
  }
  Reflect.set(globalThis, HOST_HANDLERS, { ...given, FetchCache: AmendedFileCache })
}

function isRevalidatedSince(value: CacheValue | null | undefined, time: number): boolean {
  // A page whose tags cannot be seen may have any.
  const tags = tagsOf(value)
  return !tags || tags.some((tag) => (latest.times.get(tag) ?? latest.forgottenAt) >= time)
}
