import { AsyncLocalStorage } from 'node:async_hooks'
import { createCache } from '@larder/core'
import { Checks, integrate } from '@larder/core/integration'
import type { Payload } from 'payload'
import { fingerprint } from '../model/schema/fingerprint.ts'
import { type Listing, listEntities } from '../model/schema/listing.ts'
import { readSchema } from '../model/schema/schema.ts'
import type { Settings } from '../options.ts'
import { mayBePayloadsOwn, OWN_COLLECTIONS } from '../upstream/payload.ts'
import { extensionsOf } from './extensions.ts'
import { keepFigures } from './figures/figures.ts'
import { logEvents } from './log/debug.ts'
import { logStartUp } from './log/log-start-up.ts'
import { createTagger } from './purge-tags.ts'
import type { Runtime } from './runtime.ts'
import { StoreGate } from './store-gate.ts'

export function createRuntime(payload: Payload, settings: Settings): Runtime {
  const { adapter, deadlineMs, holdMs, lock, maxKeptBytes, maxValueBytes, patienceMs, verify } =
    settings
  const schema = readSchema(payload)
  const gate = needsGate(settings) ? new StoreGate() : undefined
  const cache = integrate<string>(
    createCache({
      adapter: gate?.around(adapter) ?? adapter,
      prefix: settings.defaultCacheOptions.keyPrefix,
      version: fingerprint(payload, schema),
      // KV bills by the key, and a stamp for each document would multiply reads and writes.
      grain: adapter.consistency === 'eventual' ? 'collection' : 'key',
      deadlineMs,
      holdMs,
      lock,
      maxKeptBytes,
      maxValueBytes,
      patienceMs,
      verify,
    }),
    // A read that began just before the database became unknown shares its entry with nobody.
    { scope: () => runtime.database ?? crypto.randomUUID(), AsyncLocalStorage },
  )
  const checks = new Checks((line) => payload.logger.warn(`[${settings.label}] ${line}`))
  const listing = withoutPayloadsOwn(listEntities(schema, settings), settings, checks)
  const figures = keepFigures(cache, [...listing.cached.keys()])
  const runtime: Runtime = {
    payload,
    settings,
    schema,
    listing,
    cache,
    gate,
    figures,
    tagger: createTagger(payload),
    checks,
    changeListeners: [],
    database: undefined,
    migrations: 0,
  }
  logStartUp(runtime)
  logEvents(runtime)
  for (const extend of extensionsOf(payload.config)) extend(runtime)
  return runtime
}

/** An eventual store shows its users too late, and an app's tests expect their reads to be cached. */
function needsGate({ adapter: { consistency } }: Settings): boolean {
  const isShared = consistency === 'atomic' || consistency === 'per-key'
  return isShared && globalThis.process !== undefined && process.env.NODE_ENV !== 'test'
}

/** A wildcard must not take in a collection that a later Payload keeps for itself. */
function withoutPayloadsOwn(listing: Listing, settings: Settings, checks: Checks): Listing {
  const cached = new Map(listing.cached)
  for (const entity of cached.keys()) {
    const { type, slug } = entity
    if (!mayBePayloadsOwn(slug) || Object.hasOwn(settings[`${type}s`], slug)) continue
    cached.delete(entity)
    checks.fail(OWN_COLLECTIONS, slug)
  }
  return { ...listing, cached }
}
