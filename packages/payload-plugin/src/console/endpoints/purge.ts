import { option, parseOptions } from '@larder/core/options'
import { readBody } from '@larder/http'
import type { CollectionSlug, GlobalSlug, PayloadRequest } from 'payload'
import * as z from 'zod/mini'
import { getCache, type PayloadCache } from '../../database/get-cache.ts'
import { entityOf } from '../../model/schema/listing.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { Refusal } from './refusal.ts'

/** Each name is a write to the store, and KV allows a request only so many. */
const MAX_NAMES = 100

const MAX_BYTES = 64 * 1024
const MAX_DRAINED_BYTES = 4 * 1024 * 1024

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

async function readJsonBody(req: PayloadRequest): Promise<unknown> {
  // Payload takes its cookie from any origin unless `csrf` is set. A page elsewhere can send this
  // type only after a preflight, which the `cors` option decides.
  if (!/^application\/json\s*(;|$)/i.test(req.headers.get('content-type') ?? '')) {
    throw new Refusal(415, 'Send the body with the header Content-Type: application/json.')
  }
  const bytes = await readBody(req, MAX_BYTES, MAX_DRAINED_BYTES)
  if (!bytes) {
    const message = `The body is over ${MAX_BYTES} bytes. Split it into several requests.`
    // A body that is left half read would block the next request on this connection.
    throw new Refusal(413, message, { Connection: 'close' })
  }
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    throw new Refusal(400, 'The body is not valid JSON in UTF-8.')
  }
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
