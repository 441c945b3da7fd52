import type { CallerReason, CoreReason, NotStoredReason } from '../reasons.ts'
import type { Secrets } from '../value/secrets.ts'

/** Stamps by dependency, in the order in which an entry records them. */
export type Stamps = ReadonlyMap<string, string>

/** What a value was made from. The value is good while all these stamps are current. */
export interface ReadSet {
  readonly stamps: Stamps
  /** When the value expires in any case, in epoch milliseconds. */
  readonly expiresAt: number
  readonly secrets?: Secrets | undefined
}

/** Records what one computation reads. `Reason` lists an integration's own reasons not to cache. */
export interface Tracker<Reason extends string = never> {
  /**
   * Makes the result depend on these stamps, and expire no later than they do.
   * @example tracker.add({ stamps, expiresAt: Date.now() + 60_000 })
   */
  add(readSet: ReadSet): void
  /**
   * Keeps the result out of the store. The dependencies still become the tags of a page.
   * @example tracker.markUncacheable('write')
   */
  markUncacheable(reason: Reason | CoreReason, dependencies?: readonly string[]): void
  /**
   * Runs a read. If the computation ends first, its result is not stored. An `operation` is a read
   * in which the app's own code runs, such as hooks.
   * @example const rows = await tracker.waitFor(() => pool.query(sql))
   */
  waitFor<T>(read: () => T | PromiseLike<T>, kind?: 'query' | 'operation'): Promise<T>
  /**
   * Call it from code that works for this computation, in case that has lost its async context.
   * @example queue.add(() => tracker.checkContext())
   */
  checkContext(): void
}

/** The async context in which code runs: that of a computation, or of one of its reads. */
export interface TrackingContext {
  /** The nearest computation that is still running: this one, an enclosing one, or none. */
  readonly listening: EngineTracker | undefined
  /** Whether only Larder, the store and the database's driver run in it. */
  readonly isQuery: boolean
  /** How many reads began directly in it and have not ended. */
  unfinishedReads: number
  /** The engine calls this each time that code in this context uses the cache. */
  used(): void
}

/** A tracker, with the members that only the core uses. */
export interface EngineTracker extends Tracker<CallerReason>, TrackingContext {
  /** The engine whose stamps it collects. */
  readonly owner: object
  /** Whether the computation runs to verify a hit, so that the hits inside it are verified too. */
  readonly checking: boolean
  readonly parent: EngineTracker | undefined
  /** Adds the read set of a read that was answered while its last stamps were still on their way. */
  expect(dependencies: readonly string[], readSet: Promise<ReadSet | NotStoredReason>): void
}

/** The part of `AsyncLocalStorage` that the core needs. */
interface ContextStorage {
  getStore(): TrackingContext | undefined
  run<T>(context: TrackingContext | undefined, work: () => T): T
}

export type StorageClass = new () => ContextStorage

/** It is created on first use, because before Node 24 it slows every promise in the process. */
let storage: ContextStorage | undefined

export function currentContext(): TrackingContext | undefined {
  return storage?.getStore()
}

/**
 * Gives the tracker of the computation under way, whichever cache it belongs to.
 * @example currentTracker()?.markUncacheable('write')
 */
export function currentTracker<Reason extends string = never>(): Tracker<Reason> | undefined {
  return storage?.getStore()?.listening as Tracker<Reason> | undefined
}

/** The tracker that an engine's reads and writes report to at this moment, if any. */
export function trackerOf(engine: object): EngineTracker | undefined {
  const context = storage?.getStore()
  context?.used()
  const tracker = context?.listening
  if (!tracker || tracker.owner === engine) return tracker
  tracker.markUncacheable('used another cache')
}

/** Gives `undefined` where the runtime cannot follow a call through its awaits. */
export function trackerStorage(given: StorageClass | undefined): ContextStorage | undefined {
  if (storage) return storage
  const Class =
    given ??
    (globalThis as { AsyncLocalStorage?: StorageClass }).AsyncLocalStorage ??
    globalThis.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage
  storage = Class && new Class()
  return storage
}

/**
 * Runs work outside the current computation, so that its reads and writes do not count for that.
 * @example untracked(() => cache.set('visits', count))
 */
export function untracked<T>(work: () => T): T {
  return storage?.getStore() ? storage.run(undefined, work) : work()
}
