import { Waiters } from '@larder/core/adapter'

/** A put that takes longer than this may have ended with its request, and others go ahead. */
const LEASE_MS = 2000

/**
 * This isolate's writes to one stamp, one at a time. Invalidations are numbered, and one is made by
 * any put that began after it was asked for, so those that wait together share a put.
 */
export class Account {
  /** Why the last put failed. */
  failure = 'KV gave no answer.'
  readonly #waiters = new Waiters()
  #asked = 0
  #made = 0
  #leaseEndsAt = 0
  #retryAt = 0

  get owes(): boolean {
    return !this.hasMade(this.#asked)
  }

  get busy(): boolean {
    return Date.now() < this.#leaseEndsAt
  }

  /** When the next put may begin, unless the one under way ends sooner. */
  get readyAt(): number {
    return Math.max(this.#leaseEndsAt, this.#retryAt)
  }

  get ready(): boolean {
    return Date.now() >= this.readyAt
  }

  /** Gives the number of a new invalidation. */
  ask(): number {
    return ++this.#asked
  }

  hasMade(number: number): boolean {
    return this.#made >= number
  }

  /** Takes the turn to put, and gives the number of the last invalidation that the put covers. */
  begin(): number {
    this.#leaseEndsAt = Date.now() + LEASE_MS
    return this.#asked
  }

  succeed(covered: number): void {
    this.#made = Math.max(this.#made, covered)
    this.#end()
  }

  fail(error: unknown, pauseMs: number): void {
    this.#retryAt = Date.now() + pauseMs
    this.failure = String(error)
    this.#end()
  }

  /** Waits until a put ends or the next may begin. */
  wait(): Promise<void> {
    return this.#waiters.wait(this.readyAt - Date.now())
  }

  #end(): void {
    this.#leaseEndsAt = 0
    this.#waiters.wakeAll()
  }
}
