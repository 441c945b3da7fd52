import { HELD, parseStamp, type StampState, type StoreContext } from '@larder/core/adapter'
import type { IsolateState } from './isolate.ts'
import { type Item, newItem } from './item.ts'
import { limitBehind, WRITE_INTERVAL_MS } from './limits.ts'
import type { Namespace } from './namespace.ts'
import type { Overlay } from './overlay.ts'
import { PutQueue } from './put-queue.ts'

/** A stamp cannot be extended without a write, which would drop its entries. So it lives long. */
const STAMP_TTL_MS = 30 * 86_400_000

const QUOTA_PAUSE_MS = 30_000

/** Keeps retries of earlier failures well within one request's operations. */
const MAX_RETRIES_PER_CALL = 10

const MAX_PENDING = 5000

/**
 * Writes stamps. KV has no atomic operation, so two rules replace one. Every put carries a new
 * stamp, even a retry, so a put that arrives late invalidates and revives nothing. And no stamp is
 * used before KV has taken it, so a later invalidation always overwrites it.
 */
export class StampWriter {
  readonly #namespace: Namespace
  readonly #overlay: Overlay
  readonly #queues: Map<string, PutQueue>
  readonly #context: StoreContext

  constructor(namespace: Namespace, state: IsolateState, context: StoreContext) {
    this.#namespace = namespace
    this.#overlay = state.stamps
    this.#queues = state.queues
    this.#context = context
  }

  /** A stamp whose invalidation has yet to reach KV reads as held. */
  stateOf(name: string, stored?: Item): StampState {
    return this.#queues.get(name)?.isPending ? HELD : parseStamp(this.#overlay.latest(name, stored))
  }

  /** Creates a stamp that KV did not show, or shares the one that this isolate is creating. */
  async create(name: string, ttl: number): Promise<StampState> {
    const known = this.stateOf(name)
    if (known) return known
    const queue = this.#queueOf(name)
    if (queue.busy) {
      await queue.wait()
      return this.stateOf(name)
    }
    const covered = queue.begin()
    try {
      await this.#put(name, Math.max(ttl, STAMP_TTL_MS))
      queue.succeed(covered)
      return this.stateOf(name)
    } catch (error) {
      queue.fail(error, 0)
      const limit = limitBehind(error)
      if (!limit) throw error
      // Another isolate has just written this stamp, and a later read will find it.
      if (limit === 'rate') return HELD
      return void this.#context.report(error)
    } finally {
      this.#tidy(name)
    }
  }

  /** If too many invalidations are pending, has the engine invalidate everything instead. */
  boundPending(): void {
    if (this.#queues.size < MAX_PENDING) return
    this.#queues.clear()
    this.#context.distrust()
  }

  /**
   * Makes an invalidation pending, and puts a new stamp if KV may take one. Gives `undefined` if
   * that worked, and otherwise a function that keeps trying for a given time.
   */
  async replace(name: string): Promise<((patienceMs: number) => Promise<void>) | undefined> {
    const queue = this.#queueOf(name)
    const number = queue.request()
    if (queue.ready) await this.#attempt(name, queue)
    if (queue.hasDelivered(number)) return undefined

    return async (patienceMs) => {
      const giveUpAt = Date.now() + patienceMs
      while (!queue.hasDelivered(number)) {
        if (Date.now() > giveUpAt || (!queue.busy && queue.readyAt > giveUpAt)) {
          throw new Error(`An invalidation has not reached KV and is owed. ${queue.failure}`)
        }
        await (queue.ready ? this.#attempt(name, queue) : queue.wait())
      }
    }
  }

  /** Tries again what earlier requests could not invalidate. Never rejects. */
  retryPending(): Promise<unknown> | undefined {
    const attempts: Promise<void>[] = []
    for (const [name, queue] of this.#queues) {
      this.#tidy(name)
      if (queue.isPending && queue.ready) attempts.push(this.#attempt(name, queue))
      if (attempts.length === MAX_RETRIES_PER_CALL) break
    }
    return attempts.length > 0 ? Promise.all(attempts) : undefined
  }

  #queueOf(name: string): PutQueue {
    const queue = this.#queues.get(name) ?? new PutQueue()
    this.#queues.set(name, queue)
    return queue
  }

  /** Forgets the queue of a stamp that needs nothing more. */
  #tidy(name: string): void {
    const queue = this.#queues.get(name)
    if (queue && !queue.isPending && !queue.busy) this.#queues.delete(name)
  }

  async #attempt(name: string, queue: PutQueue): Promise<void> {
    const covered = queue.begin()
    try {
      await this.#put(name, STAMP_TTL_MS).catch((error) => {
        if (limitBehind(error) !== 'quota') throw error
        // Deletes have a quota of their own, and a missing stamp is a miss too.
        return this.#delete(name)
      })
      queue.succeed(covered)
      this.#tidy(name)
    } catch (error) {
      // The jitter keeps isolates that were refused together from coming back together.
      const interval = WRITE_INTERVAL_MS * (1.05 + Math.random() / 5)
      queue.fail(error, limitBehind(error) === 'quota' ? QUOTA_PAUSE_MS : interval)
    }
  }

  async #put(name: string, ttl: number): Promise<void> {
    const item = newItem(this.#context.newStamp(), ttl)
    await this.#namespace.put(name, item)
    this.#overlay.remember(name, item, this.#namespace.spreadMs)
  }

  async #delete(name: string): Promise<void> {
    const nothing = newItem('', 0)
    await this.#namespace.delete(name)
    this.#overlay.remember(name, nothing, this.#namespace.spreadMs)
  }
}
