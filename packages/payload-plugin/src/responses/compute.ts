import { allowKeyedDates } from '../database/computations/time-filters.ts'
import { dedicateRequest } from '../database/request/local-api.ts'
import { type Answer, isJson, reasonNotToStore, toAnswer } from './answer.ts'
import { type Exchange, type Outcome, outcomeOf } from './exchange.ts'
import { freshnessOf } from './freshness.ts'
import type { Watch } from './request/watch.ts'
import type { Responder } from './responder.ts'

/** Runs the handler as the present computation, and spoils that unless the result may be reused. */
export async function compute(
  { runtime, computations }: Responder,
  exchange: Exchange,
  watch: Watch,
): Promise<Answer | Outcome> {
  const { req } = exchange
  const computation = runtime.cache.tracker()
  const markUncacheable = (reason: string | undefined) =>
    reason && computation?.markUncacheable(reason)
  if (computation) computations.add(computation)
  dedicateRequest(req, computation)
  allowKeyedDates(computation, exchange.filters())

  const startedAt = Date.now()
  const outcome = await outcomeOf(() => exchange.run(watch))
  if ('error' in outcome) {
    // Payload makes the response to an error later, with hooks that no watch sees.
    markUncacheable('error')
    return outcome
  }
  const { response } = outcome
  noteVary(response, watch)
  const seconds = freshnessOf(response.headers)
  markUncacheable(
    watch.spoiledBy ?? reasonNotToStore(response) ?? (req.user ? 'signed in' : undefined),
  )
  // A hook may have cut its work short for a visitor who has left.
  if (req.signal?.aborted) markUncacheable('aborted')
  if (seconds === 0) markUncacheable('Cache-Control')
  if (!isJson(response)) {
    markUncacheable('not JSON')
    return outcome
  }
  const answer = await toAnswer(response, req)
  if (answer.cors) watch.excuseCors()
  markUncacheable(exchange.reject?.(answer.body))
  if (!Number.isFinite(seconds)) return answer
  computation?.add({ stamps: new Map(), expiresAt: startedAt + seconds * 1000 })
  return { ...answer, madeAt: startedAt }
}

/** A hook may name a header that reached it by a way that no watch sees. */
function noteVary({ headers }: Response, watch: Watch): void {
  watch.isPaused = false
  const vary = headers.get('vary')?.toLowerCase() ?? ''
  for (const name of vary.match(/[\w!#$%&'*+.^`|~-]+/g) ?? []) {
    if (name === '*') watch.markUncacheable('Vary: *')
    else watch.read(`header:${name}`)
  }
  watch.isPaused = true
}
