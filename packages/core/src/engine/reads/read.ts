/*
 * A read looks its entry up together with the present stamps (lookup.ts), and is a hit if those are
 * the stamps that the entry recorded (serve.ts). A miss claims the stamps (claim.ts), runs the
 * loader (load.ts), and stores the value under the stamps from before the load (store-value.ts).
 * A write that overtakes the load has replaced one of them, so that entry is never a hit.
 */

import { isPromise } from '../../is-promise.ts'
import type { Engine } from '../engine.ts'
import type { GetOrSetOptions, Loader, ReadExtras } from '../entry-options.ts'
import { trackerOf } from '../tracker.ts'
import { claimBeforeLoad } from './claim.ts'
import { answerMiss, loadUnshared, revalidate } from './load.ts'
import { type LookupResult, lookUp } from './lookup.ts'
import { type ReadRequest, toRequest } from './request.ts'
import { loadUnstamped, serve, skip } from './serve.ts'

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
  if (extras?.unstored) return loadUnstored(engine, request, load)
  if (request.skip) return skip(engine, request, load, request.skip)

  const underWay = engine.singleFlight.find(request.slot)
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
      return answerMiss(engine, request, load, found, underWay)
    case 'skip':
      return skip(engine, request, load, found.reason)
  }
}

async function peek<T>(engine: Engine, key: string): Promise<T | undefined> {
  // A TTL of 0 would skip the lookup, though it only concerns storing, which `get` never does.
  const request = toRequest(engine, key, { ttl: engine.settings.ttl || 1 })
  const found = request.skip
    ? ({ status: 'skip', reason: request.skip } as const)
    : await lookUp(engine, request)
  if (found.status === 'fresh') return serve(engine, request, found, 'fresh')
  // No stamp changes when a missing entry appears, so a computation could never learn of it.
  request.tracker?.markUncacheable('get found nothing', request.dependencies)
  if (found.status === 'skip') return void engine.events.emit('skip', { key, reason: found.reason })
  engine.events.emit('miss', { key, reason: found.status === 'miss' ? found.reason : 'expired' })
}

/** Loads a value that is never stored. A computation around it still needs its stamps. */
async function loadUnstored<T>(engine: Engine, request: ReadRequest, load: Loader<T>): Promise<T> {
  if (!request.tracker) return load()
  const claim = request.skip ?? (await claimBeforeLoad(engine, request))
  return typeof claim === 'string'
    ? loadUnstamped(engine, request, load, claim)
    : loadUnshared(engine, request, load, claim)
}

async function answerStale<T>(
  engine: Engine,
  request: ReadRequest,
  load: Loader<T>,
  stale: Extract<LookupResult, { status: 'stale' }>,
): Promise<T> {
  const { overdue, observed } = stale
  if (overdue < request.staleWhileRevalidate) {
    revalidate(engine, request, load, observed)
    return serve(engine, request, stale, 'stale')
  }
  try {
    return await answerMiss(engine, request, load, { reason: 'expired', observed })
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
