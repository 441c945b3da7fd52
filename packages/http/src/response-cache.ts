import type { RememberOptions } from '@larder/core'
import { type Computed, hash, type Integration } from '@larder/core/integration'
import { Cdn, type CdnSettings } from './cdn.ts'
import type { Exchange } from './exchange.ts'
import { freshnessOf } from './freshness.ts'
import { KnownInputs } from './known-inputs.ts'
import type { HttpReason } from './reasons.ts'
import type { ObservedRequest, ObserveSettings } from './request/framework.ts'
import { type Inputs, readInput } from './request/inputs.ts'
import { type FrameworkReadsFilter, PriorReads } from './request/prior-reads.ts'
import { requestText } from './request/properties.ts'
import { RequestReads } from './request/request-reads.ts'
import { captureStorages } from './request/storages.ts'
import {
  addAge,
  isJson,
  responseDifferences,
  type StoredResponse,
  toResponse,
  toStored,
} from './stored-response.ts'

export interface ResponseCacheOptions<Reason extends string = never> extends ObserveSettings {
  readonly cache: Integration<Reason | HttpReason>
  /** Gives text that differs between two releases of the app, which then share no response. */
  release(): string | Promise<string>
  /** Takes the place of each exchange's own `ttl`. */
  readonly ttl?: RememberOptions['ttl']
  readonly cdn?: CdnSettings | undefined
}

/** What a handler returned or threw, to be handed on as it is. */
type HandlerResult = { readonly response: Response } | { readonly error: unknown }

/**
 * A shared HTTP cache that learns what each response varies on by observing its handler, and keeps
 * the response until a write changes something that the handler read.
 *
 * @see https://www.rfc-editor.org/rfc/rfc9111
 * @example
 * startObserving()
 * const options = { cache: integrate<string>(cache), framework, release: () => 'v1' }
 * const responses = new ResponseCache<'not public'>(options)
 * const handle = (request: Request) =>
 *   responses.respond({
 *     request,
 *     priorReads: responses.begin(request),
 *     route: 'responses:app',
 *     label: 'app',
 *     isGet: request.method === 'GET',
 *     reasonToBypass: () => (isPublicRead(request) ? undefined : 'not public'),
 *     run: (reads) => (reads ? reads.record(() => app(request)) : app(request)),
 *   })
 */
export class ResponseCache<Reason extends string = never> {
  readonly #options: ResponseCacheOptions<Reason>
  readonly #cdn: Cdn | undefined
  readonly #knownInputs = new KnownInputs()

  constructor(options: ResponseCacheOptions<Reason>) {
    this.#options = options
    this.#cdn = options.cdn && new Cdn(options.cdn)
  }

  /**
   * Notes what the server has read of a request so far. Call it before authentication.
   *
   * @example
   * const priorReads = responses.begin(request)
   */
  begin(request: ObservedRequest, filter?: FrameworkReadsFilter): PriorReads<Reason> {
    return new PriorReads(request, this.#options, filter)
  }

  /**
   * Answers from the cache where that is safe, and says how it went in `Cache-Status`.
   *
   * @example
   * const response = await responses.respond(exchange)
   * response.headers.get('cache-status') // 'Larder; hit'
   */
  async respond(exchange: Exchange<Reason>): Promise<Response> {
    const settings = this.#options
    const { cache, framework } = settings
    const release = await settings.release()
    const reason = exchange.reasonToBypass()
    if (reason) return this.#bypass(exchange, reason)

    const { request, priorReads, route, label, detail = '', keyData, options, isGet } = exchange
    if (!priorReads || priorReads.uncacheable) {
      return this.#bypass(exchange, priorReads?.uncacheable ?? 'cannot watch the request')
    }
    const storages = captureStorages(request, settings)
    const text = requestText(request, framework)
    if (!text) return this.#bypass(exchange, 'too large or not plain data')

    // The address covers all that the response depends on whatever its handler reads. The key adds
    // this request's values for a guess at what the handler reads.
    const address = hash(
      JSON.stringify([route, keyData, text, [release, priorReads.text, storages]]),
    )
    const guessed = this.#knownInputs.guess(route, address)
    let inputs: Inputs = new Map(guessed.map((one) => [one, readInput(request, one, framework)]))
    const id = idOf(address, inputs)

    // A miss runs the handler, and stores its response under what it really read.
    const cdn = this.#cdn
    const isForCdn = cdn && isGet && !exchange.isHiddenFromCdn?.() && !priorReads.hasQueried
    const ifNoneMatch = isGet ? request.headers.get('if-none-match') : null
    let reads: RequestReads<Reason> | undefined
    let unstorable: HandlerResult | undefined
    const result = await cache.compute(
      `${route}:${id}`,
      async () => {
        reads = new RequestReads(request, settings)
        const made = await this.#compute(exchange, reads)
        if ('body' in made) return made
        unstorable = made
      },
      {
        ttl: settings.ttl ?? options?.ttl,
        tags: options?.tags,
        label: `${label}:${detail}~${id}`,
        confirm: isForCdn,
        differences: responseDifferences,
        storeAs: () => {
          const read = (reads as RequestReads<Reason>).inputs
          const values = new Map([...inputs, ...read])
          const names = this.#knownInputs.learn(route, address, [...read.keys()], guessed)
          inputs = new Map(names.map((name) => [name, values.get(name) ?? null]))
          return `${route}:${idOf(address, inputs)}`
        },
      },
    )
    const stored = result.value
    if (!stored) return this.#handOn(exchange, unstorable as HandlerResult, result)

    // A hit and a miss both get the headers that belong to this one request.
    const headers = new Headers(stored.headers)
    if (stored.cors) exchange.addCors?.(headers)
    headers.append('cache-status', cacheStatusOf(result))
    if (result.status === 'hit') {
      this.#knownInputs.confirm(address, guessed)
      addAge(stored, headers)
    }
    if (!isForCdn || result.unstored) cdn?.withhold(headers)
    else cdn.offer(headers, result, new Map([...priorReads.inputs, ...inputs]))
    return toResponse(stored, headers, ifNoneMatch)
  }

  /**
   * Runs the handler, and marks the present computation uncacheable unless its response may be
   * given to others. The first reason is the one that is reported.
   *
   * @see https://www.rfc-editor.org/rfc/rfc9111#section-3
   */
  async #compute(
    exchange: Exchange<Reason>,
    reads: RequestReads<Reason>,
  ): Promise<StoredResponse | HandlerResult> {
    const tracker = this.#options.cache.tracker()
    const markUncacheable = (reason: Reason | HttpReason | undefined) =>
      reason && tracker?.markUncacheable(reason)

    const startedAt = Date.now()
    const made = await runHandler(exchange, reads)
    if ('error' in made) {
      // The framework makes the response to an error later, with code that is not observed.
      markUncacheable('error')
      return made
    }
    const { response } = made
    const seconds = freshnessOf(response.headers)
    reads.finish(response.headers.get('vary'))
    markUncacheable(reads.uncacheable)
    if (response.status !== 200) markUncacheable(`status ${response.status}`)
    if (response.headers.has('set-cookie')) markUncacheable('sets a cookie')
    markUncacheable(exchange.checkRequest?.())
    // The handler may have cut its work short for a visitor who has left.
    if (exchange.request.signal?.aborted) markUncacheable('aborted')
    if (seconds === 0) markUncacheable('Cache-Control')
    if (!isJson(response)) {
      markUncacheable('not JSON')
      return made
    }

    const stored = toStored(response, await response.text(), exchange.corsHeaders?.())
    if (stored.cors) reads.discountCorsRead()
    markUncacheable(exchange.checkBody?.(stored.body))
    if (!Number.isFinite(seconds)) return stored
    tracker?.add({ stamps: new Map(), expiresAt: startedAt + seconds * 1000 })
    return { ...stored, madeAt: startedAt }
  }

  /** A bypass still goes through `compute`, so that it shows in the events and figures. */
  async #bypass(exchange: Exchange<Reason>, skip: Reason | HttpReason): Promise<Response> {
    const { route, label } = exchange
    const run = () => runHandler(exchange)
    const result = await this.#options.cache.compute(route, run, { skip, label })
    return this.#handOn(exchange, result.value, result)
  }

  /** Passes on what the handler returned or threw, and adds only the headers about caching. */
  #handOn(exchange: Exchange<Reason>, made: HandlerResult, result: Computed<unknown>): Response {
    const headers =
      'error' in made
        ? (exchange.errorHeaders?.() ?? new Headers())
        : new Headers(made.response.headers)
    headers.append('cache-status', cacheStatusOf(result))
    this.#cdn?.withhold(headers)
    if ('error' in made) throw made.error
    return new Response(made.response.body, { status: made.response.status, headers })
  }
}

function idOf(address: string, inputs: Inputs): string {
  return inputs.size > 0 ? hash(JSON.stringify([address, ...inputs])) : address
}

async function runHandler<Reason extends string>(
  exchange: Exchange<Reason>,
  reads?: RequestReads<Reason>,
): Promise<HandlerResult> {
  try {
    return { response: await exchange.run(reads) }
  } catch (error) {
    return { error }
  }
}

/** @see https://www.rfc-editor.org/rfc/rfc9211 */
function cacheStatusOf({ status, unstored }: Computed<unknown>): string {
  if (status === 'hit') return 'Larder; hit'
  if (unstored === undefined) return 'Larder; fwd=miss; stored'
  // A string of a structured field holds printable ASCII only.
  const detail = JSON.stringify(unstored.replace(/[^ -~]/g, '?'))
  return `Larder; fwd=${status === 'skip' ? 'bypass' : 'miss'}; detail=${detail}`
}
