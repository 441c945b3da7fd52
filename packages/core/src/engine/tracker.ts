import type { Secrets } from '../value/secrets.ts'

/** Stamps by dependency, in the order in which an entry records them. */
export type Stamps = ReadonlyMap<string, string>

/** A value is good while all of these stamps stand, and until it expires. */
export interface ReadSet {
  readonly stamps: Stamps
  /** In epoch milliseconds. */
  readonly expiresAt: number
  readonly secrets?: Secrets | undefined
}

/** What code runs inside of: a computation, or one of its reads. */
export interface Context {
  /** The nearest computation that is still running: this one, an enclosing one, or none. */
  readonly listening: Tracker | undefined
  /** Whether only Larder, the store and the database's driver run in it. */
  readonly isQuery: boolean
  /** The reads that began directly in it and have not ended. */
  unfinishedReads: number
  /** Is told each time that code in it uses the cache. */
  used(): void
}

/** Learns of every read that is made while it is the current one. */
export interface Tracker extends Context {
  /** The engine whose stamps it collects. */
  readonly owner: object
  /** Whether it is itself a check, so that the hits inside it have to be checked too. */
  readonly checking: boolean
  readonly parent: Tracker | undefined
  /**
   * Runs a read. A result that may not have waited for it is not stored. An `operation` is a read
   * in which the app's own code runs, such as hooks.
   */
  waitFor<T>(read: () => T | PromiseLike<T>, kind?: 'query' | 'operation'): Promise<T>
  /** For code that is known to work for this computation. Spoils it if its reads would go unseen. */
  checkContext(): void
  add(readSet: ReadSet): void
  /** For a read that is answered before its last stamps are in. Text says why there are none. */
  expect(dependencies: readonly string[], readSet: Promise<ReadSet | string>): void
  /** For a read that cannot be vouched for, or a write. */
  markUncacheable(reason: string, dependencies?: readonly string[]): void
}

/** The part of `AsyncLocalStorage` that is needed. */
export interface Storage {
  getStore(): Context | undefined
  run<T>(context: Context | undefined, work: () => T): T
}

export type StorageClass = new () => Storage

/** Made on first use: before Node 24, using one slows every promise in the process. */
let storage: Storage | undefined

export function currentContext(): Context | undefined {
  return storage?.getStore()
}

/**
 * Whether the caller is the code of a store or of a database's driver, making a computation's read.
 *
 * @example
 * if (!isInQuery()) cache.tracker()?.markUncacheable('read the request')
 */
export function isInQuery(): boolean {
  return currentContext()?.isQuery ?? false
}

/** The computation under way, whichever cache it belongs to. */
export function currentTracker(): Tracker | undefined {
  return storage?.getStore()?.listening
}

/** The tracker that an engine's reads and writes report to at this moment, if any. */
export function trackerOf(engine: object): Tracker | undefined {
  const context = storage?.getStore()
  context?.used()
  const tracker = context?.listening
  if (!tracker || tracker.owner === engine) return tracker
  tracker.markUncacheable('used another cache')
}

/** Gives `undefined` where the runtime cannot follow a call through its awaits. */
export function trackerStorage(given: StorageClass | undefined): Storage | undefined {
  if (storage) return storage
  const Found =
    given ??
    (globalThis as { AsyncLocalStorage?: StorageClass }).AsyncLocalStorage ??
    globalThis.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage
  storage = Found && new Found()
  return storage
}

/** Runs work that is no part of the computation in which it happens to begin. */
export function untracked<T>(work: () => T): T {
  return storage?.getStore() ? storage.run(undefined, work) : work()
}
