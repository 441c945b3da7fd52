import { UNKNOWN_DEPENDENCY } from '../engine/dependencies.ts'
import type { Engine } from '../engine/engine.ts'
import type { Loader } from '../engine/entry-options.ts'
import {
  currentContext,
  type EngineTracker,
  type ReadSet,
  type TrackingContext,
  trackerOf,
  trackerStorage,
  untracked,
} from '../engine/tracker.ts'
import { Waiters } from '../engine/waiters.ts'
import type { NotStoredReason, UncachedReason } from '../reasons.ts'
import { mergeSecrets, type Secrets } from '../value/secrets.ts'

/** With this many dependencies, a store may evict a computation's first stamps before it ends. */
const VERY_LARGE = 20_000

const UNFINISHED = 'a read had not ended'

/** What a computation read. */
export interface Tracked<Reason extends string = string> {
  /** All of its dependencies, even if it is uncacheable. */
  readonly dependencies: readonly string[]
  /** The read set of its result, or else the first reason why the result is uncacheable. */
  readonly readSet: ReadSet | Reason
}

interface ComputationOptions {
  readonly checking?: boolean
  /** Is called with the result or the error of each read, before the reader can change it. */
  readonly onRead?: (result: unknown) => void
}

/** Gathers the dependencies and stamps of every read that is made while a function runs. */
export class Computation implements EngineTracker {
  readonly owner: Engine
  readonly checking: boolean
  readonly parent: EngineTracker | undefined
  readonly isQuery = false
  unfinishedReads = 0
  readonly #onRead: ComputationOptions['onRead']
  readonly #dependencies = new Set<string>()
  readonly #stamps = new Map<string, string>()
  readonly #waiters = new Waiters()
  #expiresAt = Number.POSITIVE_INFINITY
  #secrets: Secrets | undefined
  #uncacheableBecause: UncachedReason | undefined
  #expected = 0
  /** Unlike `unfinishedReads`, this also counts the reads that began inside other reads. */
  #allUnfinishedReads = 0
  #running = true
  #isOutlived = false
  #onOutlived: (() => void) | undefined

  /** It becomes a part of the computation that is under way, if one is. */
  constructor(engine: Engine, { checking = false, onRead }: ComputationOptions = {}) {
    this.owner = engine
    this.#onRead = onRead
    this.parent = trackerOf(engine)
    this.checking = checking || (this.parent?.checking ?? false)
  }

  /** Timers and promises that a computation made keep its context after it has ended. */
  get listening(): EngineTracker | undefined {
    return this.#running ? this : this.parent?.listening
  }

  async waitFor<T>(read: Loader<T>, kind = 'query'): Promise<T> {
    const around = currentContext() ?? this
    this.#allUnfinishedReads++
    around.unfinishedReads++
    try {
      const result = await runIn(new ReadContext(this, kind === 'query'), read)
      this.#onRead?.(result)
      return result
    } catch (error) {
      this.#onRead?.(error)
      throw error
    } finally {
      this.#allUnfinishedReads--
      around.unfinishedReads--
    }
  }

  checkContext(): void {
    let current = currentContext()?.listening
    while (current && current !== this) current = current.parent
    if (!current) this.markUncacheable('a read lost its async context', [UNKNOWN_DEPENDENCY])
  }

  /** If the cache is used after the result was returned, the result did not wait for that work. */
  used(): void {
    if (this.#running || this.#isOutlived) return
    this.#isOutlived = true
    this.markUncacheable(UNFINISHED, [UNKNOWN_DEPENDENCY])
    this.#onOutlived?.()
    this.parent?.markUncacheable(UNFINISHED, [UNKNOWN_DEPENDENCY])
    this.parent?.used()
  }

  /** Calls `listener` once if the computation turns out to have left work behind that reads. */
  whenOutlived(listener: () => void): void {
    if (this.#isOutlived) listener()
    else this.#onOutlived = listener
  }

  add(readSet: ReadSet): void {
    for (const [name, stamp] of readSet.stamps) {
      this.#dependencies.add(name)
      if ((this.#stamps.get(name) ?? stamp) !== stamp) this.#markStampLost('overtaken by a write')
      this.#stamps.set(name, stamp)
    }
    this.#expiresAt = Math.min(this.#expiresAt, readSet.expiresAt)
    if (readSet.secrets) this.#secrets = mergeSecrets(this.#secrets, readSet.secrets)
  }

  expect(dependencies: readonly string[], coming: Promise<ReadSet | NotStoredReason>): void {
    for (const name of dependencies) this.#dependencies.add(name)
    this.#expected++
    void coming.then((readSet) => {
      if (typeof readSet === 'string') this.markUncacheable(readSet)
      else this.add(readSet)
      if (--this.#expected === 0) this.#waiters.wakeAll()
    })
  }

  markUncacheable(reason: UncachedReason, dependencies: readonly string[] = []): void {
    this.#uncacheableBecause ??= reason
    for (const name of dependencies) this.#dependencies.add(name)
  }

  /** Gives the result as soon as there is one. Call `settle` next, unless this has thrown. */
  async run<T>(compute: Loader<T>): Promise<T> {
    if (!trackerStorage(this.owner.host.AsyncLocalStorage))
      this.markUncacheable('no AsyncLocalStorage')
    try {
      return await runIn(this, compute)
    } catch (error) {
      this.parent?.markUncacheable('failed', [...this.#dependencies])
      throw error
    } finally {
      this.#running = false
      // The result may be a fallback for a read that was too slow, and no write would replace it.
      if (this.#allUnfinishedReads > 0) this.markUncacheable(UNFINISHED, [UNKNOWN_DEPENDENCY])
    }
  }

  /** Waits for the stamps that are on their way, and passes all to the enclosing computation. */
  async settle(): Promise<Tracked<UncachedReason>> {
    if (this.#expected > 0) await this.#waiters.wait(this.owner.settings.patienceMs)
    if (this.#expected > 0) this.#markStampLost('store unavailable')
    if (this.#expiresAt <= Date.now()) this.markUncacheable('a part has expired')

    const dependencies = [...this.#dependencies]
    const readSet = this.#uncacheableBecause ?? {
      stamps: new Map(this.#stamps),
      expiresAt: this.#expiresAt,
      secrets: this.#secrets,
    }
    if (typeof readSet === 'string') this.parent?.markUncacheable(readSet, dependencies)
    else this.parent?.add(readSet)
    return { dependencies, readSet }
  }

  /** In a very large computation, a lost stamp was more likely evicted than invalidated. */
  #markStampLost(reason: UncachedReason): void {
    this.markUncacheable(this.#dependencies.size > VERY_LARGE ? 'too many dependencies' : reason)
  }
}

/** The context of one read of a computation. */
class ReadContext implements TrackingContext {
  readonly isQuery: boolean
  unfinishedReads = 0
  readonly #computation: Computation

  constructor(computation: Computation, isQuery: boolean) {
    this.#computation = computation
    this.isQuery = isQuery
  }

  get listening(): EngineTracker | undefined {
    return this.#computation.listening
  }

  used(): void {
    this.#computation.used()
  }
}

function runIn<T>(context: TrackingContext, work: Loader<T>): Promise<T> {
  // It is awaited inside, since a lazy thenable such as a query builder starts its work only then.
  const awaited = async () => await work()
  return trackerStorage(undefined)?.run(context, awaited) ?? awaited()
}

export function track<T>(
  engine: Engine,
  compute: Loader<T>,
  options?: { checking: boolean },
): Promise<Tracked & { value: T }> {
  return asRead(engine, async () => {
    const computation = new Computation(engine, options)
    const value = await computation.run(compute)
    return { value, ...(await computation.settle()) }
  })
}

/** Runs work apart from any computation around it, and shows `onRead` what each read gives. */
export function observeReads<T>(
  engine: Engine,
  work: Loader<T>,
  onRead: (result: unknown) => void,
): Promise<T> {
  return untracked(() => new Computation(engine, { onRead }).run(work))
}

/** A nested computation is one read of the computation around it. */
export function asRead<T>(engine: Engine, work: () => Promise<T>): Promise<T> {
  return trackerOf(engine)?.waitFor(work, 'operation') ?? work()
}
