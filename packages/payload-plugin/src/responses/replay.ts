import type { AuthStrategyResult } from 'payload'
import type { Authenticate } from '../database/request/strategies.ts'

/**
 * `cacheGraphQL` has to authenticate a request to know whether it may answer, and Payload's handler
 * then sets the same request up again. A strategy must not run twice: it may use up a nonce, or take
 * a header out. So the second time each gives its first result, on the request as it left it.
 */
export class Replay {
  readonly #req: object
  readonly #state: () => string
  readonly #results: AuthStrategyResult[] = []
  #finished: { state: string; properties: object } | undefined
  #isReplaying = false
  #next = 0

  /** `state` differs if the app's code between the two has changed what a strategy could see. */
  constructor(req: object, state: () => string) {
    this.#req = req
    this.#state = state
  }

  /** Call once the request has been set up for the first time. */
  finish(): void {
    this.#finished = { state: this.#state(), properties: { ...this.#req } }
  }

  async around(run: Authenticate): Promise<AuthStrategyResult> {
    if (!this.#finished) return this.#record(run)
    if (this.#next === 0 && this.#state() === this.#finished.state) {
      this.#isReplaying = true
      const { properties } = this.#finished
      for (const name of Object.keys(properties)) {
        Reflect.set(this.#req, name, Reflect.get(properties, name))
      }
    }
    const result = this.#results[this.#next++]
    return this.#isReplaying && result ? { ...result } : run()
  }

  async #record(run: Authenticate): Promise<AuthStrategyResult> {
    try {
      const result = await run()
      // Payload changes the result in place.
      this.#results.push({ ...result })
      return result
    } catch (error) {
      // Payload has logged the error, and goes on to the next strategy.
      this.#results.push({ user: null })
      throw error
    }
  }
}
