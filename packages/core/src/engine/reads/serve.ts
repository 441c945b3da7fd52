import type { UncachedReason } from '../../reasons.ts'
import { UNKNOWN_DEPENDENCY } from '../dependencies.ts'
import type { Engine } from '../engine.ts'
import type { Loader } from '../entry-options.ts'
import type { ReadSet } from '../tracker.ts'
import { byName } from './claim.ts'
import type { CurrentEntry } from './lookup.ts'
import { allDependencies, namesOf, type ReadRequest } from './request.ts'
import { inspect } from './store-value.ts'

/** Answers with an entry whose stamps are current. */
export function serve<T>(
  engine: Engine,
  request: ReadRequest,
  found: CurrentEntry,
  kind: 'fresh' | 'stale' | 'shared',
): T {
  engine.events.emit('hit', { key: request.key, kind, saved: found.entry.cost })
  request.tracker?.add(readSetOf(request, found))
  return found.entry.value as T
}

export function readSetOf(request: ReadRequest, { entry, secrets }: CurrentEntry): ReadSet {
  return {
    stamps: byName(namesOf(request, entry), entry.stamps),
    // Entries of the first release do not say when they expire.
    expiresAt: entry.expiresAt ?? (entry.freshUntil || Date.now() + request.ttl),
    secrets,
  }
}

/** Answers from the loader, and says why. */
export function skip<T>(
  engine: Engine,
  request: ReadRequest,
  load: Loader<T>,
  reason: UncachedReason,
) {
  engine.events.emit('skip', { key: request.key, reason })
  return loadUnstamped(engine, request, load, reason)
}

/** Loads without stamps. A computation becomes uncacheable, and still learns the dependencies. */
export function loadUnstamped<T>(
  engine: Engine,
  request: ReadRequest,
  load: Loader<T>,
  reason: UncachedReason,
): T | PromiseLike<T> {
  const { tracker } = request
  if (!tracker) return load()
  tracker.markUncacheable(reason, allDependencies(engine, request, []))
  return (async () => {
    const value = await load()
    const keys = inspect(engine, request, value)?.keys
    const dependencies = keys ? allDependencies(engine, request, keys) : [UNKNOWN_DEPENDENCY]
    tracker.markUncacheable(reason, dependencies)
    return value
  })()
}
