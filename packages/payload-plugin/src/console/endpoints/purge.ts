import { option, parseOptions } from '@larder/core/options'
import type { CollectionSlug, GlobalSlug, PayloadRequest } from 'payload'
import * as z from 'zod/mini'
import { getCache, type PayloadCache } from '../../database/get-cache.ts'
import { entityOf } from '../../model/schema/listing.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { readJsonBody } from './json-body.ts'
import { Refusal } from './refusal.ts'

/** Each name is a write to the store, and KV allows a request only so many. */
const MAX_NAMES = 100

const names = z.optional(
  z
    .array(option.text(), 'expected a list of strings')
    .check(z.maxLength(MAX_NAMES, `expected ${MAX_NAMES} at most`)),
)

const bodySchema = option.object({
  all: z.optional(z.literal(true, 'expected true')),
  collections: names,
  globals: names,
  tags: names,
  patterns: names,
})

export type PurgeBody = z.output<typeof bodySchema>

export async function purge(runtime: Runtime, req: PayloadRequest): Promise<{ purged: PurgeBody }> {
  const { payload, settings } = runtime
  const body = checkBody(runtime, await readJsonBody(req))
  const by = req.user ? `${req.user.collection} ${JSON.stringify(req.user.id)}` : 'no user'
  payload.logger.info(`[${settings.label}] Purging ${JSON.stringify(body)} for ${by}`)

  // Invalidation never rejects, so a failure shows only as an `error` event.
  let isLost = false
  const stop = runtime.cache.on('error', ({ operation }) => {
    isLost ||= operation === 'invalidate'
  })
  await send(getCache(payload), body).finally(stop)
  if (!isLost && runtime.cache.stats().healthy) return { purged: body }
  throw new Refusal(
    503,
    `The store (${settings.adapter.name}) could not be reached, so nothing is known to be purged. ` +
      'This server sends the purge when it gets through. Purge again to be sure.',
  )
}

async function send(cache: PayloadCache, body: PurgeBody): Promise<void> {
  if (body.all) await cache.clear()
  for (const slug of new Set(body.collections)) {
    await cache.invalidateCollection(slug as CollectionSlug)
  }
  for (const slug of new Set(body.globals)) await cache.invalidateGlobal(slug as GlobalSlug)
  await cache.invalidateTags(body.tags ?? [])
  await cache.invalidate(body.patterns ?? [])
}

/** All of it is checked before any of it is purged. */
function checkBody({ schema }: Runtime, given: unknown): PurgeBody {
  let body: PurgeBody
  try {
    body = parseOptions('a purge', bodySchema, given)
    for (const slug of body.collections ?? []) entityOf(schema, 'collection', slug)
    for (const slug of body.globals ?? []) entityOf(schema, 'global', slug)
  } catch (error) {
    throw new Refusal(400, (error as TypeError).message)
  }
  if (Object.values(body).flat().length > 0) return body
  throw new Refusal(400, 'Name collections, globals, tags or patterns, or send { "all": true }.')
}
