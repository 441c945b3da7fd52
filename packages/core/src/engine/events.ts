import { isPromise } from '../is-promise.ts'
import type { LoadOutcome, MissReason, SkipReason } from '../reasons.ts'

/** Set on the events of computed results, such as those of `remember`. */
type Derived = { derived?: true }

/** Times are in milliseconds. Each read gives one `hit`, `miss` or `skip`. */
export interface CacheEvents {
  /** `shared` is the result of another caller's load; `saved` is how long the loader had taken. */
  hit: { key: string; kind: 'fresh' | 'stale' | 'shared'; saved: number } & Derived
  miss: { key: string; reason: MissReason } & Derived
  /** The reason is one of `SkipReason`, or the text given as the `skip` option. */
  skip: { key: string; reason: SkipReason | (string & {}) } & Derived
  /** The loader of a miss or a revalidation has ended. */
  load: {
    key: string
    duration: number
    outcome: LoadOutcome
    /** What the loader threw, if the outcome is `failed`. */
    error?: unknown
    /** What a computation read. */
    dependencies?: readonly string[]
    /** Why the outcome is `spoiled`. */
    spoiledBy?: string
  } & Derived
  /** A hit was loaded again. `paths` says where the two differ, and is empty if they do not. */
  verify: { key: string; paths: readonly string[] } & Derived
  invalidate: { keys: readonly string[]; tags: readonly string[]; duration: number }
  /** Something failed, and no caller was told. */
  error: { operation: string; error: unknown }
  /** The store is out of reach, and reads skip the cache until `recovery`. */
  outage: { error: unknown }
  recovery: { duration: number }
}

type Listener<Type extends keyof CacheEvents> = (event: CacheEvents[Type]) => unknown

export class Events {
  // Lists are replaced, never changed, so a listener may leave in the middle of an event.
  readonly #listeners: { [Type in keyof CacheEvents]: readonly Listener<Type>[] } = {
    hit: [],
    miss: [],
    skip: [],
    load: [],
    verify: [],
    invalidate: [],
    error: [],
    outage: [],
    recovery: [],
  }

  on<Type extends keyof CacheEvents>(type: Type, listener: Listener<Type>): () => void {
    if (!Object.hasOwn(this.#listeners, type) || typeof listener !== 'function') {
      const known = Object.keys(this.#listeners).join(', ')
      throw new TypeError(`Cannot listen to "${type}". Pass one of ${known}, and a function.`)
    }
    const listeners = this.#listeners as Record<Type, readonly Listener<Type>[]>
    listeners[type] = [...listeners[type], listener]
    return () => {
      listeners[type] = listeners[type].filter((other) => other !== listener)
    }
  }

  emit<Type extends keyof CacheEvents>(type: Type, event: CacheEvents[Type]): void {
    for (const listener of this.#listeners[type] as readonly Listener<Type>[]) {
      try {
        const result = listener(event)
        if (isPromise(result)) result.then(undefined, (error) => this.#listenerFailed(type, error))
      } catch (error) {
        this.#listenerFailed(type, error)
      }
    }
  }

  #listenerFailed(type: keyof CacheEvents, error: unknown): void {
    if (type !== 'error') this.emit('error', { operation: `${type} listener`, error })
  }
}
