import type { AsyncLocalStorage } from 'node:async_hooks'
import { isInQuery } from '@larder/core/integration'
import type { Runtime } from '../../runtime/runtime.ts'
import { type Incoming, type Input, OPAQUE, readInput } from './inputs.ts'
import { isUnknownStorage, storedValues } from './storages.ts'

/** A response that depends on more of its request is unlikely ever to be asked for again. */
export const MAX_INPUTS = 32

/** What some code has read of a request. */
export class Watch {
  readonly req: Incoming
  /** Each value is from before the code could change it. */
  readonly inputs = new Map<Input, string | null>()
  /** Why the inputs do not tell the whole story, if they do not. */
  spoiledBy: string | undefined
  /** While it is paused, whatever reads the request is Payload or Larder, and does not count. */
  isPaused = false
  /** Is called before a read of `req.clone` counts. */
  onClone: (() => void) | undefined
  readonly #runtime: Runtime
  /** Taken now, since Next.js itself reads a storage for each property of its request. */
  readonly #storages: ReturnType<typeof storedValues>
  #originReads = 0

  constructor(req: Incoming, runtime: Runtime) {
    this.req = req
    this.#runtime = runtime
    this.#storages = storedValues(req.headers)
  }

  /** Gives `false` if the input's value has more in it than a key can hold. */
  read(input: Input): boolean {
    if (this.isPaused) return true
    if (input === 'header:origin') this.#originReads++
    if (!this.inputs.has(input)) {
      if (this.inputs.size >= MAX_INPUTS) this.markUncacheable('read too much of the request')
      else this.inputs.set(input, this.paused(readInput, this.req, input))
    }
    return input.startsWith('header:') || this.inputs.get(input) !== OPAQUE
  }

  readStorage(storage: AsyncLocalStorage<unknown>): void {
    const { settings } = this.#runtime
    if (this.isPaused || settings.responses?.ignoreAsyncStorage) return
    const shape = this.#storages.get(storage)?.shape
    if (!shape && !this.paused(isUnknownStorage, storage)) return
    // The store's and the database's clients read their host's storages, which shape no result.
    if (this.paused(isInQuery)) return
    if (!shape || !this.read(`storage:${shape}`)) this.markUncacheable('read an AsyncLocalStorage')
  }

  markUncacheable(reason: string): void {
    if (!this.isPaused) this.spoiledBy ??= reason
  }

  /** Makes one synchronous call whose reads do not count. */
  paused<Args extends unknown[], T>(call: (...args: Args) => T, ...args: Args): T {
    const { isPaused } = this
    this.isPaused = true
    try {
      return call(...args)
    } finally {
      this.isPaused = isPaused
    }
  }

  /** Payload reads `Origin` once for its CORS headers, which are made anew for each request. */
  excuseCors(): void {
    if (--this.#originReads === 0) this.inputs.delete('header:origin')
  }
}
