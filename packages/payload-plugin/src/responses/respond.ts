import type { PayloadRequest } from 'payload'
import { identifyRelease } from '../database/computations/release.ts'
import { reasonToBypassAll } from '../runtime/bypass.ts'
import { addAge, answerDifferences, toResponse } from './answer.ts'
import { cacheStatusOf } from './cache-status.ts'
import { compute } from './compute.ts'
import { type Exchange, type Outcome, outcomeOf } from './exchange.ts'
import { noteStorages } from './request/storages.ts'
import { Watch } from './request/watch.ts'
import type { Responder } from './responder.ts'
import { addressOf, ResponseKey } from './response-key.ts'

/** Answers from the cache where that is safe, and says how it went in `Cache-Status`. */
export async function respond(responder: Responder, exchange: Exchange): Promise<Response> {
  const { runtime, knownInputs, cdn } = responder
  const { req, options } = exchange
  // This also finds Next.js, whose checks may give a reason to bypass.
  const release = await identifyRelease(runtime)
  const reason = exchange.bypass ?? reasonToBypass(responder, req)
  if (reason) return bypass(responder, exchange, reason)

  const history = responder.histories.of(req)
  if (!history || history.spoiledBy) {
    return bypass(responder, exchange, history?.spoiledBy ?? 'cannot watch the request')
  }
  const storages = noteStorages(req, runtime)
  const address = addressOf(exchange, [release, history.text, storages])
  if (!address) return bypass(responder, exchange, 'too large or not plain data')

  const key = new ResponseKey(exchange, address, knownInputs)
  // A CDN sees neither the context nor what the strategies looked up.
  const isPlain = Reflect.ownKeys(req.context).length === 0 && history.results.size === 0
  const isForCdn = cdn && exchange.isGet && isPlain
  const ifNoneMatch = exchange.isGet ? req.headers.get('if-none-match') : null
  let watch: Watch | undefined
  let outcome: Outcome | undefined
  const result = await runtime.cache.compute(
    key.text,
    async () => {
      watch = new Watch(req, runtime)
      const made = await compute(responder, exchange, watch)
      if ('body' in made) return made
      outcome = made
    },
    {
      ttl: runtime.settings.responses?.ttl ?? options.ttl,
      tags: options.tags,
      label: key.label,
      confirm: isForCdn,
      differences: answerDifferences,
      storeAs: () => key.correct((watch as Watch).inputs),
    },
  )

  const answer = result.value
  if (!answer) return handOn(responder, req, outcome as Outcome, cacheStatusOf(result))
  if (result.status === 'hit') key.confirm()
  const headers = new Headers(answer.headers)
  if (answer.cors) exchange.addCors?.(headers)
  headers.append('cache-status', cacheStatusOf(result))
  if (result.status === 'hit') addAge(answer, headers)
  const inputs = isForCdn && !result.unstored && new Map([...history.inputs, ...key.inputs])
  if (inputs) cdn.offer(headers, result, inputs)
  else cdn?.withhold(headers)
  return toResponse(answer, headers, ifNoneMatch)
}

function reasonToBypass({ runtime }: Responder, req: PayloadRequest): string | undefined {
  if (req.user) return 'signed in'
  if (req.responseHeaders?.keys().next().value) return 'an auth strategy set headers'
  return reasonToBypassAll(runtime, 'responses')
}

/** Goes through the cache all the same, for its events and figures. */
async function bypass(responder: Responder, exchange: Exchange, skip: string): Promise<Response> {
  const run = () => outcomeOf(() => exchange.run())
  const result = await responder.runtime.cache.compute(exchange.route, run, {
    skip,
    label: exchange.label,
  })
  return handOn(responder, exchange.req, result.value, cacheStatusOf(result))
}

/** Adds nothing but the word on caching to what the handler gave or threw. */
function handOn({ cdn }: Responder, req: PayloadRequest, outcome: Outcome, status: string) {
  const headers = new Headers('error' in outcome ? req.responseHeaders : outcome.response.headers)
  headers.append('cache-status', status)
  cdn?.withhold(headers)
  if ('response' in outcome) {
    return new Response(outcome.response.body, { status: outcome.response.status, headers })
  }
  // Payload adds these to the response that it makes of an error.
  req.responseHeaders = headers
  throw outcome.error
}
