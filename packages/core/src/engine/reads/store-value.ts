import type { LoadOutcome, NotStoredReason } from '../../reasons.ts'
import type { Entry } from '../../store/contract.ts'
import { copy } from '../../value/copy.ts'
import { measure } from '../../value/measure.ts'
import type { Secrets } from '../../value/secrets.ts'
import type { Engine } from '../engine.ts'
import { keyList } from '../entry-options.ts'
import type { ReadSet } from '../tracker.ts'
import { type Claim, claimAfterLoad } from './claim.ts'
import { allDependencies, lifetimeOf, type ReadRequest, staleWindowOf } from './request.ts'

/** A private copy of a value, taken before its owner can change it. */
export interface Snapshot {
  readonly value: unknown
}

/** What the caller's `dependsOnResult`, `secretsOf` and `storeIf` say about a loaded value. */
interface Inspection {
  readonly keys: readonly string[]
  readonly secrets: Secrets | undefined
  readonly storable: boolean
}

export function takeSnapshot(engine: Engine, value: unknown): Snapshot | NotStoredReason {
  try {
    const size = measure(value, engine.settings.maxValueBytes)
    if (size === undefined) return 'unsupported value'
    return Number.isFinite(size) ? { value: copy(value) } : 'value too large'
  } catch {
    // A getter or a proxy threw. The caller still gets the value, and may never touch that part.
    return 'unsupported value'
  }
}

/** Runs the caller's functions on a value. Gives `undefined` if one of them fails. */
export function inspect(
  engine: Engine,
  request: ReadRequest,
  value: unknown,
): Inspection | undefined {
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
export function completeReadSet(
  engine: Engine,
  request: ReadRequest,
  claim: Claim,
  inspection: Inspection | undefined,
  expiresAt = Date.now() + request.ttl,
): Promise<ReadSet | NotStoredReason> {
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
  request: ReadRequest,
  claim: Claim,
  snapshot: Snapshot,
  cost: number,
): Promise<LoadOutcome> {
  const inspection = inspect(engine, request, snapshot.value)
  if (!inspection?.storable) {
    if (request.tracker) void completeReadSet(engine, request, claim, inspection)
    return 'declined'
  }
  const readSet = await completeReadSet(engine, request, claim, inspection)
  return typeof readSet === 'string' ? readSet : put(engine, request, snapshot, readSet, cost)
}

/** Stores a snapshot under a read set that begins with the request's dependencies. Never rejects. */
export async function put(
  engine: Engine,
  request: ReadRequest,
  { value }: Snapshot,
  { stamps, expiresAt, secrets }: ReadSet,
  cost: number,
): Promise<LoadOutcome> {
  const { slot } = request
  const names = [...stamps.keys()]
  const until = expiresAt + staleWindowOf(request)
  // A load's TTL runs from now. A computation's has run since the earliest of its reads.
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
  const putInL1 = () => engine.l1.set(slot, { entry, names, until, secrets })
  engine.hints?.set(slot, names.slice(request.dependencies.length))
  if (secrets) return putInL1() ? 'stored' : 'value too large'

  engine.l1.delete(slot)
  const outcome = await engine.link.ask('write', async (store) => {
    if (store.readAndClaim) putInL1()
    return (await store.write(slot, entry, lifetime)) === false ? 'store full' : 'stored'
  })
  return outcome ?? 'store unavailable'
}
