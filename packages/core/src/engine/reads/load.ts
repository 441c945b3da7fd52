import { copy } from '../../value/copy.ts'
import type { Engine } from '../engine.ts'
import type { LoadOutcome, MissReason, SkipReason } from '../events.ts'
import { untracked } from '../tracker.ts'
import { type Claim, claimBeforeLoad, type Sighting, signatureOf } from './claim.ts'
import type { Loader, Request } from './request.ts'
import { readSetOf, skip } from './serve.ts'
import { awaitTurn } from './shared-lock.ts'
import type { Flight } from './single-flight.ts'
import { inspect, storeSnapshot, takeSnapshot, vouch } from './store-value.ts'

/** Answers a miss: joins a load that began under the same stamps, or else leads one. */
export async function fill<T>(
  engine: Engine,
  request: Request,
  load: Loader<T>,
  { reason, sighting }: { reason: MissReason; sighting: Sighting },
  underWay?: Flight,
): Promise<T> {
  const { key } = request
  const boarding = await board(engine, request, sighting, underWay)
  if (typeof boarding === 'string') return skip(engine, request, load, boarding)
  const outcome = boarding.leads ? undefined : await boarding.flight.follow()
  if (!outcome) return lead(engine, request, load, boarding, reason)

  if ('snapshot' in outcome) {
    const { snapshot, cost, expiresAt } = outcome
    engine.events.emit('hit', { key, kind: 'shared', saved: cost })
    if (request.tracker) {
      // Only the stamps in the signature are known to be from before that load.
      const claim = { ...boarding.claim, early: undefined }
      void vouch(engine, request, claim, inspect(engine, request, snapshot.value), expiresAt)
    }
    return copy(snapshot.value) as T
  }
  engine.events.emit('miss', { key, reason })
  if (!('error' in outcome)) return loadUnshared(engine, request, load, boarding.claim)
  request.tracker?.markUncacheable('failed', request.dependencies)
  throw outcome.error
}

/** Reloads a stale entry in the background, unless that is under way. */
export function revalidate(
  engine: Engine,
  served: Request,
  load: Loader<unknown>,
  sighting: Sighting,
): void {
  const request = { ...served, tracker: undefined }
  const work = board(engine, request, sighting)
    .then((boarding) => {
      if (typeof boarding === 'string' || !(boarding.leads || boarding.flight.takeOver())) return
      return untracked(() => lead(engine, request, load, boarding))
    })
    .catch((error) => engine.events.emit('error', { operation: 'revalidate', error }))
  engine.link.keepAlive(work)
}

/** Loads under a claim, for this caller alone. */
export async function loadUnshared<T>(
  engine: Engine,
  request: Request,
  load: Loader<T>,
  claim: Claim,
): Promise<T> {
  try {
    const value = await load()
    if (request.tracker) void vouch(engine, request, claim, inspect(engine, request, value))
    return value
  } catch (error) {
    request.tracker?.markUncacheable('failed', request.dependencies)
    throw error
  }
}

interface Boarding {
  readonly claim: Claim
  readonly flight: Flight
  readonly leads: boolean
}

async function board(
  engine: Engine,
  request: Request,
  sighting: Sighting,
  underWay?: Flight,
): Promise<Boarding | SkipReason> {
  const { flights } = engine
  const expected = flights.expect(request.slot)
  const claim = await claimBeforeLoad(engine, request, sighting)
  if (typeof claim === 'string') return claim
  return { claim, ...flights.join(request.slot, signatureOf(claim, request), expected, underWay) }
}

function lead<T>(
  engine: Engine,
  request: Request,
  load: Loader<T>,
  boarding: Boarding,
  reason?: MissReason,
): Promise<T> {
  const work = runLoad(engine, request, load, boarding, reason)
  // Others may be waiting for it when the leader's own request has ended.
  engine.link.keepAlive(work.catch(() => {}))
  return work
}

/** `reason` is left out for a revalidation, whose read has been counted already. */
async function runLoad<T>(
  engine: Engine,
  request: Request,
  load: Loader<T>,
  { claim, flight }: Boarding,
  reason: MissReason | undefined,
): Promise<T> {
  const { events, flights } = engine
  const { key, slot, tracker } = request

  const turn = engine.settings.lock ? await awaitTurn(engine, request) : undefined
  if (turn && 'entry' in turn) {
    const { value, cost } = turn.entry
    const readSet = readSetOf(request, turn)
    flight.land({ snapshot: { value }, cost, expiresAt: readSet.expiresAt })
    flights.end(slot, flight)
    if (reason) events.emit('hit', { key, kind: 'shared', saved: cost })
    tracker?.add(readSet)
    return copy(value) as T
  }

  const finish = async (duration: number, outcome: LoadOutcome, more?: { error: unknown }) => {
    flights.end(slot, flight)
    events.emit('load', { key, duration, outcome, ...more })
    await turn?.unlock()
  }

  if (reason) events.emit('miss', { key, reason })
  const startedAt = performance.now()
  let value: T
  try {
    value = await load()
  } catch (error) {
    flight.land({ error })
    tracker?.markUncacheable('failed', request.dependencies)
    await finish(performance.now() - startedAt, 'failed', { error })
    throw error
  }

  const cost = performance.now() - startedAt
  const snapshot = takeSnapshot(engine, value)
  if (typeof snapshot === 'string') {
    flight.land({ unshared: true })
    if (tracker) void vouch(engine, request, claim, inspect(engine, request, value))
    await finish(cost, snapshot)
    return value
  }
  flight.land({ snapshot, cost, expiresAt: Date.now() + request.ttl })
  const storing = engine.background.adopt(
    storeSnapshot(engine, request, claim, snapshot, cost).then((outcome) => finish(cost, outcome)),
  )
  if (storing) await storing
  return value
}
