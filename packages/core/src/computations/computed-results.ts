import type { Engine } from '../engine/engine.ts'
import type { Loader, ReadExtras, RememberOptions } from '../engine/entry-options.ts'
import { type Claim, claimBeforeLoad } from '../engine/reads/claim.ts'
import { type CurrentEntry, lookUp } from '../engine/reads/lookup.ts'
import { areCurrent } from '../engine/reads/present-stamps.ts'
import { namesOf, type ReadRequest, toRequest } from '../engine/reads/request.ts'
import { readSetOf } from '../engine/reads/serve.ts'
import { inspect, takeSnapshot } from '../engine/reads/store-value.ts'
import type { ReadSet } from '../engine/tracker.ts'
import type { CoreReason, LoadOutcome, MissReason, UncachedReason } from '../reasons.ts'
import { holdsSecrets, type Secrets } from '../value/secrets.ts'
import { asRead, Computation, track } from './computation.ts'
import { RunningComputations } from './single-flight.ts'
import { storeComputed } from './store-computed.ts'
import { watchTimeouts } from './timeouts.ts'

export interface ComputeOptions<T, Reason extends string = string>
  extends RememberOptions,
    Pick<ReadExtras, 'differences' | 'label'> {
  /** Returning false keeps a result out of the store. */
  storeIf?: ((value: T) => boolean) | undefined
  /** Is called after the computation, and gives another key to store its result under. */
  storeAs?: (() => string) | undefined
  /** Results with another variant are kept apart, and whatever invalidates the key drops them all. */
  variant?: string | undefined
  /** Secrets among the computation's inputs. A result that holds one stays in the process. */
  secrets?: Secrets | undefined
  /** Goes straight to the computation, for this reason. */
  skip?: Reason | CoreReason | undefined
  /** Checks the stamps once more before answering, for a result that goes on to another cache. */
  confirm?: boolean | undefined
  /** `false` if the computation cannot be run again after its answer has gone out. */
  verify?: boolean | undefined
}

export interface Computed<T> {
  /** The caller owns it. */
  readonly value: T
  readonly status: 'hit' | 'miss' | 'skip'
  /** Why the result may not be reused. Left out if it is in the store or on its way there. */
  readonly unstored?: string | undefined
  /** Whether the result holds secrets, and so must not be passed to another cache. */
  readonly secret?: boolean
  readonly dependencies: readonly string[]
  /** In epoch milliseconds; 0 for a result that may not be reused. */
  readonly expiresAt: number
}

/** Finds, computes and stores the entries that depend on whatever was read to compute them. */
export class ComputedResults {
  readonly #engine: Engine
  readonly #running: RunningComputations

  constructor(engine: Engine) {
    this.#engine = engine
    this.#running = new RunningComputations(engine.settings.patienceMs)
  }

  compute<T>(key: string, compute: Loader<T>, options?: ComputeOptions<T>): Promise<Computed<T>> {
    return asRead(this.#engine, () => this.#findOrCompute(key, compute, options))
  }

  async #findOrCompute<T>(
    key: string,
    compute: Loader<T>,
    options?: ComputeOptions<T>,
  ): Promise<Computed<T>> {
    const engine = this.#engine
    const request = this.#requestFor(key, options)
    if (request.skip) return this.#skip(request, compute, request.skip)
    if (request.tracker?.checking) return this.#skip(request, compute, undefined)

    // A running computation may store its result and end while this lookup is on its way.
    const wasRunning = this.#running.isRunning(request.slot)
    let found = await lookUp(engine, request, true)
    // A nested caller does not wait: two computations may each contain the other's key.
    const waiting = found.status === 'miss' && !request.tracker && this.#running.wait(request.slot)
    if (waiting) await waiting
    if (waiting || (wasRunning && found.status === 'miss'))
      found = await lookUp(engine, request, true)

    if (found.status === 'skip') return this.#skip(request, compute, found.reason)
    if (found.status === 'fresh') {
      if (options?.verify !== false) {
        engine.auditor?.sample(request, found.entry, () => this.#computeAgain(compute))
      }
      return this.#serve(request, found, waiting ? 'shared' : 'fresh')
    }

    const endRun = this.#running.begin(request.slot)
    const claim = await claimBeforeLoad(engine, request, found.observed)
    if (typeof claim === 'string') {
      endRun(false)
      return this.#skip(request, compute, claim)
    }
    const reason = found.status === 'miss' ? found.reason : 'expired'
    return this.#computeAndStore(request, compute, options, { claim, reason, endRun })
  }

  /** Finds an entry without computing one, and claims nothing. */
  async find<T>(key: string, options?: RememberOptions): Promise<Computed<T> | undefined> {
    const request = this.#requestFor(key, options)
    const found = request.skip ? undefined : await lookUp(this.#engine, request)
    return found?.status === 'fresh' ? this.#serve(request, found, 'fresh') : undefined
  }

  /** Stores the result of a computation that was tracked elsewhere. */
  async save(key: string, value: unknown, readSet: ReadSet, options?: RememberOptions) {
    const request = this.#requestFor(key, options)
    const snapshot = request.skip ?? takeSnapshot(this.#engine, value)
    if (typeof snapshot === 'string') return snapshot
    return storeComputed(this.#engine, request, snapshot, readSet, 0)
  }

  #requestFor<T>(key: string, given: ComputeOptions<T> = {}): ReadRequest {
    const { ttl, tags, storeIf, skip, variant, label, differences } = given
    const options = { ttl, tags, storeIf, skip, staleWhileRevalidate: 0, staleIfError: 0 }
    const request = toRequest(this.#engine, key, options, { derived: true, differences, label })
    return variant ? { ...request, slot: `${request.slot}*${variant}` } : request
  }

  #serve<T>(request: ReadRequest, found: CurrentEntry, kind: 'fresh' | 'shared'): Computed<T> {
    const { entry } = found
    this.#engine.events.emit('hit', { key: request.key, kind, saved: entry.cost, derived: true })
    request.tracker?.add(readSetOf(request, found))
    const dependencies = namesOf(request, entry)
    return {
      value: entry.value as T,
      status: 'hit',
      secret: found.secrets !== undefined,
      dependencies,
      expiresAt: entry.expiresAt ?? 0,
    }
  }

  /** Runs the computation and stores nothing. With no reason, a hit around it is being verified. */
  async #skip<T>(
    request: ReadRequest,
    compute: Loader<T>,
    reason?: UncachedReason,
  ): Promise<Computed<T>> {
    if (reason) {
      this.#engine.events.emit('skip', { key: request.key, reason, derived: true })
      request.tracker?.markUncacheable(reason, request.dependencies)
    }
    const unstored: UncachedReason = reason ?? 'checked'
    return { value: await compute(), status: 'skip', unstored, dependencies: [], expiresAt: 0 }
  }

  async #computeAndStore<T>(
    request: ReadRequest,
    compute: Loader<T>,
    options: ComputeOptions<T> | undefined,
    miss: { claim: Claim; reason: MissReason; endRun(stored: boolean): void },
  ): Promise<Computed<T>> {
    const engine = this.#engine
    const { key } = request
    engine.events.emit('miss', { key, reason: miss.reason, derived: true })
    const computation = new Computation(engine)
    const ownExpiry = Date.now() + request.ttl
    computation.add({ stamps: miss.claim.stamps, expiresAt: ownExpiry, secrets: options?.secrets })

    const startedAt = performance.now()
    const finish = (duration: number, outcome: LoadOutcome, more?: object) => {
      // A result that was lost to a write says nothing against waiting for the next one.
      miss.endRun(outcome === 'stored' || outcome === 'overtaken by a write')
      engine.events.emit('load', { key, duration, outcome, derived: true, ...more })
    }
    const stopWatching = watchTimeouts()
    const value = await computation
      .run(compute)
      .finally(stopWatching)
      .catch((error) => {
        finish(performance.now() - startedAt, 'failed', { error })
        throw error
      })
    const cost = performance.now() - startedAt
    const snapshot = takeSnapshot(engine, value)
    const storable = inspect(engine, request, value)?.storable
    const { dependencies, readSet } = await computation.settle()
    const result = { value, status: 'miss', dependencies } as const
    const notStored = (outcome: LoadOutcome, spoiledBy?: UncachedReason) => {
      finish(cost, outcome, { dependencies, ...(spoiledBy && { spoiledBy }) })
      return { ...result, unstored: spoiledBy ?? outcome, expiresAt: 0 }
    }

    if (typeof readSet === 'string') return notStored('spoiled', readSet)
    if (typeof snapshot === 'string') return notStored(snapshot)
    if (!storable) return notStored('declined')
    const { stamps, secrets, expiresAt } = readSet
    if (options?.confirm && !(await areCurrent(engine, [...stamps.keys()], [...stamps.values()]))) {
      return notStored('overtaken by a write')
    }
    const secret = secrets !== undefined && holdsSecrets(snapshot.value, secrets)
    const toStore = { stamps, expiresAt, secrets: secret ? secrets : undefined }
    const target = options?.storeAs ? this.#requestFor(options.storeAs(), options) : request
    const storing = storeComputed(engine, target, snapshot, toStore, cost).then((outcome) =>
      finish(cost, outcome, { dependencies }),
    )
    computation.whenOutlived(() => engine.link.keepAlive(storing.then(() => this.#drop(target))))
    await engine.background.adopt(storing)
    return { ...result, secret, expiresAt }
  }

  /** Removes a stored result, once its computation turns out to have left a read behind. */
  async #drop({ slot, dependencies, ownCount }: ReadRequest): Promise<void> {
    const { l1, link, settings } = this.#engine
    l1.delete(slot)
    if (settings.grain === 'key') {
      const ofKey = dependencies.slice(ownCount - 1, ownCount)
      await link.deliver('invalidate', (store) => store.invalidate(ofKey), null)
    } else {
      // The key has no stamp of its own here. An entry that records no stamp is never a hit.
      const entry = { value: null, stamps: [], dependencies: [], freshUntil: 0, cost: 0 }
      await link.ask('write', (store) => store.write(slot, entry, 1))
    }
  }

  /** The hits inside are verified too, or old entries would only reproduce the old result. */
  async #computeAgain(compute: Loader<unknown>): Promise<unknown> {
    return (await track(this.#engine, compute, { checking: true })).value
  }
}
