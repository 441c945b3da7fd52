/**
 * The adapter contract. An adapter stores and fetches; what to store, and whether it may be served,
 * is the engine's business. `testAdapter` from `@larder/core/testing` checks what is stated here.
 *
 * A store keeps entries by key and stamps by dependency, in two separate name spaces. Keys and
 * dependencies are arbitrary text of any length. Lists are never empty unless a method says so,
 * and hold no name twice. Times are whole, positive milliseconds.
 *
 * Throw or reject only when the store is out of reach or an invalidation may not have been made.
 * The engine then probes until the store answers, and sends a failed `invalidate`, `hold` or
 * `release` again. If probes fail for over a second, it invalidates everything before it trusts the
 * store again. When the store merely refuses (it is full, a value is too large), call `report` and
 * carry on.
 *
 * A store that can answer reads while it refuses invalidations should make its reads fail within
 * 200 ms of that. Otherwise a server that has only hits never learns that writers are giving up.
 */
export interface Adapter {
  /** Shown in statistics and logs. */
  readonly name: string
  /** May change between `per-key` and `atomic` as the adapter learns what it is connected to. */
  readonly consistency: Consistency
  /** True if other servers may see a finished invalidation late, which `eventual` implies. */
  readonly bounded?: boolean | undefined
  /** How long the engine waits for a silent store, unless the user says otherwise. 250 if left out. */
  readonly deadlineMs?: number
  /** Keeps a serverless runtime alive for a promise. Given one, the engine stores after answering. */
  readonly waitUntil?: ((work: Promise<unknown>) => void) | undefined
  /** Called when a cache is created. Throws if a setting is missing that an unused adapter may lack. */
  check?(): void
  /**
   * Called on a cache's first use, and again if it invalidates after closing. Must not wait for a
   * connection. Stores opened from one adapter with one prefix see the same data.
   */
  open(context: StoreContext): Store
}

/**
 * - `in-process`: atomic, and out of other processes' reach.
 * - `atomic`: no other caller sees one `claim`, `invalidate` or `release` half done.
 * - `per-key`: every caller sees a finished call, but its dependencies change one by one.
 * - `eventual`: other callers see a finished call some time later.
 */
export type Consistency = 'in-process' | 'atomic' | 'per-key' | 'eventual'

export interface StoreContext {
  /** Put this and a colon in front of every name that you store, and touch no other name. */
  readonly prefix: string
  /** Gives unique text. Use it as a new stamp, with anything you like appended. */
  newStamp(): string
  /** Tells the user of a refusal or of unreadable data. Keep cached values out of the error. */
  report(error: unknown): void
  /**
   * Says that the store may have gone back in time, as after a restart or a failover. Call it
   * before giving any answer from the changed store.
   */
  distrust(): void
  /**
   * Says that the connection has broken. The engine probes as after a failed call, so that an idle
   * process notices an outage too. It invalidates nothing by itself.
   */
  suspect?(error: unknown): void
  /** Lets the engine watch a socket. Call it in `open`, and only where timers outlive a request. */
  follow?(connection: StoreConnection): void
}

export interface Store {
  /**
   * Fetches an entry and stamps together, in one round trip where the store allows it. Without a
   * key, fetches the stamps alone. An entry that has expired or cannot be decoded is `undefined`.
   * The caller owns the entry's value and may change it.
   */
  read(key: string | undefined, dependencies: readonly string[]): Awaitable<Reading>

  /**
   * Gives the present stamps, first creating those that are missing or unreadable, and tries to
   * keep them for `ttl` at least. One that cannot be created is `undefined`.
   *
   * A stamp that was once invalidated must never be seen again, even if this call reaches the
   * store twice. `seen` is what `read` just gave for the first dependencies; an `eventual` store
   * may use it instead of paying to read them again.
   */
  claim(
    dependencies: readonly string[],
    ttl: number,
    seen?: readonly StampState[],
  ): Awaitable<StampState[]>

  /**
   * Does `read` and `claim` in one round trip. A store that has it gets no other call for a hit or
   * before a load. The engine puts the entries that it gives in its L1, so never change them.
   *
   * `known` lists the stamps of the entry that the engine has in its L1. If they are current, the
   * answer may be `'unchanged'`. Otherwise `claim`, if given, asks you to claim the dependencies
   * and then the further ones in `spare`, which may be empty.
   */
  readAndClaim?(
    key: string | undefined,
    dependencies: readonly string[],
    terms: {
      readonly known: readonly string[] | undefined
      readonly claim: { readonly ttl: number; readonly spare: readonly string[] } | undefined
    },
  ): Awaitable<Finding | 'unchanged'>

  /**
   * Keeps the entry for `ttl` at most. Nobody changes it afterwards, so it need not be copied.
   * Gives `false` if the store refused it.
   */
  write(key: string, entry: Entry, ttl: number): Awaitable<void> | Awaitable<boolean | undefined>

  /** Deletes or replaces these stamps. Holds on them stay, and the stamps under those are lost. */
  invalidate(dependencies: readonly string[]): Awaitable<void>

  /**
   * Makes these dependencies read as `HELD` until every hold on them is released or has lapsed.
   * A hold that lapses, `ttl` after it was placed by the store's own clock, invalidates them.
   * The same id may come again, with the same dependencies or more, and is still one hold.
   * Implement both `hold` and `release`, or neither.
   */
  hold?(id: string, dependencies: readonly string[], ttl: number): Awaitable<void>

  /**
   * Invalidates `changed`, which may be empty, then lifts hold `id` from `held` if it is there.
   * A dependency whose last hold goes gets its stamp back, unless that was invalidated meanwhile.
   */
  release?(id: string, held: readonly string[], changed: readonly string[]): Awaitable<void>

  /**
   * Takes the lock on a key for `ttl`, and says whether `id` has it now. Locks only save work, and
   * no answer depends on them. Implement both `lock` and `unlock`, or neither.
   */
  lock?(key: string, id: string, ttl: number): Awaitable<boolean>

  /** Frees the lock if `id` has it. */
  unlock?(key: string, id: string): Awaitable<void>

  /** Closes what `open` opened, and leaves the user's own client alone. */
  close?(): Awaitable<void>
}

export interface StoreConnection {
  /** The engine calls this with each probe. It must reject if an invalidation would fail now. */
  ping(): Promise<void>
  /** Changes whenever bytes arrive that are ahead of, or part of, every answer still awaited. */
  received(): number
}

export interface Reading {
  readonly entry: Entry | undefined
  /** One for each dependency asked for, in order. */
  readonly stamps: readonly StampState[]
}

export interface Finding extends Reading {
  /** How much longer the store has the entry. Without it, the entry does not enter the L1. */
  readonly timeLeft?: number | undefined
}

/** A stamp, `HELD`, or `undefined` when there is none. `parseStamp` makes one from stored text. */
export type StampState = string | undefined

/** Opaque to adapters: keep it as it is, or pass it through `encodeEntry` and `decodeEntry`. */
export interface Entry {
  readonly value: unknown
  /** The stamps of the key's own dependencies, then those of `dependencies`. */
  readonly stamps: readonly string[]
  /** What the entry depends on beyond its key. */
  readonly dependencies: readonly string[]
  /** When the entry turns stale, in epoch milliseconds; 0 if it is fresh as long as it is kept. */
  readonly freshUntil: number
  /** When its TTL ends, in epoch milliseconds. A result computed from it expires no later. */
  readonly expiresAt?: number | undefined
  /** How long the loader took, in milliseconds. */
  readonly cost: number
}

/** A plain value needs no deadline, so the engine sets no timer. A promise must be a native one. */
export type Awaitable<T> = T | Promise<T>
