import type { Endpoint, PayloadHandler, PayloadRequest } from 'payload'
import type { EntityType } from '../model/schema/schema.ts'
import type { ReadOptions } from '../options.ts'
import type { Reason } from '../reasons.ts'
import { type Runtime, runtimeOf } from '../runtime/runtime.ts'
import { PayloadExchange } from './exchange.ts'
import { isMethodOverridden, type PayloadReads } from './framework.ts'
import { runObserved } from './observe-request.ts'
import { type Responder, responderOf } from './responder.ts'

/** Payload's own reads, by the path of their GET route. */
const OPERATIONS = {
  collection: { '/': 'find', '/:id': 'findByID', '/count': 'count' },
  global: { '/': 'findGlobal' },
}

const MAX_DETAIL_LENGTH = 120

/** Marks a wrapped handler, since a config may serve several Payloads, or one that restarts. */
const WRAPPED = Symbol.for('larder.cachedHandler')

/** Puts the cache in front of the built-in reads. An app's own route on the same path is left. */
export function cacheRest({ payload: { config } }: Runtime): void {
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
    const responder = responderOf(runtime)
    return responder.responses.respond(new RestExchange(responder, req, handler, route, options))
  }
}

class RestExchange extends PayloadExchange {
  readonly route: string
  readonly label: string
  readonly detail: string
  readonly isGet: boolean
  readonly options: ReadOptions | undefined
  readonly #handler: PayloadHandler

  constructor(
    responder: Responder,
    req: PayloadRequest,
    handler: PayloadHandler,
    route: string,
    options: ReadOptions | undefined,
  ) {
    super(responder, req)
    this.route = this.label = route
    this.detail = `${req.pathname}${req.search}`.slice(0, MAX_DETAIL_LENGTH)
    this.isGet = !isMethodOverridden(req.headers)
    this.options = options
    this.#handler = handler
  }

  override reasonToBypass(): Reason | undefined {
    if (!this.options) return 'not listed'
    return this.options.responses === false ? 'responses: false' : super.reasonToBypass()
  }

  protected filters(): unknown {
    const { query, data } = this.request
    return [query.where, query.joins, data]
  }

  /** Gives the response with the headers that hooks have set, which Payload would add later. */
  protected async handle(reads?: PayloadReads): Promise<Response> {
    const [req, handler] = [this.request, this.#handler]
    const response = await (reads ? runObserved(reads, () => handler(req)) : handler(req))
    for (const [name, value] of req.responseHeaders ?? []) response.headers.append(name, value)
    delete req.responseHeaders
    return response
  }
}
