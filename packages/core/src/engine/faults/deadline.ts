/** A deadline is counted in this many ticks. */
const TICKS = 5

/** However busy the store is with other answers, a call waits this many deadlines at most. */
export const MAX_DEADLINES = 8

interface TimedCall {
  readonly startedAt: number
  readonly expire: (error: Error) => void
  /** Ticks since the call began, and since the store last showed progress towards its answer. */
  age: number
  silence: number
  /** The counts of answers and of bytes at its last tick. */
  answers: number
  bytes: number
  timer: ReturnType<typeof setTimeout> | undefined
}

/** What a call fails with when the store has been silent for too long. */
export class LateAnswer extends Error {}

/**
 * Bounds the wait for a silent store. Time is counted in ticks of a timer, so a blocked event loop
 * or a frozen process adds one tick however long it lasts. A tick in which bytes arrived, or the
 * answer to an earlier call, is not silence: the answer is in a queue that moves.
 */
export class Deadlines {
  readonly ms: number
  readonly #tickMs: number
  readonly #calls = new Set<TimedCall>()
  #received: (() => number) | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #bytes = 0
  #answers = 0
  #lastAnsweredStart = 0

  constructor(ms: number) {
    this.ms = ms
    this.#tickMs = ms / TICKS
  }

  /**
   * Call this for a store that keeps a connection. Its process outlives requests, so all calls can
   * share one timer. Otherwise each has its own, because on Workers a timer ends with its request.
   */
  follow(received: () => number): void {
    this.#received = received
  }

  /** Changes whenever anything arrives from the store. */
  get activity(): number {
    return this.#answers + (this.#received?.() ?? 0)
  }

  /** Settles as `work` does, or rejects with a `LateAnswer`. The work itself goes on. */
  watch<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const call = this.#begin(reject)
      work.then(
        (value) => {
          this.#answers++
          this.#lastAnsweredStart = call.startedAt
          this.#end(call)
          resolve(value)
        },
        (error) => {
          this.#end(call)
          reject(error)
        },
      )
    })
  }

  #begin(expire: TimedCall['expire']): TimedCall {
    // The shared timer may be about to fire, and that tick must not count.
    const age = this.#timer ? -1 : 0
    if (this.#received && !this.#timer) {
      this.#bytes = this.#received()
      this.#timer = setTimeout(() => this.#tickAll(), this.#tickMs)
    }
    const call: TimedCall = {
      startedAt: performance.now(),
      expire,
      age,
      silence: age,
      answers: this.#answers,
      bytes: this.#bytes,
      timer: undefined,
    }
    if (this.#received) this.#calls.add(call)
    else this.#tickAlone(call)
    return call
  }

  #end(call: TimedCall): void {
    if (call.timer) clearTimeout(call.timer)
    this.#calls.delete(call)
  }

  #tickAlone(call: TimedCall): void {
    call.timer = setTimeout(() => this.#tick(call) && this.#tickAlone(call), this.#tickMs)
  }

  #tickAll(): void {
    this.#bytes = this.#received?.() ?? 0
    for (const call of this.#calls) if (!this.#tick(call)) this.#calls.delete(call)
    const busy = this.#calls.size > 0
    this.#timer = busy ? setTimeout(() => this.#tickAll(), this.#tickMs) : undefined
  }

  /** Says whether the call has time left. */
  #tick(call: TimedCall): boolean {
    // Answers to later calls prove nothing: they may come from another shard.
    const earlier = this.#lastAnsweredStart <= call.startedAt + this.#tickMs
    const moving = call.bytes !== this.#bytes || (call.answers !== this.#answers && earlier)
    call.bytes = this.#bytes
    call.answers = this.#answers
    call.silence = moving ? 0 : call.silence + 1
    if (++call.age < TICKS * MAX_DEADLINES && call.silence < TICKS) return true

    // After a blocked event loop, timers run before I/O. One more turn lets a waiting answer in.
    call.timer = setTimeout(() => {
      call.expire(new LateAnswer(`The store gave no answer within ${this.ms} ms.`))
    }, 0)
    return false
  }
}
