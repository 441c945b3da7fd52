import { Waiters } from '@larder/core/adapter'

/** A put that takes longer than this may have ended with its request, and others go ahead. */
const LEASE_MS = 2000

/**
 * Lets this isolate put one stamp once at a time. Invalidations are numbered, and each is delivered
 * by any put that began after it was requested, so those that wait together share a put.
 */
export class PutQueue {
  /** Why the last put failed. */
  failure = 'KV gave no answer.'
  readonly #waiters = new Waiters()
  #requested = 0
  #delivered = 0
  #leaseEndsAt = 0
  #retryAt = 0

  get isPending(): boolean {
    return !this.hasDelivered(this.#requested)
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
  request(): number {
    return ++this.#requested
  }

  hasDelivered(number: number): boolean {
    return this.#delivered >= number
  }

  /** Begins a put, and gives the number of the last invalidation that it covers. */
  begin(): number {
    this.#leaseEndsAt = Date.now() + LEASE_MS
    return this.#requested
  }

  succeed(covered: number): void {
    this.#delivered = Math.max(this.#delivered, covered)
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
