import { HELD, parseStamp, type StampState, type StoreContext } from '@larder/core/adapter'
import type { IsolateState } from './isolate.ts'
import { type Item, newItem } from './item.ts'
import { limitBehind, WRITE_INTERVAL_MS } from './limits.ts'
import type { Namespace } from './namespace.ts'
import type { Overlay } from './overlay.ts'
import type { Ledger } from './pending-invalidations.ts'
import type { Account } from './put-queue.ts'

/** A stamp cannot be extended without a write, which would drop its entries. So it lives long. */
const STAMP_TTL_MS = 30 * 86_400_000

const QUOTA_PAUSE_MS = 30_000

/** Keeps retries of earlier failures well within one request's operations. */
const MAX_RETRIES_PER_CALL = 10

const MAX_OWED = 5000

/**
 * Writes stamps. KV has no atomic operation, so two rules stand in for one. Every put carries a
 * new stamp, even a retry: a put that arrives late then invalidates, and revives nothing. And no
 * stamp is used before KV has taken it: a later invalidation then always lands on top of it.
 */
export class Stamps {
  readonly #namespace: Namespace
  readonly #overlay: Overlay
  readonly #ledger: Ledger
  readonly #context: StoreContext

  constructor(namespace: Namespace, state: IsolateState, context: StoreContext) {
    this.#namespace = namespace
    this.#overlay = state.stamps
    this.#ledger = state.ledger
    this.#context = context
  }

  /** A stamp whose invalidation has yet to reach KV reads as held. */
  stateOf(name: string, stored?: Item): StampState {
    return this.#ledger.owes(name) ? HELD : parseStamp(this.#overlay.latest(name, stored))
  }

  /** Creates a stamp that KV did not show, or shares the one that this isolate is creating. */
  async create(name: string, ttl: number): Promise<StampState> {
    const known = this.stateOf(name)
    if (known) return known
    const account = this.#ledger.open(name)
    if (account.busy) {
      await account.wait()
      return this.stateOf(name)
    }
    const covered = account.begin()
    try {
      await this.#put(name, Math.max(ttl, STAMP_TTL_MS))
      account.succeed(covered)
      return this.stateOf(name)
    } catch (error) {
      account.fail(error, 0)
      const limit = limitBehind(error)
      if (!limit) throw error
      // Another isolate has just written this stamp, and a later read will find it.
      if (limit === 'rate') return HELD
      return void this.#context.report(error)
    } finally {
      this.#ledger.tidy(name)
    }
  }

  /** Makes room in the ledger, if need be, by having the engine invalidate everything instead. */
  boundLedger(): void {
    if (this.#ledger.size < MAX_OWED) return
    this.#ledger.clear()
    this.#context.distrust()
  }

  /**
   * Owes an invalidation from now on, and puts a new stamp if KV may take one. Gives `undefined`
   * if that worked, and else a function that keeps trying for as long as it is told.
   */
  async replace(name: string): Promise<((patienceMs: number) => Promise<void>) | undefined> {
    const account = this.#ledger.open(name)
    const number = account.ask()
    if (account.ready) await this.#attempt(name, account)
    if (account.hasMade(number)) return undefined

    return async (patienceMs) => {
      const giveUpAt = Date.now() + patienceMs
      while (!account.hasMade(number)) {
        if (Date.now() > giveUpAt || (!account.busy && account.readyAt > giveUpAt)) {
          throw new Error(`An invalidation has not reached KV and is owed. ${account.failure}`)
        }
        await (account.ready ? this.#attempt(name, account) : account.wait())
      }
    }
  }

  /** Tries again what earlier requests could not invalidate. Never rejects. */
  retryOwed(): Promise<unknown> | undefined {
    const due = this.#ledger.due(MAX_RETRIES_PER_CALL)
    if (due.length === 0) return undefined
    return Promise.all(due.map(([name, account]) => this.#attempt(name, account)))
  }

  async #attempt(name: string, account: Account): Promise<void> {
    const covered = account.begin()
    try {
      await this.#put(name, STAMP_TTL_MS).catch((error) => {
        if (limitBehind(error) !== 'quota') throw error
        // Deletes have a quota of their own, and a missing stamp is a miss too.
        return this.#delete(name)
      })
      account.succeed(covered)
      this.#ledger.tidy(name)
    } catch (error) {
      // The jitter keeps isolates that were refused together from coming back together.
      const interval = WRITE_INTERVAL_MS * (1.05 + Math.random() / 5)
      account.fail(error, limitBehind(error) === 'quota' ? QUOTA_PAUSE_MS : interval)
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
