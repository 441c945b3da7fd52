import { send, type UpstashClient, type UpstashCommand } from './client.ts'

/**
 * Knows whether a replica may answer this process.
 *
 * Each response carries a sync token, and a replica catches up to the token in a request before it
 * answers. But the SDK keeps the token of whichever response came last, which may be that of a
 * slow read from before a write, the app's own included. Tokens cannot be put in order, so this
 * remembers one that is known to cover every invalidation so far.
 */
export class UpstashSession {
  readonly #client: UpstashClient
  #invalidations = 0
  #covering: string | undefined

  constructor(client: UpstashClient) {
    this.#client = client
  }

  /** Whether a command sent now would see every invalidation of this process on any replica. */
  get isCaughtUp(): boolean {
    const token = this.#client.readYourWritesSyncToken
    return this.#invalidations === 0 || (Boolean(token) && token === this.#covering)
  }

  /** The command must be one that the primary runs, unless `isCaughtUp`. */
  async send(command: UpstashCommand, { invalidates = false } = {}): Promise<unknown> {
    const before = this.#invalidations
    let token: string | undefined
    try {
      const answer = await send(this.#client, command)
      // An invalidation that ended meanwhile may have run after this command.
      if (before === this.#invalidations) token = this.#client.readYourWritesSyncToken
      return answer
    } finally {
      if (invalidates) this.#invalidations++
      if (invalidates || token) this.#covering = token
    }
  }
}
