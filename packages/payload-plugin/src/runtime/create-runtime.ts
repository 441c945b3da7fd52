import { AsyncLocalStorage } from 'node:async_hooks'
import { createCache } from '@larder/core'
import { Checks, integrate } from '@larder/core/integration'
import type { Payload } from 'payload'
import { fingerprint } from '../model/schema/fingerprint.ts'
import { type Listing, listEntities } from '../model/schema/listing.ts'
import { readSchema } from '../model/schema/schema.ts'
import { engineOptionsOf, type Settings } from '../options.ts'
import type { Reason } from '../reasons.ts'
import { mayBePayloadsOwn, OWN_COLLECTIONS } from '../upstream/payload.ts'
import { extensionsOf } from './extensions.ts'
import { keepFigures } from './figures/figures.ts'
import { logReads } from './log/debug.ts'
import { warn, warnOfSettings, warnOfTrouble } from './log/warnings.ts'
import { createTagger } from './purge-tags.ts'
import type { Runtime } from './runtime.ts'
import { StoreGate } from './store-gate.ts'

export function createRuntime(payload: Payload, settings: Settings): Runtime {
  const { adapter } = settings
  const schema = readSchema(payload)
  const gate = needsGate(settings) ? new StoreGate() : undefined
  const cache = integrate<Reason>(
    createCache({
      adapter: gate?.around(adapter) ?? adapter,
      prefix: settings.defaultCacheOptions.keyPrefix,
      version: fingerprint(payload, schema),
      // KV bills by the key, and a stamp for each document would multiply reads and writes.
      grain: adapter.consistency === 'eventual' ? 'collection' : 'key',
      ...engineOptionsOf(settings),
    }),
    // A read that began just before the database became unknown shares its entry with nobody.
    { scope: () => runtime.database ?? crypto.randomUUID(), AsyncLocalStorage },
  )
  const checks = new Checks((line) => warn({ payload, settings }, line))
  const listing = withoutPayloadsOwn(listEntities(schema, settings), settings, checks)
  const runtime: Runtime = {
    payload,
    settings,
    schema,
    listing,
    cache,
    gate,
    figures: keepFigures(cache, [...listing.cached.keys()]),
    tagger: createTagger(payload),
    checks,
    changeListeners: [],
    database: undefined,
    migrations: 0,
  }
  warnOfSettings(runtime)
  warnOfTrouble(runtime)
  if (settings.debug) logReads(runtime)
  for (const extend of extensionsOf(payload.config)) extend(runtime)
  return runtime
}

/** An eventual store shows notices too late, and an app's tests expect their reads to be cached. */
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
