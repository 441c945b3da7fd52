import { collectionEpochOf, firstSegment } from '../engine/dependencies.ts'
import type { Engine } from '../engine/engine.ts'
import { claimLate } from '../engine/reads/claim.ts'
import { MAX_DEPENDENCIES, type ReadRequest } from '../engine/reads/request.ts'
import type { Stamps } from '../engine/tracker.ts'
import type { LoadOutcome } from '../reasons.ts'

/** The limit where collection epochs cannot replace stamps. A hit fetches this many at worst. */
const MAX_UNWIDENED = 5 * MAX_DEPENDENCIES

/**
 * Replaces the names under the fullest first segments by their collection epochs, until `limit` are
 * left or no more can go. An epoch changes whenever any of the names that it replaces does.
 */
export function widenNames(names: readonly string[], limit: number): string[] {
  if (names.length <= limit) return [...names]
  const counts = new Map<string, number>()
  for (const name of names) {
    // Tags and epochs are under no segment.
    if (name.startsWith('*')) continue
    const segment = firstSegment(name)
    counts.set(segment, (counts.get(segment) ?? 0) + 1)
  }
  const widened = new Set<string>()
  let excess = names.length - limit
  for (const [segment, count] of [...counts].sort(([, a], [, b]) => b - a)) {
    if (excess <= 0) break
    widened.add(segment)
    excess -= count - 1
  }
  const left = names.filter((name) => !widened.has(firstSegment(name)))
  return [...new Set([...left, ...[...widened].map(collectionEpochOf)])]
}

/** Brings a computation's stamps within the limit on an entry's dependencies. */
export async function widenStamps(
  engine: Engine,
  request: ReadRequest,
  stamps: Stamps,
): Promise<Stamps | LoadOutcome> {
  if (stamps.size <= MAX_DEPENDENCIES) return stamps
  const { grain, adapter } = engine.settings
  // On other stores a write can have changed its epoch and not yet the stamps that the reads saw.
  const atomic = adapter.consistency === 'atomic' || adapter.consistency === 'in-process'
  if (!atomic || grain !== 'key') {
    return stamps.size <= MAX_UNWIDENED ? stamps : 'too many dependencies'
  }

  const own = request.dependencies
  const wide = [...new Set([...own, ...widenNames([...stamps.keys()], MAX_DEPENDENCIES / 2)])]
  if (wide.length > MAX_DEPENDENCIES) return 'too many dependencies'
  // The epochs can replace the narrow stamps only if those are still current after this claim.
  const widened = await claimLate(engine, request, wide)
  if (typeof widened === 'string') return widened
  return (await whyOutdated(engine, request, stamps)) ?? widened
}

/**
 * Says why some stamps are no longer current, if any is not. It asks for an entry's worth at a
 * time, so that no command outlasts the deadline or keeps the store from its other clients.
 */
async function whyOutdated(
  engine: Engine,
  request: ReadRequest,
  stamps: Stamps,
): Promise<LoadOutcome | undefined> {
  const ownKey = request.dependencies[request.ownCount - 1] as string
  const names = [...stamps.keys()]
  for (let start = 0; start < names.length; start += MAX_DEPENDENCIES) {
    const batch = names.slice(start, start + MAX_DEPENDENCIES)
    // A claim, unlike a read, is never answered by a replica that lags behind the epochs.
    const present = await claimLate(engine, request, batch)
    if (typeof present === 'string') return present
    const outdated = batch.filter((name) => present.get(name) !== stamps.get(name))
    // The stamp of the result's own key is the oldest, so a store with too little room evicts it
    // first. A write to what the computation read leaves it alone.
    if (outdated.includes(ownKey)) return 'too many dependencies'
    if (outdated.length > 0) return 'overtaken by a write'
  }
}
