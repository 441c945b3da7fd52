import type { Entry } from '../../store/contract.ts'
import { copy } from '../../value/copy.ts'
import { measure } from '../../value/measure.ts'
import type { Secrets } from '../../value/secrets.ts'
import type { Engine } from '../engine.ts'
import type { LoadOutcome } from '../events.ts'
import type { ReadSet } from '../tracker.ts'
import { type Claim, claimAfterLoad } from './claim.ts'
import { allDependencies, keyList, lifetimeOf, type Request, staleWindowOf } from './request.ts'

/** A private copy of a value, taken before its owner can change it. */
export interface Snapshot {
  readonly value: unknown
}

/** What a loaded value shows of itself. */
export interface Inspection {
  readonly keys: readonly string[]
  readonly secrets: Secrets | undefined
  readonly storable: boolean
}

export function takeSnapshot(engine: Engine, value: unknown): Snapshot | LoadOutcome {
  try {
    const size = measure(value, engine.settings.maxValueBytes)
    if (size === undefined) return 'unsupported value'
    return Number.isFinite(size) ? { value: copy(value) } : 'value too large'
  } catch {
    // A getter or a proxy threw. That is for the caller to meet, if it ever looks there.
    return 'unsupported value'
  }
}

/** Runs the caller's functions on a value. Gives `undefined` if one of them fails. */
export function inspect(engine: Engine, request: Request, value: unknown): Inspection | undefined {
  try {
    const storable = !request.storeIf || Boolean(request.storeIf(value))
    const keys = storable || request.tracker ? request.dependsOnResult?.keys(value) : undefined
    return {
      storable,
      keys: keyList('dependsOnResult.keys()', keys ?? []),
      secrets: request.extras?.secretsOf?.(value),
    }
  } catch (error) {
    engine.events.emit('error', { operation: 'inspecting a result', error })
  }
}

/** Completes the stamps of a value that was loaded under a claim, and tells the request's tracker. */
export function vouch(
  engine: Engine,
  request: Request,
  claim: Claim,
  inspection: Inspection | undefined,
  expiresAt = Date.now() + request.ttl,
): Promise<ReadSet | LoadOutcome> {
  const readSet = (async () => {
    if (!inspection) return 'declined'
    const { keys, secrets } = inspection
    const stamps =
      keys.length > 0 ? await claimAfterLoad(engine, request, claim, keys) : claim.stamps
    return typeof stamps === 'string' ? stamps : { stamps, secrets, expiresAt }
  })()
  request.tracker?.expect(allDependencies(engine, request, inspection?.keys), readSet)
  return readSet
}

/** Stores a snapshot under the stamps from before its load. Never rejects. */
export async function storeSnapshot(
  engine: Engine,
  request: Request,
  claim: Claim,
  snapshot: Snapshot,
  cost: number,
): Promise<LoadOutcome> {
  const inspection = inspect(engine, request, snapshot.value)
  if (!inspection?.storable) {
    if (request.tracker) void vouch(engine, request, claim, inspection)
    return 'declined'
  }
  const readSet = await vouch(engine, request, claim, inspection)
  return typeof readSet === 'string' ? readSet : put(engine, request, snapshot, readSet, cost)
}

/** Takes a read set whose stamps begin with the request's dependencies. Never rejects. */
export async function put(
  engine: Engine,
  request: Request,
  { value }: Snapshot,
  { stamps, expiresAt, secrets }: ReadSet,
  cost: number,
): Promise<LoadOutcome> {
  const { slot } = request
  const names = [...stamps.keys()]
  const until = expiresAt + staleWindowOf(request)
  // A load's time begins when it is stored. A computation's began with the first of its parts.
  const lifetime = request.extras?.derived ? Math.ceil(until - Date.now()) : lifetimeOf(request)
  if (lifetime <= 0) return 'expired'
  const entry: Entry = {
    value,
    stamps: [...stamps.values()],
    dependencies: names.slice(request.ownCount),
    // Without a stale window the store's own clock decides, and servers' clocks need not agree.
    freshUntil: until > expiresAt ? expiresAt : 0,
    expiresAt,
    cost: Math.round(cost * 1000) / 1000,
  }
  const keep = () => engine.kept.set(slot, { entry, names, until, secrets })
  engine.hints?.set(slot, names.slice(request.dependencies.length))
  if (secrets) return keep() ? 'stored' : 'value too large'

  engine.kept.drop(slot)
  const outcome = await engine.link.ask('write', async (store) => {
    if (store.readAndClaim) keep()
    return (await store.write(slot, entry, lifetime)) === false ? 'store full' : 'stored'
  })
  return outcome ?? 'store unavailable'
}
