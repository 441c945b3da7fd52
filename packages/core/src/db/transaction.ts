/** Tracks the writes of one transaction, so that none can end after its keys were invalidated. */
export class Transaction {
  readonly #writes: Promise<unknown>[] = []
  #open = true

  track<T>(write: () => Promise<T>): Promise<T> {
    if (!this.#open) {
      throw new Error('The transaction has ended. Await every ctx.db call inside its handler.')
    }
    const work = write()
    this.#writes.push(work)
    return work
  }

  /** Takes no more writes, and waits for those under way, as after a `Promise.all` that threw. */
  async close(): Promise<void> {
    this.#open = false
    await Promise.allSettled(this.#writes)
  }
}
