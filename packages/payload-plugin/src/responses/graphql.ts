import { hash } from '@larder/core/integration'
import { exactText } from '@larder/http'
import { getOperationAST, parse } from 'graphql'
import {
  createPayloadRequest,
  getPayload,
  headersWithCors,
  type PayloadRequest,
  type SanitizedConfig,
} from 'payload'
import { settingsOf } from '../options.ts'
import { type Runtime, runtimeOf } from '../runtime/runtime.ts'
import { additionsOf, textOfName } from './request/additions.ts'
import { patchHeadersClass } from './request/headers-class.ts'
import type { History } from './request/history.ts'
import { readInput } from './request/inputs.ts'
import { observe } from './request/observe.ts'
import { runWatched } from './request/observe-request.ts'
import { Replay } from './request/replay.ts'
import { appStorages } from './request/storages.ts'
import type { Watch } from './request/watch.ts'
import { respond } from './respond.ts'
import { responderOf } from './responder.ts'

type Handler<Incoming> = (request: Incoming) => Promise<Response>

/** Only for the panel and the log, so a glance at the body will do. */
const OPERATION_NAME = /"(?:\s|\\n){0,100}query +(\w{1,60})/

/** Caches the answers of Payload's GraphQL route to visitors' queries. A hit runs no hook. */
export function cacheGraphQL<Incoming extends Request>(
  config: Promise<SanitizedConfig> | SanitizedConfig,
  handler: Handler<Incoming>,
): Handler<Incoming> {
  if (typeof handler !== 'function' || typeof config !== 'object') {
    throw new TypeError('Expected cacheGraphQL(config, GRAPHQL_POST(config)).')
  }
  patchHeadersClass()
  return async (request) => {
    const payload = await getPayload({ config })
    if (!settingsOf(payload.config)) {
      throw new TypeError('cacheGraphQL needs a config that has payloadCache() in `plugins`.')
    }
    const runtime = runtimeOf(payload)
    if (!runtime) return handler(request)

    const responder = responderOf(runtime)
    const history = responder.histories.begin(request as unknown as PayloadRequest, false)
    const { headers } = request
    const type = headers.get('content-type')
    const isJson = request.method === 'POST' && type?.split(';', 1)[0] === 'application/json'
    const body = isJson ? await request.clone().text() : ''
    const bypass =
      reasonToBypass(body) ?? (Reflect.get(payload, 'extensions') && 'payload.extensions')
    // Only the strategies know whether a request has a user.
    const req = request as unknown as PayloadRequest
    if (!bypass) {
      history.replay = new Replay(req, () => stateOf(req, runtime))
      await createPayloadRequest({ canSetHeaders: true, config, request })
      history.replay.finish()
    }

    const name = OPERATION_NAME.exec(body)?.[1] ?? 'query'
    return respond(responder, {
      req,
      route: `graphql:${hash(name)}`,
      label: `graphql:${name}`,
      detail: '',
      question: [body, type, headers.get('accept')],
      options: runtime.settings.defaultCacheOptions,
      isGet: false,
      bypass,
      filters: () => filtersIn(body),
      run: (watch) =>
        watch ? runHandler(() => handler(request), watch, history) : handler(request),
      addCors: (to) => headersWithCors({ headers: to, req }),
      reject: (answer) => (JSON.parse(answer)?.errors ? 'errors' : undefined),
    })
  }
}

/** What a wrapper around Payload's handler may change for the auth strategies. */
function stateOf(req: PayloadRequest, runtime: Runtime): string {
  const names = additionsOf(req).map(textOfName)
  const values = names.map((name) => readInput(req, `property:${name}`))
  return JSON.stringify([[...req.headers], names, values, [...appStorages(runtime).values()]])
}

function reasonToBypass(body: string): string | undefined {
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

/** The visitor's dates are in the document and in the variables, once for each use of one. */
function filtersIn(body: string): unknown[] {
  const { query, variables } = JSON.parse(body)
  const uses: string[] = query.match(/\$\w+\b(?!\s*:)|"[^"]*"/g) ?? []
  return uses.map((use) => (use.startsWith('$') ? variables?.[use.slice(1)] : use.slice(1, -1)))
}

/**
 * Payload's handler sets the request up a second time, from where it clones the request to where it
 * adds `data`. The key covers what it reads meanwhile, if the strategies come to the same result.
 */
async function runHandler(handler: () => Promise<Response>, watch: Watch, history: History) {
  const { req } = watch
  const setUp = () => `${history.text} ${exactText(req.context)}`
  const first = setUp()
  let stage: 'before' | 'setting up' | 'executing' = 'before'

  watch.onClone = () => {
    if (stage !== 'before') return
    stage = 'setting up'
    watch.isPaused = true
  }
  const response = await runWatched(watch, async () => {
    const restore = observe(req, ['data'], {
      get: (_, value) => value,
      set(_, value) {
        if (stage !== 'setting up') return value
        stage = 'executing'
        watch.isPaused = false
        if (setUp() !== first) watch.markUncacheable('an auth strategy gave two results')
        return value
      },
      unobservable() {},
    })
    return handler().finally(restore)
  })
  // Otherwise it has answered from a copy of the request, of which nothing is known.
  if ((stage as string) !== 'executing') watch.spoiledBy ??= "not Payload's handler"
  return response
}
