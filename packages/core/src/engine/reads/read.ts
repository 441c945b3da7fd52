import { isPromise } from '../../is-promise.ts'
import type { Engine } from '../engine.ts'
import { trackerOf } from '../tracker.ts'
import { claimBeforeLoad } from './claim.ts'
import { fill, loadUnshared, revalidate } from './load.ts'
import { type Lookup, lookUp } from './lookup.ts'
import {
  type GetOrSetOptions,
  type Loader,
  type ReadExtras,
  type Request,
  toRequest,
} from './request.ts'
import { loadUnvouched, serve, skip } from './serve.ts'

export function getOrSet<T>(
  engine: Engine,
  key: string,
  load: Loader<T>,
  options?: GetOrSetOptions<T>,
  extras?: ReadExtras,
): Promise<T> {
  const tracker = trackerOf(engine)
  if (!tracker) return read(engine, key, load, options, extras)
  return tracker.waitFor(() => read(engine, key, load, options, extras))
}

export function get<T>(engine: Engine, key: string): Promise<T | undefined> {
  return trackerOf(engine)?.waitFor(() => peek<T>(engine, key)) ?? peek(engine, key)
}

async function read<T>(
  engine: Engine,
  key: string,
  load: Loader<T>,
  options: GetOrSetOptions<T> | undefined,
  extras: ReadExtras | undefined,
): Promise<T> {
  const request = toRequest(engine, key, options, extras)
  if (typeof load !== 'function') {
    throw new TypeError('getOrSet needs a function that loads the value. To store one, use set.')
  }
  if (extras?.unstored) return follow(engine, request, load)
  if (request.skip) return skip(engine, request, load, request.skip)

  const underWay = engine.flights.find(request.slot)
  // Awaiting only a real promise keeps a memory hit to one turn of the microtask queue.
  let found = lookUp(engine, request, true)
  if (isPromise(found)) found = await found

  switch (found.status) {
    case 'fresh':
      if (engine.auditor && request.tracker?.checking) {
        return engine.auditor.check(request, found.entry, load) as Promise<T>
      }
      engine.auditor?.sample(request, found.entry, load)
      return serve(engine, request, found, 'fresh')
    case 'stale':
      return answerStale(engine, request, load, found)
    case 'miss':
      return fill(engine, request, load, found, underWay)
    case 'skip':
      return skip(engine, request, load, found.reason)
  }
}

async function peek<T>(engine: Engine, key: string): Promise<T | undefined> {
  // The TTL concerns entries that are stored, and `get` stores none.
  const request = toRequest(engine, key, { ttl: engine.settings.ttl || 1 })
  const found = request.skip
    ? ({ status: 'skip', reason: request.skip } as const)
    : await lookUp(engine, request)
  if (found.status === 'fresh') return serve(engine, request, found, 'fresh')
  // No stamp tells when a missing entry appears.
  request.tracker?.markUncacheable('get found nothing', request.dependencies)
  if (found.status === 'skip') return void engine.events.emit('skip', { key, reason: found.reason })
  engine.events.emit('miss', { key, reason: found.status === 'miss' ? found.reason : 'expired' })
}

/** A read that the store does not get. Inside a computation it takes its stamps all the same. */
async function follow<T>(engine: Engine, request: Request, load: Loader<T>): Promise<T> {
  if (!request.tracker) return load()
  const claim = request.skip ?? (await claimBeforeLoad(engine, request))
  return typeof claim === 'string'
    ? loadUnvouched(engine, request, load, claim)
    : loadUnshared(engine, request, load, claim)
}

async function answerStale<T>(
  engine: Engine,
  request: Request,
  load: Loader<T>,
  stale: Extract<Lookup, { status: 'stale' }>,
): Promise<T> {
  const { overdue, sighting } = stale
  if (overdue < request.staleWhileRevalidate) {
    revalidate(engine, request, load, sighting)
    return serve(engine, request, stale, 'stale')
  }
  try {
    return await fill(engine, request, load, { reason: 'expired', sighting })
  } catch (error) {
    if (overdue >= request.staleIfError) throw error
    // The load may have failed slowly, and the entry may have been invalidated meanwhile.
    const found = await lookUp(engine, request)
    const usable =
      found.status === 'fresh' || (found.status === 'stale' && found.overdue < request.staleIfError)
    if (!usable) throw error
    engine.events.emit('error', { operation: 'load', error })
    request.tracker?.markUncacheable('failed', found.entry.dependencies)
    return found.entry.value as T
  }
}
