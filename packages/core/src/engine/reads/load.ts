import type { LoadOutcome, MissReason, SkipReason } from '../../reasons.ts'
import { copy } from '../../value/copy.ts'
import type { Engine } from '../engine.ts'
import type { Loader } from '../entry-options.ts'
import { untracked } from '../tracker.ts'
import { type Claim, claimBeforeLoad, type ObservedStamps, signatureOf } from './claim.ts'
import type { ReadRequest } from './request.ts'
import { readSetOf, skip } from './serve.ts'
import { awaitLock } from './shared-lock.ts'
import type { SharedLoad } from './single-flight.ts'
import { completeReadSet, inspect, storeSnapshot, takeSnapshot } from './store-value.ts'

/** Answers a miss. It joins a load that began under the same stamps, or else runs one. */
export async function answerMiss<T>(
  engine: Engine,
  request: ReadRequest,
  load: Loader<T>,
  { reason, observed }: { reason: MissReason; observed: ObservedStamps },
  underWay?: SharedLoad,
): Promise<T> {
  const { key } = request
  const joined = await joinLoad(engine, request, observed, underWay)
  if (typeof joined === 'string') return skip(engine, request, load, joined)
  const outcome = joined.leads ? undefined : await joined.shared.follow()
  if (!outcome) return lead(engine, request, load, joined, reason)

  if ('snapshot' in outcome) {
    const { snapshot, cost, expiresAt } = outcome
    engine.events.emit('hit', { key, kind: 'shared', saved: cost })
    if (request.tracker) {
      // Only the stamps in the signature are known to be from before that load.
      const claim = { ...joined.claim, early: undefined }
      const inspection = inspect(engine, request, snapshot.value)
      void completeReadSet(engine, request, claim, inspection, expiresAt)
    }
    return copy(snapshot.value) as T
  }
  engine.events.emit('miss', { key, reason })
  if (!('error' in outcome)) return loadUnshared(engine, request, load, joined.claim)
  request.tracker?.markUncacheable('failed', request.dependencies)
  throw outcome.error
}

/** Reloads a stale entry in the background, unless that is under way. */
export function revalidate(
  engine: Engine,
  served: ReadRequest,
  load: Loader<unknown>,
  observed: ObservedStamps,
): void {
  const request = { ...served, tracker: undefined }
  const work = joinLoad(engine, request, observed)
    .then((joined) => {
      if (typeof joined === 'string' || !(joined.leads || joined.shared.takeOver())) return
      return untracked(() => lead(engine, request, load, joined))
    })
    .catch((error) => engine.events.emit('error', { operation: 'revalidate', error }))
  engine.link.keepAlive(work)
}

/** Loads under a claim, for this caller alone. */
export async function loadUnshared<T>(
  engine: Engine,
  request: ReadRequest,
  load: Loader<T>,
  claim: Claim,
): Promise<T> {
  try {
    const value = await load()
    if (request.tracker)
      void completeReadSet(engine, request, claim, inspect(engine, request, value))
    return value
  } catch (error) {
    request.tracker?.markUncacheable('failed', request.dependencies)
    throw error
  }
}

interface JoinedLoad {
  readonly claim: Claim
  readonly shared: SharedLoad
  readonly leads: boolean
}

async function joinLoad(
  engine: Engine,
  request: ReadRequest,
  observed: ObservedStamps,
  underWay?: SharedLoad,
): Promise<JoinedLoad | SkipReason> {
  const { singleFlight } = engine
  const expected = singleFlight.expect(request.slot)
  const claim = await claimBeforeLoad(engine, request, observed)
  if (typeof claim === 'string') return claim
  const signature = signatureOf(claim, request)
  return { claim, ...singleFlight.join(request.slot, signature, expected, underWay) }
}

function lead<T>(
  engine: Engine,
  request: ReadRequest,
  load: Loader<T>,
  joined: JoinedLoad,
  reason?: MissReason,
): Promise<T> {
  const work = runLoad(engine, request, load, joined, reason)
  // Other callers may still be waiting for this load when its own request has ended.
  engine.link.keepAlive(work.catch(() => {}))
  return work
}

/** `reason` is left out for a revalidation, whose read has been counted already. */
async function runLoad<T>(
  engine: Engine,
  request: ReadRequest,
  load: Loader<T>,
  { claim, shared }: JoinedLoad,
  reason: MissReason | undefined,
): Promise<T> {
  const { events, singleFlight } = engine
  const { key, slot, tracker } = request

  const lock = engine.settings.lock ? await awaitLock(engine, request) : undefined
  if (lock && 'entry' in lock) {
    const { value, cost } = lock.entry
    const readSet = readSetOf(request, lock)
    shared.settle({ snapshot: { value }, cost, expiresAt: readSet.expiresAt })
    singleFlight.end(slot, shared)
    if (reason) events.emit('hit', { key, kind: 'shared', saved: cost })
    tracker?.add(readSet)
    return copy(value) as T
  }

  const finish = async (duration: number, outcome: LoadOutcome, more?: { error: unknown }) => {
    singleFlight.end(slot, shared)
    events.emit('load', { key, duration, outcome, ...more })
    await lock?.unlock()
  }

  if (reason) events.emit('miss', { key, reason })
  const startedAt = performance.now()
  let value: T
  try {
    value = await load()
  } catch (error) {
    shared.settle({ error })
    tracker?.markUncacheable('failed', request.dependencies)
    await finish(performance.now() - startedAt, 'failed', { error })
    throw error
  }

  const cost = performance.now() - startedAt
  const snapshot = takeSnapshot(engine, value)
  if (typeof snapshot === 'string') {
    shared.settle({ unshared: true })
    if (tracker) void completeReadSet(engine, request, claim, inspect(engine, request, value))
    await finish(cost, snapshot)
    return value
  }
  shared.settle({ snapshot, cost, expiresAt: Date.now() + request.ttl })
  const storing = engine.background.adopt(
    storeSnapshot(engine, request, claim, snapshot, cost).then((outcome) => finish(cost, outcome)),
  )
  if (storing) await storing
  return value
}
