import type { Endpoint, PayloadHandler, PayloadRequest } from 'payload'
import type { EntityType } from '../model/schema/schema.ts'
import type { ReadOptions } from '../options.ts'
import type { Reason } from '../reasons.ts'
import { type Runtime, runtimeOf } from '../runtime/runtime.ts'
import { relayPurges } from './cdn-purges.ts'
import { isMethodOverridden, type PayloadReads } from './framework.ts'
import { runObserved } from './observe-request.ts'
import { respond } from './respond.ts'
import { responderOf } from './responder.ts'

/** Payload's own reads, by the path of their GET route. */
const OPERATIONS = {
  collection: { '/': 'find', '/:id': 'findByID', '/count': 'count' },
  global: { '/': 'findGlobal' },
}

const MAX_DETAIL_LENGTH = 120

/** Marks a wrapped handler, since a config may serve several Payloads, or one that restarts. */
const WRAPPED = Symbol.for('larder.cachedHandler')

/** What the `responses` option turns on. */
export function cacheResponses(runtime: Runtime): void {
  // The responder is made now, so that a mistake in the options stops the start and not a request.
  responderOf(runtime)
  wrapReads(runtime)
  const cdn = runtime.settings.responses?.cdn
  if (cdn) relayPurges(runtime, cdn)
}

/** Puts the cache in front of the built-in reads. An app's own route on the same path is left. */
function wrapReads({ payload: { config } }: Runtime): void {
  for (const type of ['collection', 'global'] as const) {
    for (const entity of config[`${type}s`]) {
      for (const [path, operation] of Object.entries(OPERATIONS[type])) {
        if (!entity.endpoints) continue
        const endpoints: Omit<Endpoint, 'root'>[] = entity.endpoints
        // Payload lists its own routes last.
        const own = endpoints.findLast((one) => one.method === 'get' && one.path === path)?.handler
        if (!own || WRAPPED in own) continue
        const handler = Object.assign(wrap(own, type, entity.slug, operation), { [WRAPPED]: true })
        // Both the list and its items may be shared with other collections.
        entity.endpoints = endpoints.map((one) => (one.handler === own ? { ...one, handler } : one))
      }
    }
  }
}

function wrap(handler: PayloadHandler, type: EntityType, slug: string, operation: string) {
  return (req: PayloadRequest) => {
    const runtime = runtimeOf(req.payload)
    const entity = runtime?.schema[type].get(slug)
    if (!runtime?.settings.responses || !entity) return handler(req)
    const options = runtime.listing.cached.get(entity)
    const route = `responses:${entity.segment}:${operation}`
    return respond(responderOf(runtime), req, {
      route,
      label: route,
      detail: `${req.pathname}${req.search}`.slice(0, MAX_DETAIL_LENGTH),
      options,
      isGet: !isMethodOverridden(req.headers),
      bypass: reasonToBypass(options),
      filters: () => [req.query.where, req.query.joins, req.data],
      handle: (reads) => handle(handler, req, reads),
    })
  }
}

function reasonToBypass(options: ReadOptions | undefined): Reason | undefined {
  if (!options) return 'not listed'
  return options.responses === false ? 'responses: false' : undefined
}

/** Gives the response with the headers that hooks have set, which Payload would add later. */
async function handle(handler: PayloadHandler, req: PayloadRequest, reads?: PayloadReads) {
  const response = await (reads ? runObserved(reads, () => handler(req)) : handler(req))
  for (const [name, value] of req.responseHeaders ?? []) response.headers.append(name, value)
  delete req.responseHeaders
  return response
}
