import type { CacheEvents } from './events.ts'
import type { EntryOptions, GetOrSetOptions, RememberOptions } from './reads/request.ts'
import type { CacheStats } from './stats.ts'

/** No method rejects because of the store. A failing store makes reads skip the cache. */
export interface Cache {
  /**
   * Gives the cached value, or else runs `load` and stores what it returns, `null` and `undefined`
   * included. Concurrent callers share one load, and each owns the value that it gets.
   */
  getOrSet<T>(key: string, load: () => T | PromiseLike<T>, options?: GetOrSetOptions<T>): Promise<T>

  /**
   * Gives the result of `compute`, and reuses it until something that it read through this cache
   * changes. The key has to name every other input, such as the user or the locale.
   */
  remember<T>(key: string, compute: () => T | PromiseLike<T>, options?: RememberOptions): Promise<T>

  /** Gives the cached value, or `undefined`. */
  get<T = unknown>(key: string): Promise<T | undefined>

  /**
   * Stores a value as current. Prefer `getOrSet` for what a database gave: `set` cannot know of a
   * write that came between your read and this call.
   */
  set(key: string, value: unknown, options?: EntryOptions): Promise<void>

  /** Drops the entries under these keys or patterns, and those that depend on them. */
  invalidate(keys: string | readonly string[]): Promise<void>

  invalidateTags(tags: string | readonly string[]): Promise<void>

  /** Drops every entry under this cache's prefix. */
  clear(): Promise<void>

  /**
   * Call this just before a commit, and release the hold after it, whatever the outcome. Meanwhile
   * reads of these keys or patterns skip the cache. If the process dies, the hold lapses and
   * invalidates them.
   */
  hold(keys: string | readonly string[]): Promise<Hold>

  /** This cache's own counts, since it was created. */
  stats(): CacheStats

  /** Listens until the returned function is called. A listener that fails harms no query. */
  on<Type extends keyof CacheEvents>(
    type: Type,
    listener: (event: CacheEvents[Type]) => unknown,
  ): () => void

  /** Closes what the adapter opened. Later reads skip the cache; later invalidations still work. */
  close(): Promise<void>
}

export interface Hold {
  /** Whether the store confirmed the hold and it cannot have lapsed. False on a store without holds. */
  readonly stands: boolean
  /** Invalidates what was held, or only `changed` if you know by now what the write touched. */
  release(changed?: string | readonly string[]): Promise<void>
}
