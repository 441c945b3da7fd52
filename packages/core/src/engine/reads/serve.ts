import { UNKNOWN_DEPENDENCY } from '../dependencies.ts'
import type { Engine } from '../engine.ts'
import type { ReadSet } from '../tracker.ts'
import type { Found } from './lookup.ts'
import { allDependencies, type Loader, namesOf, type Request } from './request.ts'
import { inspect } from './store-value.ts'

/** Answers with an entry whose stamps stand. */
export function serve<T>(
  engine: Engine,
  request: Request,
  found: Found,
  kind: 'fresh' | 'stale' | 'shared',
): T {
  engine.events.emit('hit', { key: request.key, kind, saved: found.entry.cost })
  request.tracker?.add(readSetOf(request, found))
  return found.entry.value as T
}

export function readSetOf(request: Request, { entry, secrets }: Found): ReadSet {
  return {
    stamps: new Map(namesOf(request, entry).map((name, i) => [name, entry.stamps[i] as string])),
    // Entries of the first release do not say when they expire.
    expiresAt: entry.expiresAt ?? (entry.freshUntil || Date.now() + request.ttl),
    secrets,
  }
}

/** Answers from the loader, and says why. */
export function skip<T>(engine: Engine, request: Request, load: Loader<T>, reason: string) {
  engine.events.emit('skip', { key: request.key, reason })
  return loadUnvouched(engine, request, load, reason)
}

/** A load under no stamps spoils a computation, which still learns what it has read. */
export function loadUnvouched<T>(
  engine: Engine,
  request: Request,
  load: Loader<T>,
  reason: string,
): T | PromiseLike<T> {
  const { tracker } = request
  if (!tracker) return load()
  tracker.markUncacheable(reason, allDependencies(engine, request, []))
  return (async () => {
    const value = await load()
    const keys = inspect(engine, request, value)?.keys
    tracker.markUncacheable(
      reason,
      keys ? allDependencies(engine, request, keys) : [UNKNOWN_DEPENDENCY],
    )
    return value
  })()
}
