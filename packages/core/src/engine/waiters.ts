/**
 * Lets one request wait for another. Workers may end a request without settling its promises, so
 * each waiter has a promise and a timer of its own.
 * @example while (!job.done) await waiters.wait(1000) // and elsewhere: waiters.wakeAll()
 */
export class Waiters {
  readonly #wakers = new Set<() => void>()

  /** Waits for `wakeAll`, or for `ms` at most. */
  async wait(ms: number): Promise<void> {
    let wake = () => {}
    const woken = new Promise<void>((resolve) => {
      wake = resolve
    })
    // Another request's wake-up is delivered late. If a timeout ran out meanwhile, Workers would
    // find nothing pending and cancel this request as hung. An interval stays pending.
    const timer = setInterval(wake, Math.ceil(ms))
    this.#wakers.add(wake)
    await woken
    this.#wakers.delete(wake)
    clearInterval(timer)
  }

  wakeAll(): void {
    for (const wake of this.#wakers) wake()
    this.#wakers.clear()
  }
}
