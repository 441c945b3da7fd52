/**
 * Keeps calls in the order in which they were made, although some wait for the store first. With
 * nobody ahead, a call starts at once.
 */
export class CallQueue {
  #last: Promise<void> | undefined

  /** The next call may start when `work` calls `pass`, or else when it settles. */
  async run<Result>(work: (pass: () => void) => Promise<Result>): Promise<Result> {
    const ahead = this.#last
    let pass = () => {}
    const passed = new Promise<void>((resolve) => {
      pass = () => {
        if (this.#last === passed) this.#last = undefined
        resolve()
      }
    })
    this.#last = passed
    try {
      if (ahead) await ahead
      return await work(pass)
    } finally {
      pass()
    }
  }

  /** Runs something once all that was sent before has reached the driver. */
  after(action: () => void): void {
    if (this.#last) void this.#last.then(action)
    else action()
  }
}
