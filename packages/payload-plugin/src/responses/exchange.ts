import type { Exchange, PriorReads } from '@larder/http'
import { headersWithCors, type PayloadRequest } from 'payload'
import { allowKeyedDates } from '../database/computations/time-filters.ts'
import { dedicateRequest } from '../database/request/local-api.ts'
import type { Reason } from '../reasons.ts'
import { reasonToBypassAll } from '../runtime/bypass.ts'
import type { PayloadReads } from './framework.ts'
import type { Responder } from './responder.ts'

/** What a REST request and a GraphQL request have in common. */
export abstract class PayloadExchange implements Exchange<Reason> {
  abstract readonly route: string
  abstract readonly label: string
  abstract readonly isGet: boolean
  /** Payload has authenticated it already, unless the route goes past the cache. */
  readonly request: PayloadRequest
  readonly #responder: Responder

  constructor(responder: Responder, request: PayloadRequest) {
    this.#responder = responder
    this.request = request
  }

  /** Gives what holds the visitor's own filters. A date among them does not come from the clock. */
  protected abstract filters(): unknown
  protected abstract handle(reads?: PayloadReads): Promise<Response>

  get priorReads(): PriorReads<Reason> | undefined {
    return this.#responder.auth.priorReadsOf(this.request)
  }

  get isHiddenFromCdn(): boolean {
    return Reflect.ownKeys(this.request.context).length > 0
  }

  reasonToBypass(): Reason | undefined {
    if (this.request.user) return 'signed in'
    if (this.request.responseHeaders?.keys().next().value) return 'an auth strategy set headers'
    return reasonToBypassAll(this.#responder.runtime, 'responses')
  }

  run(reads?: PayloadReads): Promise<Response> {
    if (!reads) return this.handle()
    const tracker = this.#responder.runtime.cache.tracker()
    if (tracker) this.#responder.trackers.add(tracker)
    dedicateRequest(this.request, tracker)
    allowKeyedDates(tracker, this.filters())
    return this.handle(reads)
  }

  /** A hook may have signed someone in. */
  checkRequest(): Reason | undefined {
    return this.request.user ? 'signed in' : undefined
  }

  corsHeaders(): Headers {
    return headersWithCors({ headers: new Headers(), req: this.request })
  }

  errorHeaders(): Headers {
    this.request.responseHeaders = new Headers(this.request.responseHeaders)
    return this.request.responseHeaders
  }
}
