import type { StoreLink } from '../faults/link.ts'
import { Waiters } from '../waiters.ts'

/** Counts the entries that are still being stored after their callers have the answer. */
export class Background {
  readonly #link: StoreLink
  readonly #untilIdle = new Waiters()
  #pending = 0

  constructor(link: StoreLink) {
    this.#link = link
  }

  /** Takes work that never rejects. Gives it back to be awaited if the runtime may cut it off. */
  adopt(work: Promise<unknown>): Promise<unknown> | undefined {
    if (!this.#link.keepAlive(work)) return work
    this.#pending++
    void work.then(() => {
      if (--this.#pending === 0) this.#untilIdle.wakeAll()
    })
  }

  /** Lets what is being stored reach the store, for `ms` at most, and then closes the link. */
  async close(ms: number): Promise<void> {
    if (this.#pending > 0) await this.#untilIdle.wait(ms)
    return this.#link.close()
  }
}
