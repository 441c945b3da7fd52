import type { Engine } from '../engine/engine.ts'
import { claimLate } from '../engine/reads/claim.ts'
import type { ReadRequest } from '../engine/reads/request.ts'
import { put, type Snapshot } from '../engine/reads/store-value.ts'
import type { ReadSet } from '../engine/tracker.ts'
import type { LoadOutcome } from '../reasons.ts'
import { widenStamps } from './widen.ts'

/** Stores a result under the stamps that its reads saw, and those of its own key. Never rejects. */
export async function storeComputed(
  engine: Engine,
  request: ReadRequest,
  snapshot: Snapshot,
  readSet: ReadSet,
  cost: number,
): Promise<LoadOutcome> {
  const unclaimed = request.dependencies.filter((name) => !readSet.stamps.has(name))
  const late = unclaimed.length > 0 ? await claimLate(engine, request, unclaimed) : new Map()
  if (typeof late === 'string') return late

  const ordered = new Map(request.dependencies.map((name) => [name, late.get(name)]))
  for (const [name, stamp] of readSet.stamps) ordered.set(name, stamp)
  const stamps = await widenStamps(engine, request, ordered)
  if (typeof stamps === 'string') return stamps

  const expiresAt = Math.min(readSet.expiresAt, Date.now() + request.ttl)
  return put(engine, request, snapshot, { ...readSet, stamps, expiresAt }, cost)
}
