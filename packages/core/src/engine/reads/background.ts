import type { Link } from '../faults/link.ts'

/** Storing that goes on after its caller has the answer. */
export class Background {
  readonly #link: Link
  #pending = 0
  #onIdle: (() => void)[] = []

  constructor(link: Link) {
    this.#link = link
  }

  /** Takes work that never rejects. Gives it back if the runtime may not let it finish alone. */
  adopt(work: Promise<unknown>): Promise<unknown> | undefined {
    if (!this.#link.keepAlive(work)) return work
    this.#pending++
    void work.then(() => {
      if (--this.#pending === 0) for (const wake of this.#onIdle.splice(0)) wake()
    })
  }

  /** Lets what is being stored reach the store, for `ms` at most, and then closes the link. */
  async close(ms: number): Promise<void> {
    if (this.#pending > 0) {
      let timer: ReturnType<typeof setTimeout> | undefined
      await new Promise<void>((resolve) => {
        this.#onIdle.push(resolve)
        timer = setTimeout(resolve, ms)
      })
      clearTimeout(timer)
    }
    return this.#link.close()
  }
}
