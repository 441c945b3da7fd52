import type { Events } from '../events.ts'
import {
  EVERYTHING,
  type PendingInvalidations,
  type PendingWrite,
} from '../writes/pending-invalidations.ts'
import { type Deadlines, MAX_DEADLINES } from './deadline.ts'
import { OUTAGE_MS, sleep, TICK_MS } from './timing.ts'

/** Before an outage, a refused probe and an unanswered one are repeated after these times. */
const RETRY_MS = 2 * TICK_MS
const RESEND_MS = 5 * TICK_MS

interface BreakerOptions {
  readonly events: Events
  readonly deadlines: Deadlines
  readonly pending: PendingInvalidations
  /** Whether an outage replaces the global epoch. */
  readonly resets: boolean
  /** Reaches the store and sends what is pending. It may take any time, and rejects if it fails. */
  probe(): Promise<unknown>
  /** Hands work to the runtime, where there is a way to. */
  readonly keepAlive: ((work: Promise<unknown>) => void) | undefined
}

/** Lasts from a failure until the store has answered a probe and no invalidation is pending. */
interface Incident {
  readonly startedAt: number
  /** Running time since a probe got through, and how much of that was silence or refusals. */
  waitedMs: number
  failingMs: number
  /** Set in an outage, which ends once `pending.delivered` has reached this number. */
  endsAt?: number | undefined
  probe?: { readonly done: Promise<void>; readonly sentAt: number; settled: boolean }
  refusedSinceTick: boolean
  activity: number
  scheduledAt: number
  timers: ReturnType<typeof setTimeout>[]
}

/**
 * A circuit breaker. Any failure opens it, so that reads stop waiting for the store, and the first
 * probe that gets through closes it. If probes keep failing it declares an outage. Any server may
 * then have given up an invalidation, so the breaker stays open until the global epoch is replaced.
 */
export class Breaker {
  /** Whether a call has failed, and no probe has got through since. */
  open = false
  /** The latest failure. */
  cause: unknown
  /** How many times it has closed. */
  closings = 0
  readonly #options: BreakerOptions
  #incident: Incident | undefined
  #stopped = false

  constructor(options: BreakerOptions) {
    this.#options = options
  }

  get inOutage(): boolean {
    return this.#incident?.endsAt !== undefined
  }

  trip(cause: unknown): void {
    this.open = true
    this.cause = cause
    if (!this.#incident) this.#begin()
  }

  /** Adds a pending invalidation, and probes until it is delivered, even with no traffic. */
  addPending(write: PendingWrite): void {
    this.#options.pending.add(write)
    if (!this.#incident) this.#begin()
  }

  /** Probes now, or joins the probe under way. Never rejects, and may never settle. */
  async probe(): Promise<void> {
    const incident = this.#incident
    if (!incident) return
    this.nudge()
    if (!incident.probe || incident.probe.settled) this.#send(incident)
    await incident.probe?.done
  }

  /** Does the work of an overdue timer, since on Workers a timer ends with its request. */
  nudge(): void {
    const incident = this.#incident
    if (!incident || this.#stopped || performance.now() - incident.scheduledAt <= 2 * TICK_MS)
      return
    // The event loop may only have been blocked, so silence counts for nothing here.
    if (incident.refusedSinceTick) this.#count(incident)
    this.#carryOn(incident)
    this.#keepAlive(incident)
  }

  stop(): void {
    this.#stopped = true
    if (this.#incident) cancelTimers(this.#incident)
  }

  #begin(): void {
    const incident: Incident = {
      startedAt: performance.now(),
      waitedMs: 0,
      failingMs: 0,
      refusedSinceTick: false,
      activity: this.#options.deadlines.activity,
      scheduledAt: 0,
      timers: [],
    }
    this.#incident = incident
    this.#schedule(incident)
    // The first probe waits a moment, since the adapter may be in the middle of a call.
    queueMicrotask(() => incident.probe || this.#send(incident))
    this.#keepAlive(incident)
  }

  /** A serverless runtime has to stay until the trouble is over or is an outage. */
  #keepAlive(incident: Incident): void {
    const undecided = () => incident === this.#incident && !this.inOutage && !this.#stopped
    const untilDecided = async () => {
      while (undecided()) await sleep(TICK_MS)
    }
    if (undecided()) this.#options.keepAlive?.(untilDecided())
  }

  #schedule(incident: Incident): void {
    if (this.#stopped) return
    const timer = setTimeout(() => {
      cancelTimers(incident)
      this.#count(incident)
      this.#carryOn(incident)
    }, TICK_MS)
    timer.unref?.()
    // A nudge leaves the first timer running, or a busy process could put off its tick for ever.
    clearTimeout(incident.timers[1])
    incident.timers = [...incident.timers.slice(0, 1), timer]
    incident.scheduledAt = performance.now()
  }

  #count(incident: Incident): void {
    const { deadlines, pending, events, resets } = this.#options
    // This uses the counts of the previous tick, so that I/O has been read since the time ran out.
    const overdue =
      incident.failingMs >= OUTAGE_MS || incident.waitedMs >= OUTAGE_MS * MAX_DEADLINES
    const { activity } = deadlines
    if (activity === incident.activity || incident.refusedSinceTick) incident.failingMs += TICK_MS
    incident.waitedMs += TICK_MS
    incident.activity = activity
    incident.refusedSinceTick = false
    if (!overdue || this.inOutage) return

    if (resets) pending.add(EVERYTHING)
    incident.endsAt = pending.added
    if (!this.open) this.trip(new Error('The store gives no answer.'))
    events.emit('outage', { error: this.cause })
  }

  #carryOn(incident: Incident): void {
    this.#schedule(incident)
    const { probe } = incident
    const beforeOutage = probe?.settled ? RETRY_MS : RESEND_MS
    const pauseMs = this.inOutage ? Math.min(this.#options.deadlines.ms, OUTAGE_MS) : beforeOutage
    if (!probe || performance.now() - probe.sentAt >= pauseMs) this.#send(incident)
  }

  /** A probe has no deadline, because even a late answer shows that the store is there. */
  #send(incident: Incident): void {
    if (this.#stopped || incident !== this.#incident) return
    const settle = (judge: () => void) => {
      probe.settled = true
      if (incident === this.#incident) judge()
    }
    const done = this.#options.probe().then(
      () => settle(() => this.#answered(incident)),
      (error) => settle(() => this.#refused(incident, error)),
    )
    const probe = { done, sentAt: performance.now(), settled: false }
    incident.probe = probe
    this.#options.keepAlive?.(this.#options.deadlines.watch(done).catch(() => {}))
  }

  #refused(incident: Incident, error: unknown): void {
    incident.refusedSinceTick = true
    this.trip(error)
  }

  #answered(incident: Incident): void {
    const { pending, events } = this.#options
    // A probe that was sent before the outage has not replaced the global epoch.
    const closes = pending.delivered >= (incident.endsAt ?? 0)
    const recovers = closes && this.inOutage
    if (closes) {
      this.open = false
      this.closings++
      incident.endsAt = undefined
      incident.waitedMs = incident.failingMs = 0
    }
    if (!pending.outstanding) {
      cancelTimers(incident)
      this.#incident = undefined
    } else if (incident.probe?.settled) this.#send(incident)
    if (recovers) events.emit('recovery', { duration: performance.now() - incident.startedAt })
  }
}

function cancelTimers(incident: Incident): void {
  for (const timer of incident.timers.splice(0)) clearTimeout(timer)
}
