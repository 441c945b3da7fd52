/**
 * A reader has to declare an outage before a writer gives up, after two seconds. That takes it a
 * deadline and one second, and this interval fits in what is left, whatever the deadline is.
 */
const CHECK_EVERY_MS = 200

/**
 * A Redis that answers reads and refuses writes is refusing other servers' invalidations, and its
 * stamps are no longer true. So unless Redis has just taken a write, a read brings along one that
 * changes nothing, and fails with it. No timer is involved, so an idle process sends nothing.
 */
export class WriteCheck {
  /** When the last check that passed was sent. */
  #passedAt = Number.NEGATIVE_INFINITY
  #pending: { readonly sentAt: number; readonly answer: Promise<unknown> } | undefined

  get isDue(): boolean {
    return !isRecent(this.#passedAt)
  }

  /** Runs a command that includes a write. */
  async by<T>(send: () => Promise<T>): Promise<T> {
    const sentAt = performance.now()
    const answer = await send()
    this.#passedAt = Math.max(this.#passedAt, sentAt)
    return answer
  }

  /** Waits for a read and for a separate write, which the reads of one moment share. */
  async beside<T>(read: Promise<T>, write: () => Promise<unknown>): Promise<T> {
    if (!this.#pending || !isRecent(this.#pending.sentAt)) {
      const pending = { sentAt: performance.now(), answer: this.by(write) }
      this.#pending = pending
      pending.answer.catch(() => {
        if (this.#pending === pending) this.#pending = undefined
      })
    }
    return (await Promise.all([read, this.#pending.answer]))[0]
  }
}

function isRecent(time: number): boolean {
  return performance.now() - time < CHECK_EVERY_MS
}
