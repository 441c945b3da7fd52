import { isPromise } from '../../is-promise.ts'
import type {
  Adapter,
  Awaitable,
  Store,
  StoreConnection,
  StoreContext,
} from '../../store/contract.ts'
import { GLOBAL_EPOCH } from '../dependencies.ts'
import type { Events } from '../events.ts'
import type { Settings } from '../options.ts'
import { sendUntilDelivered, type WriteRoute } from '../writes/delivery.ts'
import {
  EVERYTHING,
  PendingInvalidations,
  type PendingWrite,
} from '../writes/pending-invalidations.ts'
import { Breaker } from './breaker.ts'
import { Deadlines } from './deadline.ts'
import { newBudget, WRITE_BUDGET_MS } from './timing.ts'

type StoreCall<T> = (store: Store) => Awaitable<T>

/**
 * The engine's only way to the store. Every call has a deadline, and none throws. Reads use `ask`,
 * which gives up at the first failure. Writes use `deliver`, which keeps trying.
 */
export class StoreLink {
  readonly #adapter: Adapter
  readonly #context: StoreContext
  readonly #events: Events
  readonly #deadlines: Deadlines
  readonly #pending: PendingInvalidations
  readonly #breaker: Breaker
  #store: Store | undefined
  #connection: StoreConnection | undefined
  #closing: Promise<void> | undefined
  /** How often the store may have gone back in time. Each time voids the answers on their way. */
  #rollbacks = 0

  constructor({ adapter, prefix, deadlineMs }: Settings, events: Events, newStamp: () => string) {
    this.#adapter = adapter
    this.#events = events
    this.#deadlines = new Deadlines(deadlineMs ?? adapter.deadlineMs ?? 250)
    this.#pending = new PendingInvalidations(adapter)
    this.#breaker = new Breaker({
      events,
      deadlines: this.#deadlines,
      pending: this.#pending,
      // An eventual store promises no bound, and a reset there is paid for by every location.
      resets: adapter.consistency !== 'eventual',
      probe: () => this.#probe(),
      keepAlive: adapter.waitUntil && ((work) => this.keepAlive(work)),
    })
    this.#context = {
      prefix,
      newStamp,
      report: (error) => events.emit('error', { operation: 'store', error }),
      suspect: (error) => this.#breaker.trip(error),
      distrust: () => {
        this.#rollbacks++
        this.#breaker.addPending(EVERYTHING)
      },
    }
  }

  /** Makes a call that the cache can do without. Gives `undefined` if it has no answer to trust. */
  ask<T>(operation: string, call: StoreCall<T>, tries = 2): Awaitable<T | undefined> {
    if (this.#closing || tries === 0) return undefined
    if (this.#breaker.open) return void this.#breaker.nudge()
    if (this.#pending.outstanding) return this.#askAfterPending(operation, call, tries)
    const rollbacks = this.#rollbacks
    const unlessVoid = (value: T) =>
      this.#rollbacks === rollbacks ? value : this.ask(operation, call, tries - 1)
    try {
      const answer = call(this.#open())
      if (!isPromise(answer)) return unlessVoid(answer)
      return this.#deadlines
        .watch(answer)
        .then(unlessVoid, (error) => this.#failed(operation, error))
    } catch (error) {
      return this.#failed(operation, error)
    }
  }

  /**
   * Makes a call that must not be lost, and says whether it arrived. The call must be harmless when
   * repeated, since it is sent again until it arrives or the budget is spent. After that,
   * `fallback` joins the pending invalidations, unless it is `null`.
   */
  async deliver(
    operation: string,
    call: StoreCall<unknown>,
    fallback: PendingWrite | null,
    budget = newBudget(),
  ): Promise<boolean> {
    const route: WriteRoute = {
      breaker: this.#breaker,
      deadlines: this.#deadlines,
      isClosed: () => this.#closing !== undefined,
      send: async () => (this.#closing ? this.#callAfterClose(call) : call(this.#open())),
    }
    if (await sendUntilDelivered(route, budget)) return true
    const { cause } = this.#breaker
    if (fallback && !this.#closing) {
      this.#breaker.addPending(fallback)
      void this.#breaker.probe()
    }
    this.#events.emit('error', { operation, error: fallback ? notDelivered(cause) : cause })
    return false
  }

  /** Gives a test that the store is in reach, and that nothing has become pending since now. */
  watchContinuity(): () => boolean {
    const { added } = this.#pending
    return () => this.#pending.added === added && !this.#breaker.open
  }

  /** Hands work to the runtime if the adapter has a way to, and says whether it did. */
  keepAlive(work: Promise<unknown>): boolean {
    if (!this.#adapter.waitUntil) return false
    try {
      this.#adapter.waitUntil(work)
      return true
    } catch (error) {
      this.#events.emit('error', { operation: 'waitUntil', error })
      return false
    }
  }

  close(): Promise<void> {
    this.#closing ??= this.#shutDown()
    return this.#closing
  }

  #open(): Store {
    this.#store ??= this.#adapter.open({
      ...this.#context,
      follow: (connection) => {
        this.#connection = connection
        this.#deadlines.follow(() => connection.received())
      },
    })
    return this.#store
  }

  #failed(operation: string, error: unknown): undefined {
    this.#breaker.trip(error)
    this.#events.emit('error', { operation, error })
  }

  async #askAfterPending<T>(
    operation: string,
    call: StoreCall<T>,
    tries: number,
  ): Promise<T | undefined> {
    try {
      await this.#deadlines.watch(this.#breaker.probe())
    } catch (error) {
      return this.#failed(operation, error)
    }
    return this.#pending.outstanding ? undefined : this.ask(operation, call, tries)
  }

  async #probe(): Promise<unknown> {
    const store = this.#open()
    const call = this.#pending.outstanding
      ? this.#pending.flush(store)
      : store.read(undefined, [GLOBAL_EPOCH])
    return Promise.all([call, this.#connection?.ping()])
  }

  /** A write that ends during shutdown still has to reach the servers that stay. */
  async #callAfterClose(call: StoreCall<unknown>): Promise<void> {
    const store = this.#adapter.open(this.#context)
    try {
      const sent = call(store)
      const patience = new Deadlines(Math.max(WRITE_BUDGET_MS, this.#deadlines.ms))
      if (isPromise(sent)) await patience.watch(sent)
    } finally {
      await this.#whileClosing(() => store.close?.())
    }
  }

  /** Makes a last try at the pending invalidations, and closes the store. */
  async #shutDown(): Promise<void> {
    this.#breaker.stop()
    if (this.#pending.outstanding) await this.#whileClosing(() => this.#pending.flush(this.#open()))
    await this.#whileClosing(() => this.#store?.close?.())
  }

  /** Waits for a step of closing within the deadline, and only reports its failure. */
  async #whileClosing(step: () => Awaitable<void>): Promise<void> {
    try {
      const done = step()
      if (isPromise(done)) await this.#deadlines.watch(done)
    } catch (error) {
      this.#events.emit('error', { operation: 'close', error })
    }
  }
}

function notDelivered(cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause)
  return new Error(
    `An invalidation has not reached the store. Other servers may give old answers until this process gets through or their entries expire. ${reason}`,
    { cause },
  )
}
