import type { Cache, CacheStats, RememberOptions } from '@larder/core'
import type { CollectionSlug, GlobalSlug, Payload, PayloadRequest } from 'payload'
import { toStoredKey } from '../model/keys/entry-name.ts'
import { entityOf } from '../model/schema/listing.ts'
import type { Entity } from '../model/schema/schema.ts'
import {
  type Effect,
  entityEffects,
  referrerEffects,
  rowsEffect,
  tableEffect,
} from '../model/writes/effects.ts'
import { settingsOf } from '../options.ts'
import { announceChange, hasAudience } from '../runtime/announce.ts'
import { type Runtime, runtimeOf } from '../runtime/runtime.ts'
import { remember } from './computations/remember.ts'
import { type DrizzleOf, type Edit, editDocuments } from './raw/edit-documents.ts'
import { onPrimary } from './reads/primary.ts'
import { invalidate } from './writes/invalidate.ts'
import { sessionOf, transactionOf } from './writes/transactions.ts'

interface InvalidateOptions {
  /** If the write was made in this request's transaction, the invalidation waits for its end. */
  req?: Pick<Partial<PayloadRequest>, 'transactionID'> | undefined
}

export interface PayloadCache extends Pick<Cache, 'clear' | 'invalidateTags' | 'on' | 'stats'> {
  /**
   * Reuses the result of `compute` until something that it read changes. The key must hold all else
   * that the result depends on, such as a slug.
   * @example
   * await cache.remember('nav', () => payload.findGlobal({ slug: 'nav' }))
   */
  remember<T>(
    key: string,
    compute: () => T | PromiseLike<T>,
    options?: RememberOptions & {
      /**
       * The result is for this request's locale, and for its user as they are now. If the request is
       * in a write or a transaction, or asks to skip, the cache is left out.
       */
      req?: Partial<PayloadRequest> | undefined
    },
  ): Promise<T>
  /**
   * Runs raw SQL that updates the named documents, and keeps the rest of their collection cached.
   * @example
   * await cache.editDocuments({ collection: 'posts', ids: [7], fields: ['views'] }, (db) =>
   *   db.execute(sql`UPDATE posts SET views = views + 1 WHERE id = 7`))
   */
  editDocuments<Result>(edit: Edit, run: (drizzle: DrizzleOf) => Result): Promise<Awaited<Result>>
  /**
   * Call this after any write that the plugin cannot see to a collection or its versions.
   * @example
   * await cache.invalidateCollection('posts')
   */
  invalidateCollection(slug: CollectionSlug, options?: InvalidateOptions): Promise<void>
  /**
   * Call this after one document was created, changed or deleted. It reads the document once.
   * @example
   * await cache.invalidateDocument('posts', 7, { req })
   */
  invalidateDocument(
    slug: CollectionSlug,
    id: number | string,
    options?: InvalidateOptions,
  ): Promise<void>
  /** @example await cache.invalidateGlobal('nav') */
  invalidateGlobal(slug: GlobalSlug, options?: InvalidateOptions): Promise<void>
  /**
   * Drops entries by pattern, or by the name that `key` gave them.
   * @example
   * await cache.invalidate('posts:find:*')
   */
  invalidate(keys: string | readonly string[]): Promise<void>
}

type FindEffects = (runtime: Runtime, transactionID: unknown) => Effect[] | Promise<Effect[]>

const DISABLED: CacheStats = {
  adapter: 'none',
  healthy: true,
  hitRate: 0,
  hits: 0,
  misses: 0,
  skips: 0,
  invalidations: 0,
  errors: 0,
  savedMs: 0,
  verified: 0,
  differed: 0,
}

/**
 * The cache of a Payload instance. With `disabled: true`, its methods do nothing.
 * @example
 * const cache = getCache(payload)
 */
export function getCache(payload: Payload): PayloadCache {
  if (!payload?.config || !settingsOf(payload.config)) {
    throw new TypeError('getCache needs a Payload instance that has payloadCache() in `plugins`.')
  }
  // The cache is looked up for each call, since a hot reload replaces it.
  const cache = () => runtimeOf(payload)?.cache

  async function apply({ req }: InvalidateOptions = {}, find: FindEffects): Promise<void> {
    const runtime = runtimeOf(payload)
    if (!runtime) return
    runtime.cache.tracker()?.markUncacheable('write')
    const transactionID = await req?.transactionID
    const effects = await find(runtime, transactionID)
    const session = sessionOf(payload.db, transactionID)
    if (session) transactionOf(session).writes.push({ effects })
    else await invalidate(runtime, effects)
  }

  return {
    editDocuments: (edit, run) => editDocuments(payload, edit, run),
    invalidateCollection: (slug, options) =>
      apply(options, ({ schema }) => {
        const entity = entityOf(schema, 'collection', slug)
        return [...entityEffects(entity), ...referrerEffects(schema, entity)]
      }),
    invalidateDocument: (slug, id, options) =>
      apply(options, (runtime, transactionID) =>
        documentEffects(runtime, entityOf(runtime.schema, 'collection', slug), id, transactionID),
      ),
    invalidateGlobal: (slug, options) =>
      apply(options, ({ schema }) => entityEffects(entityOf(schema, 'global', slug))),
    invalidate: (keys) =>
      purge(
        payload,
        [keys].flat().flatMap((key) => spellingsOf(payload, key)),
        [],
      ),
    invalidateTags: (tags) => purge(payload, [], [tags].flat()),
    clear: () => purge(payload, ['*'], []),
    remember: (key, compute, options) => remember(runtimeOf(payload), key, compute, options),
    stats: () => cache()?.stats() ?? { ...DISABLED },
    on: (type, listener) => cache()?.on(type, listener) ?? (() => {}),
  }
}

async function purge(payload: Payload, keys: readonly string[], tags: readonly string[]) {
  const runtime = runtimeOf(payload)
  if (!runtime) return
  await Promise.all([runtime.cache.invalidate(keys), runtime.cache.invalidateTags(tags)])
  if (hasAudience(runtime)) await announceChange(runtime, { changes: [], keys, tags })
}

async function documentEffects(
  { payload, schema }: Runtime,
  entity: Entity,
  id: number | string,
  transactionID: unknown,
): Promise<Effect[]> {
  if (typeof id !== 'number' && typeof id !== 'string') {
    throw new TypeError('invalidateDocument needs an id. For all, use invalidateCollection.')
  }
  const req = { context: { cache: { skip: true } }, transactionID } as PayloadRequest
  const query = { collection: entity.slug, where: { id: { equals: id } }, joins: false as const }
  const row = await onPrimary(payload.db)
    .findOne({ ...query, req })
    .catch(() => undefined)
  // If the read failed, the document may have any values, or be gone.
  const own = rowsEffect(entity, [row === null ? { id } : row])
  if (!row) return [own, ...referrerEffects(schema, entity)]
  return entity.hasVersions ? [own, tableEffect(entity, 'versions')] : [own]
}

/** The names in the store that a key or a pattern may stand for. */
function spellingsOf(payload: Payload, key: string): string[] {
  // The cache itself reports a key that is not text.
  if (typeof key !== 'string') return [key]
  const { keyPrefix } = settingsOf(payload.config)?.defaultCacheOptions ?? {}
  // Patterns work with or without `keyPrefix` in front. A name may begin so too, hence both.
  const isPrefixed = keyPrefix && key.startsWith(`${keyPrefix}:`)
  const names = isPrefixed ? [key, key.slice(keyPrefix.length + 1)] : [key]
  // Events and logs show a query's key as it is before it is hashed.
  return names.flatMap((name) =>
    name.includes('*') ? name : [...new Set([name, toStoredKey(name)])],
  )
}
