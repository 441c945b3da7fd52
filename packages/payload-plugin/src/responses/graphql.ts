import { exactText, hash } from '@larder/core/integration'
import { type PriorReads, startObserving } from '@larder/http'
import { getOperationAST, parse } from 'graphql'
import {
  createPayloadRequest,
  getPayload,
  headersWithCors,
  type PayloadRequest,
  type SanitizedConfig,
} from 'payload'
import { settingsOf } from '../options.ts'
import type { Reason } from '../reasons.ts'
import { runtimeOf } from '../runtime/runtime.ts'
import type { PayloadReads } from './framework.ts'
import { runObserved } from './observe-request.ts'
import type { ResponseReason } from './reasons.ts'
import { respond } from './respond.ts'
import { responderOf } from './responder.ts'

type RouteHandler<Incoming> = (request: Incoming) => Promise<Response>

/** The name only labels entries in the panel and the log, so the body need not be parsed. */
const OPERATION_NAME = /"(?:\s|\\n){0,100}query +(\w{1,60})/

/**
 * Caches the responses of Payload's GraphQL route to visitors' queries. A hit runs no hook.
 *
 * @example
 * // app/(payload)/api/graphql/route.ts
 * export const POST = cacheGraphQL(config, GRAPHQL_POST(config))
 */
export function cacheGraphQL<Incoming extends Request>(
  config: Promise<SanitizedConfig> | SanitizedConfig,
  handler: RouteHandler<Incoming>,
): RouteHandler<Incoming> {
  if (typeof handler !== 'function' || typeof config !== 'object') {
    throw new TypeError('Expected cacheGraphQL(config, GRAPHQL_POST(config)).')
  }
  startObserving()
  return async (request) => {
    const payload = await getPayload({ config })
    if (!settingsOf(payload.config)) {
      throw new TypeError('cacheGraphQL needs a config that has payloadCache() in `plugins`.')
    }
    const runtime = runtimeOf(payload)
    if (!runtime) return handler(request)

    const responder = responderOf(runtime)
    const req = request as unknown as PayloadRequest
    const priorReads = responder.auth.begin(req, false)
    const type = request.headers.get('content-type')
    const isJson = request.method === 'POST' && type?.split(';', 1)[0] === 'application/json'
    const body = isJson ? await request.clone().text() : ''
    const bypass =
      reasonToBypass(body) ?? (Reflect.get(payload, 'extensions') && 'payload.extensions')
    if (!bypass) {
      // Only the strategies know whether a request has a user.
      const replay = responder.auth.replay(req, priorReads)
      await createPayloadRequest({ canSetHeaders: true, config, request })
      replay.finish()
    }

    const name = OPERATION_NAME.exec(body)?.[1] ?? 'query'
    const handle = () => handler(request)
    return respond(responder, req, {
      route: `graphql:${hash(name)}`,
      label: `graphql:${name}`,
      keyData: [body, type, request.headers.get('accept')],
      options: runtime.settings.defaultCacheOptions,
      isGet: false,
      bypass,
      filters: () => filtersIn(body),
      handle: (reads) => (reads ? runHandler(handle, reads, priorReads) : handle()),
      checkBody: (answer) => (JSON.parse(answer)?.errors ? 'errors' : undefined),
      addCors: (headers) => headersWithCors({ headers, req }),
    })
  }
}

/** The visitor's dates are in the document and in the variables, once for each use of one. */
function filtersIn(body: string): unknown[] {
  const { query, variables } = JSON.parse(body)
  const uses: string[] = query.match(/\$\w+\b(?!\s*:)|"[^"]*"/g) ?? []
  return uses.map((use) => (use.startsWith('$') ? variables?.[use.slice(1)] : use.slice(1, -1)))
}

function reasonToBypass(body: string): ResponseReason | undefined {
  try {
    const { query, operationName } = JSON.parse(body)
    // Parsing would cost a hit more than all else, and no keyword can be spelt another way.
    if (typeof query === 'string' && !/mutation|subscription/.test(query)) return undefined
    const operation = getOperationAST(parse(query, { noLocation: true }), operationName)?.operation
    return operation === 'query' ? undefined : 'not a query'
  } catch {
    return 'not a query'
  }
}

/**
 * Payload's handler sets the request up a second time, from where it clones the request to where it
 * adds `data`. The key covers what it reads meanwhile, if the strategies come to the same result.
 */
async function runHandler(
  handle: () => Promise<Response>,
  reads: PayloadReads,
  priorReads: PriorReads<Reason>,
): Promise<Response> {
  const req = reads.request as PayloadRequest
  const setUpText = () => `${priorReads.text} ${exactText(req.context)}`
  const first = setUpText()
  let stage: 'before' | 'setting up' | 'executing' = 'before'

  reads.onClone = () => {
    if (stage !== 'before') return
    stage = 'setting up'
    reads.isPaused = true
  }
  const response = await runObserved(reads, () => {
    reads.observe(req, ['data'], {
      get: (_, value) => value,
      set(_, value) {
        if (stage !== 'setting up') return value
        stage = 'executing'
        reads.isPaused = false
        if (setUpText() !== first) reads.markUncacheable('an auth strategy gave two results')
        return value
      },
      unobservable() {},
    })
    return handle()
  })
  // A handler that never set `data` has answered from a copy of the request, which is not observed.
  if ((stage as string) !== 'executing') reads.uncacheable ??= "not Payload's handler"
  return response
}
