import type { Engine } from '../engine/engine.ts'
import type { LoadOutcome, MissReason } from '../engine/events.ts'
import { type Claim, claimBeforeLoad } from '../engine/reads/claim.ts'
import { type Found, lookUp } from '../engine/reads/lookup.ts'
import { stillStand } from '../engine/reads/present-stamps.ts'
import {
  type Loader,
  namesOf,
  type ReadExtras,
  type RememberOptions,
  type Request,
  toRequest,
} from '../engine/reads/request.ts'
import { readSetOf } from '../engine/reads/serve.ts'
import { inspect, takeSnapshot } from '../engine/reads/store-value.ts'
import type { ReadSet } from '../engine/tracker.ts'
import type { CoreReason } from '../reasons.ts'
import { holdsSecrets, type Secrets } from '../value/secrets.ts'
import { asRead, Computation, track } from './computation.ts'
import { Turns } from './single-flight.ts'
import { storeComputed } from './store-computed.ts'
import { watchTimeouts } from './timeouts.ts'

export interface ComputeOptions<T, Reason extends string = string>
  extends RememberOptions,
    Pick<ReadExtras, 'differences' | 'label'> {
  /** Returning false keeps a result out of the store. */
  storeIf?: ((value: T) => boolean) | undefined
  /** Asked after the computation, for another key to store its result under. */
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
  /** It holds secrets, and is for no other cache. */
  readonly secret?: boolean
  readonly dependencies: readonly string[]
  /** In epoch milliseconds; 0 for a result that may not be reused. */
  readonly expiresAt: number
}

/** Entries that depend on whatever was read to compute them. */
export class ComputedResults {
  readonly #engine: Engine
  readonly #turns: Turns

  constructor(engine: Engine) {
    this.#engine = engine
    this.#turns = new Turns(engine.settings.patienceMs)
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

    // A turn may store its result and end while the answer to this lookup travels.
    const wasRunning = this.#turns.isRunning(request.slot)
    let found = await lookUp(engine, request, true)
    // A nested caller does not wait: two computations may each contain the other's key.
    const turn = found.status === 'miss' && !request.tracker && this.#turns.wait(request.slot)
    if (turn) await turn
    if (turn || (wasRunning && found.status === 'miss')) found = await lookUp(engine, request, true)

    if (found.status === 'skip') return this.#skip(request, compute, found.reason)
    if (found.status === 'fresh') {
      if (options?.verify !== false) {
        engine.auditor?.sample(request, found.entry, () => this.#computeAgain(compute))
      }
      return this.#serve(request, found, turn ? 'shared' : 'fresh')
    }

    const endTurn = this.#turns.take(request.slot)
    const claim = await claimBeforeLoad(engine, request, found.sighting)
    if (typeof claim === 'string') {
      endTurn(false)
      return this.#skip(request, compute, claim)
    }
    const reason = found.status === 'miss' ? found.reason : 'expired'
    return this.#computeAndStore(request, compute, options, { claim, reason, endTurn })
  }

  /** Finds an entry without computing one, and claims nothing. */
  async find<T>(key: string, options?: RememberOptions): Promise<Computed<T> | undefined> {
    const request = this.#requestFor(key, options)
    const found = request.skip ? undefined : await lookUp(this.#engine, request)
    return found?.status === 'fresh' ? this.#serve(request, found, 'fresh') : undefined
  }

  /** Stores the result of a computation that was traced elsewhere. */
  async save(key: string, value: unknown, readSet: ReadSet, options?: RememberOptions) {
    const request = this.#requestFor(key, options)
    const snapshot = request.skip ?? takeSnapshot(this.#engine, value)
    if (typeof snapshot === 'string') return snapshot
    return storeComputed(this.#engine, request, snapshot, readSet, 0)
  }

  #requestFor<T>(key: string, given: ComputeOptions<T> = {}): Request {
    const { ttl, tags, storeIf, skip, variant, label, differences } = given
    const options = { ttl, tags, storeIf, skip, staleWhileRevalidate: 0, staleIfError: 0 }
    const request = toRequest(this.#engine, key, options, { derived: true, differences, label })
    return variant ? { ...request, slot: `${request.slot}*${variant}` } : request
  }

  #serve<T>(request: Request, found: Found, kind: 'fresh' | 'shared'): Computed<T> {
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

  /** Without a reason, the computation is run as a part of a check. */
  async #skip<T>(request: Request, compute: Loader<T>, reason?: string): Promise<Computed<T>> {
    if (reason) {
      this.#engine.events.emit('skip', { key: request.key, reason, derived: true })
      request.tracker?.markUncacheable(reason, request.dependencies)
    }
    const unstored = reason ?? 'checked'
    return { value: await compute(), status: 'skip', unstored, dependencies: [], expiresAt: 0 }
  }

  async #computeAndStore<T>(
    request: Request,
    compute: Loader<T>,
    options: ComputeOptions<T> | undefined,
    miss: { claim: Claim; reason: MissReason; endTurn(stored: boolean): void },
  ): Promise<Computed<T>> {
    const engine = this.#engine
    const { key } = request
    engine.events.emit('miss', { key, reason: miss.reason, derived: true })
    const computation = new Computation(engine)
    const ownExpiry = Date.now() + request.ttl
    computation.add({ stamps: miss.claim.stamps, expiresAt: ownExpiry, secrets: options?.secrets })

    const startedAt = performance.now()
    const finish = (duration: number, outcome: LoadOutcome, more?: object) => {
      // A write explains why a result was lost, and the next one is as likely to be stored.
      miss.endTurn(outcome === 'stored' || outcome === 'overtaken by a write')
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

    if (typeof readSet === 'string') {
      finish(cost, 'spoiled', { dependencies, spoiledBy: readSet })
      return { ...result, unstored: readSet, expiresAt: 0 }
    }
    if (typeof snapshot === 'string' || !storable) {
      const outcome = typeof snapshot === 'string' ? snapshot : 'declined'
      finish(cost, outcome, { dependencies })
      return { ...result, unstored: outcome, expiresAt: 0 }
    }
    const { stamps, secrets, expiresAt } = readSet
    if (options?.confirm && !(await stillStand(engine, [...stamps.keys()], [...stamps.values()]))) {
      finish(cost, 'overtaken by a write', { dependencies })
      return { ...result, unstored: 'overtaken by a write', expiresAt: 0 }
    }
    const secret = secrets !== undefined && holdsSecrets(snapshot.value, secrets)
    const kept = { stamps, expiresAt, secrets: secret ? secrets : undefined }
    const target = options?.storeAs ? this.#requestFor(options.storeAs(), options) : request
    const storing = storeComputed(engine, target, snapshot, kept, cost).then((outcome) =>
      finish(cost, outcome, { dependencies }),
    )
    computation.whenOutlived(() => engine.link.keepAlive(storing.then(() => this.#drop(target))))
    await engine.background.adopt(storing)
    return { ...result, secret, expiresAt }
  }

  async #drop({ slot, dependencies, ownCount }: Request): Promise<void> {
    const { kept, link, settings } = this.#engine
    kept.drop(slot)
    if (settings.grain === 'key') {
      const ofKey = dependencies.slice(ownCount - 1, ownCount)
      await link.tell('invalidate', (store) => store.invalidate(ofKey), null)
    } else {
      // The key has no stamp of its own here. An entry that records no stamp is never a hit.
      const entry = { value: null, stamps: [], dependencies: [], freshUntil: 0, cost: 0 }
      await link.ask('write', (store) => store.write(slot, entry, 1))
    }
  }

  /** The hits inside are checked as well: built on the same old entries, it would be the same. */
  async #computeAgain(compute: Loader<unknown>): Promise<unknown> {
    return (await track(this.#engine, compute, { checking: true })).value
  }
}
