// A cache of whole HTTP responses. `response-cache.ts` is the main flow, and `reasons.ts` lists why a
// response is not stored.

export type { CdnSettings } from './cdn.ts'
export type { Exchange } from './exchange.ts'
export { readBody } from './read-body.ts'
export { HTTP_REASONS, type HttpReason } from './reasons.ts'
export { membersOf } from './request/accessors.ts'
export type { Framework } from './request/framework.ts'
export { type HeaderRead, startObserving } from './request/headers-class.ts'
export type { PriorReads } from './request/prior-reads.ts'
export type { RequestReads } from './request/request-reads.ts'
export { ResponseCache, type ResponseCacheOptions } from './response-cache.ts'
