import type { RememberOptions } from '@larder/core'
import type { HttpReason } from './reasons.ts'
import type { ObservedRequest } from './request/framework.ts'
import type { PriorReads } from './request/prior-reads.ts'
import type { RequestReads } from './request/request-reads.ts'

/** One request, and how to answer it without a cache. `Reason` lists the caller's own reasons. */
export interface Exchange<Reason extends string = never> {
  readonly request: ObservedRequest
  /** What `ResponseCache.begin` gave for this request. Without it, nothing is served or stored. */
  readonly priorReads: PriorReads<Reason> | undefined
  /** The leading segments of the key. */
  readonly route: string
  /** Logs and events show these two in place of the key. They may hold a visitor's text. */
  readonly label: string
  readonly detail?: string
  /** JSON that the response depends on besides the URL, such as the body of a POST. */
  readonly keyData?: unknown
  readonly options?: Pick<RememberOptions, 'ttl' | 'tags'> | undefined
  /** Only a real GET may get a 304, or be kept by a CDN. */
  readonly isGet: boolean

  /** Is asked first. A request with a user must give a reason, or it gets the visitors' response. */
  reasonToBypass(): Reason | HttpReason | undefined
  /** Whether the key holds something that a CDN cannot see, so that none may keep the response. */
  isHiddenFromCdn?(): boolean
  /** Runs the handler. If `reads` is given, the handler has to run inside `reads.record`. */
  run(reads?: RequestReads<Reason>): Promise<Response>
  /** These two are asked after the handler, for a reason not to store what it made. */
  checkRequest?(): Reason | undefined
  checkBody?(body: string): Reason | undefined

  /** The CORS headers that the framework gives this request. They are not stored. */
  corsHeaders?(): Headers
  /** Puts them back. Leave it out if the framework adds them after the cache anyway. */
  addCors?(headers: Headers): void
  /** The headers that the framework will add to the response that it makes of a thrown error. */
  errorHeaders?(): Headers
}
