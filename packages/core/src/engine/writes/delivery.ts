import type { Breaker } from '../faults/breaker.ts'
import { type Deadlines, LateAnswer } from '../faults/deadline.ts'
import { type Budget, costOfSilence, sleep, TICK_MS } from '../faults/timing.ts'

/** After `close` there are no probes to wait for, so a write that is refused pauses this long. */
const PAUSE_AFTER_CLOSE_MS = 5 * TICK_MS

export interface WriteRoute {
  readonly breaker: Breaker
  readonly deadlines: Deadlines
  isClosed(): boolean
  send(): Promise<unknown>
}

interface Attempt {
  readonly afterClose: boolean
  /** Settles once the attempt has arrived, failed or passed its deadline. */
  readonly judged: Promise<void>
  failure?: { readonly late: boolean; readonly closings: number }
  refused?: boolean
  waitedMs: number
}

/** Sends a write until one attempt has arrived, which gives true, or the budget is spent. */
export async function sendUntilDelivered(route: WriteRoute, budget: Budget): Promise<boolean> {
  const { breaker, deadlines } = route
  if (breaker.inOutage) budget.leftMs = 0
  if (breaker.open && budget.leftMs <= 0 && !route.isClosed()) return false

  // A late answer to any attempt still counts.
  let delivered = false
  let wake = () => {}

  function begin(): Attempt {
    const sent = route.send().then(
      () => {
        delivered = true
        wake()
      },
      (error) => {
        attempt.refused = true
        throw error
      },
    )
    const judged = deadlines.watch(sent).catch((error) => {
      if (!delivered) breaker.trip(error)
      attempt.failure = { late: error instanceof LateAnswer, closings: breaker.closings }
    })
    const attempt: Attempt = { afterClose: route.isClosed(), judged, waitedMs: 0 }
    return attempt
  }

  /** Another attempt helps only once a probe has got through, or `close` has cut this one off. */
  function shouldResend({ afterClose, failure, refused, waitedMs }: Attempt): boolean {
    if (afterClose) return refused === true && waitedMs >= PAUSE_AFTER_CLOSE_MS
    return failure !== undefined && (route.isClosed() || breaker.closings !== failure.closings)
  }

  const startedAt = performance.now()
  let attempt = begin()
  await attempt.judged
  if (delivered) return true
  const tookMs = Math.min(performance.now() - startedAt, deadlines.ms)
  budget.leftMs -= attempt.failure?.late ? costOfSilence(deadlines.ms) : tookMs

  for (; !delivered && budget.leftMs > 0; budget.leftMs -= TICK_MS) {
    if (shouldResend(attempt)) attempt = begin()
    await new Promise<void>((resolve) => {
      wake = resolve
      void sleep(TICK_MS).then(resolve)
    })
    attempt.waitedMs += TICK_MS
    breaker.nudge()
  }
  return delivered
}
