import type { Exchange } from '@larder/http'
import { headersWithCors, type PayloadRequest } from 'payload'
import { allowKeyedDates } from '../database/computations/time-filters.ts'
import { dedicateRequest } from '../database/request/local-api.ts'
import type { Reason } from '../reasons.ts'
import { reasonToBypassAll } from '../runtime/bypass.ts'
import type { PayloadReads } from './framework.ts'
import type { Responder } from './responder.ts'

/** The part of an exchange that differs between REST and GraphQL. */
interface RouteExchange
  extends Omit<Exchange<Reason>, 'request' | 'priorReads' | 'reasonToBypass' | 'run'> {
  /** The route's own reason to go past the cache. Without one, Payload has authenticated the request. */
  readonly bypass: Reason | undefined
  /** Gives what holds the visitor's own filters. A date among them does not come from the clock. */
  filters(): unknown
  handle(reads?: PayloadReads): Promise<Response>
}

/** Answers one of Payload's requests, from the cache where that is safe. */
export function respond(responder: Responder, req: PayloadRequest, own: RouteExchange) {
  const { runtime, responses, auth, trackers } = responder
  return responses.respond({
    request: req,
    priorReads: auth.priorReadsOf(req),
    isHiddenFromCdn: () => Reflect.ownKeys(req.context).length > 0,
    reasonToBypass() {
      if (own.bypass) return own.bypass
      if (req.user) return 'signed in'
      if (req.responseHeaders?.keys().next().value) return 'an auth strategy set headers'
      return reasonToBypassAll(runtime, 'responses')
    },
    run(reads) {
      if (!reads) return own.handle()
      const tracker = runtime.cache.tracker()
      if (tracker) trackers.add(tracker)
      dedicateRequest(req, tracker)
      allowKeyedDates(tracker, own.filters())
      return own.handle(reads)
    },
    // A hook may have signed someone in.
    checkRequest: () => (req.user ? 'signed in' : undefined),
    corsHeaders: () => headersWithCors({ headers: new Headers(), req }),
    errorHeaders() {
      req.responseHeaders = new Headers(req.responseHeaders)
      return req.responseHeaders
    },
    ...own,
  })
}
