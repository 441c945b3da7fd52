import type { Events } from '../events.ts'
import { type Debt, EVERYTHING, type Owed } from '../writes/pending-invalidations.ts'
import { type Deadlines, MAX_DEADLINES } from './deadline.ts'
import { OUTAGE_MS, TICK_MS, tick } from './timing.ts'

/** Before an outage, the wait after a probe that was refused, and for one that is unanswered. */
const RETRY_MS = 2 * TICK_MS
const RESEND_MS = 5 * TICK_MS

export interface BreakerOptions {
  readonly events: Events
  readonly deadlines: Deadlines
  readonly debt: Debt
  /** Whether an outage replaces the root stamp. */
  readonly resets: boolean
  /** Reaches the store and pays the debt. It may take any time, and rejects if it fails. */
  probe(): Promise<unknown>
  /** Hands work to the runtime, where there is a way to. */
  readonly keepAlive: ((work: Promise<unknown>) => void) | undefined
}

/** From a failure or a debt until the store has answered a probe and nothing is owed. */
interface Spell {
  readonly startedAt: number
  /** Running time without a probe getting through, and how much of it was silence or refusals. */
  waitedMs: number
  failingMs: number
  /** Set in an outage: how much of the debt must be paid to end it. */
  endsAt?: number | undefined
  probe?: { readonly done: Promise<void>; readonly sentAt: number; settled: boolean }
  refusedSinceTick: boolean
  activity: number
  scheduledAt: number
  timers: ReturnType<typeof setTimeout>[]
}

/**
 * Tells short trouble from an outage. Any failure opens it, so that reads stop waiting for the
 * store, and the first probe that gets through closes it. Only when probes keep failing is there an
 * outage, in which any server may have given up an invalidation.
 */
export class Breaker {
  /** Whether a call has failed, and no probe has got through since. */
  open = false
  /** The latest failure. */
  cause: unknown
  /** How many times it has closed. */
  closings = 0
  readonly #options: BreakerOptions
  #spell: Spell | undefined
  #stopped = false

  constructor(options: BreakerOptions) {
    this.#options = options
  }

  get inOutage(): boolean {
    return this.#spell?.endsAt !== undefined
  }

  trip(cause: unknown): void {
    this.open = true
    this.cause = cause
    if (!this.#spell) this.#begin()
  }

  /** Has something sent as soon as the store takes it, with or without traffic. */
  owe(owed: Owed): void {
    this.#options.debt.add(owed)
    if (!this.#spell) this.#begin()
  }

  /** Probes now, or joins the probe under way. Never rejects, and may never settle. */
  async probe(): Promise<void> {
    const spell = this.#spell
    if (!spell) return
    this.nudge()
    if (!spell.probe || spell.probe.settled) this.#send(spell)
    await spell.probe?.done
  }

  /** Stands in for a timer that is overdue: on Workers, timers end with the request that set them. */
  nudge(): void {
    const spell = this.#spell
    if (!spell || this.#stopped || performance.now() - spell.scheduledAt <= 2 * TICK_MS) return
    // The event loop may only have been blocked, so silence counts for nothing here.
    if (spell.refusedSinceTick) this.#count(spell)
    this.#carryOn(spell)
    this.#keepAlive(spell)
  }

  stop(): void {
    this.#stopped = true
    if (this.#spell) cancelTimers(this.#spell)
  }

  #begin(): void {
    const spell: Spell = {
      startedAt: performance.now(),
      waitedMs: 0,
      failingMs: 0,
      refusedSinceTick: false,
      activity: this.#options.deadlines.activity,
      scheduledAt: 0,
      timers: [],
    }
    this.#spell = spell
    this.#schedule(spell)
    // Later, since the adapter may be in the middle of a call.
    queueMicrotask(() => spell.probe || this.#send(spell))
    this.#keepAlive(spell)
  }

  /** A serverless runtime has to stay until the trouble is over or is an outage. */
  #keepAlive(spell: Spell): void {
    const undecided = () => spell === this.#spell && !this.inOutage && !this.#stopped
    const untilDecided = async () => {
      while (undecided()) await tick()
    }
    if (undecided()) this.#options.keepAlive?.(untilDecided())
  }

  #schedule(spell: Spell): void {
    if (this.#stopped) return
    const timer = setTimeout(() => {
      cancelTimers(spell)
      this.#count(spell)
      this.#carryOn(spell)
    }, TICK_MS)
    timer.unref?.()
    // The first stays when a nudge adds one, or a busy process could put off its tick for ever.
    clearTimeout(spell.timers[1])
    spell.timers = [...spell.timers.slice(0, 1), timer]
    spell.scheduledAt = performance.now()
  }

  #count(spell: Spell): void {
    const { deadlines, debt, events, resets } = this.#options
    // Judged a tick late, so that I/O has been read since the time ran out.
    const overdue = spell.failingMs >= OUTAGE_MS || spell.waitedMs >= OUTAGE_MS * MAX_DEADLINES
    const { activity } = deadlines
    if (activity === spell.activity || spell.refusedSinceTick) spell.failingMs += TICK_MS
    spell.waitedMs += TICK_MS
    spell.activity = activity
    spell.refusedSinceTick = false
    if (!overdue || this.inOutage) return

    if (resets) debt.add(EVERYTHING)
    spell.endsAt = debt.added
    if (!this.open) this.trip(new Error('The store gives no answer.'))
    events.emit('outage', { error: this.cause })
  }

  #carryOn(spell: Spell): void {
    this.#schedule(spell)
    const { probe } = spell
    const beforeOutage = probe?.settled ? RETRY_MS : RESEND_MS
    const pauseMs = this.inOutage ? Math.min(this.#options.deadlines.ms, OUTAGE_MS) : beforeOutage
    if (!probe || performance.now() - probe.sentAt >= pauseMs) this.#send(spell)
  }

  /** A probe has no deadline: however late its answer, the store is there. */
  #send(spell: Spell): void {
    if (this.#stopped || spell !== this.#spell) return
    const settle = (judge: () => void) => {
      probe.settled = true
      if (spell === this.#spell) judge()
    }
    const done = this.#options.probe().then(
      () => settle(() => this.#answered(spell)),
      (error) => settle(() => this.#refused(spell, error)),
    )
    const probe = { done, sentAt: performance.now(), settled: false }
    spell.probe = probe
    this.#options.keepAlive?.(this.#options.deadlines.watch(done).catch(() => {}))
  }

  #refused(spell: Spell, error: unknown): void {
    spell.refusedSinceTick = true
    this.trip(error)
  }

  #answered(spell: Spell): void {
    const { debt, events } = this.#options
    // A probe from before the outage has not replaced the root stamp.
    const closes = debt.paid >= (spell.endsAt ?? 0)
    const recovers = closes && this.inOutage
    if (closes) {
      this.open = false
      this.closings++
      spell.endsAt = undefined
      spell.waitedMs = spell.failingMs = 0
    }
    if (!debt.outstanding) {
      cancelTimers(spell)
      this.#spell = undefined
    } else if (spell.probe?.settled) this.#send(spell)
    if (recovers) events.emit('recovery', { duration: performance.now() - spell.startedAt })
  }
}

function cancelTimers(spell: Spell): void {
  for (const timer of spell.timers.splice(0)) clearTimeout(timer)
}
