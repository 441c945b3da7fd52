import type { EntryOptions, GetOrSetOptions, RememberOptions } from './entry-options.ts'
import type { CacheEvents } from './events.ts'
import type { CacheStats } from './stats.ts'

/** No method rejects because of the store. A failing store makes reads skip the cache. */
export interface Cache {
  /**
   * Gives the cached value, or else runs `load` and stores what it returns, `null` and `undefined`
   * included. Concurrent callers share one load, and each owns the value that it gets.
   * @example const post = await cache.getOrSet('posts:1', () => loadPost(1), { ttl: 60 })
   */
  getOrSet<T>(key: string, load: () => T | PromiseLike<T>, options?: GetOrSetOptions<T>): Promise<T>

  /**
   * Gives the result of `compute`, and reuses it until something that it read through this cache
   * changes. The key has to name every other input, such as the user or the locale.
   * @example const menu = await cache.remember('menu:en', () => buildMenu('en'))
   */
  remember<T>(key: string, compute: () => T | PromiseLike<T>, options?: RememberOptions): Promise<T>

  /**
   * Gives the cached value, or `undefined`.
   * @example const rate = await cache.get<number>('rates:eur')
   */
  get<T = unknown>(key: string): Promise<T | undefined>

  /**
   * Stores a value as current. Prefer `getOrSet` for what a database gave: `set` cannot know of a
   * write that came between your read and this call.
   * @example await cache.set('rates:eur', 1.08, { ttl: 3600 })
   */
  set(key: string, value: unknown, options?: EntryOptions): Promise<void>

  /**
   * Drops the entries under these keys or patterns, and those that depend on them.
   * @example await cache.invalidate(['posts:1', 'posts:find:*'])
   */
  invalidate(keys: string | readonly string[]): Promise<void>

  /**
   * Drops the entries that were stored with any of these tags.
   * @example await cache.invalidateTags('shop')
   */
  invalidateTags(tags: string | readonly string[]): Promise<void>

  /**
   * Drops every entry under this cache's prefix.
   * @example await cache.clear()
   */
  clear(): Promise<void>

  /**
   * Call this just before a commit, and release the hold after it, whatever the outcome. Meanwhile
   * reads of these keys or patterns skip the cache. If the process dies, the hold lapses and
   * invalidates them.
   * @example
   * const hold = await cache.hold('posts:*')
   * await transaction.commit().finally(() => hold.release())
   */
  hold(keys: string | readonly string[]): Promise<Hold>

  /**
   * Gives this cache's own counts, since it was created.
   * @example const { hitRate } = cache.stats()
   */
  stats(): CacheStats

  /**
   * Listens until the returned function is called. A listener that fails harms no query.
   * @example const stop = cache.on('miss', ({ key, reason }) => console.log(key, reason))
   */
  on<Type extends keyof CacheEvents>(
    type: Type,
    listener: (event: CacheEvents[Type]) => unknown,
  ): () => void

  /**
   * Closes what the adapter opened. Later reads skip the cache; later invalidations still work.
   * @example await cache.close()
   */
  close(): Promise<void>
}

export interface Hold {
  /** Whether the store confirmed the hold and it cannot have lapsed. False on a store without holds. */
  readonly stands: boolean
  /**
   * Invalidates what was held, or only `changed` if you know by now what the write touched.
   * @example await hold.release(['posts:1', 'posts:find:*'])
   */
  release(changed?: string | readonly string[]): Promise<void>
}
