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
import { deliver, type Route } from '../writes/delivery.ts'
import { Debt, EVERYTHING, type Owed } from '../writes/pending-invalidations.ts'
import { Breaker } from './breaker.ts'
import { Deadlines } from './deadline.ts'
import { newBudget, WRITE_BUDGET_MS } from './timing.ts'

type Call<T> = (store: Store) => Awaitable<T>

/** The only way to the store. Every call has a deadline, and none throws. */
export class Link {
  readonly #adapter: Adapter
  readonly #context: StoreContext
  readonly #events: Events
  readonly #deadlines: Deadlines
  readonly #debt: Debt
  readonly #breaker: Breaker
  #store: Store | undefined
  #connection: StoreConnection | undefined
  #closing: Promise<void> | undefined
  /** Changes when the store may have gone back in time, so that an answer from before can be told. */
  #epoch = 0

  constructor({ adapter, prefix, deadlineMs }: Settings, events: Events, newStamp: () => string) {
    this.#adapter = adapter
    this.#events = events
    this.#deadlines = new Deadlines(deadlineMs ?? adapter.deadlineMs ?? 250)
    this.#debt = new Debt(adapter)
    this.#breaker = new Breaker({
      events,
      deadlines: this.#deadlines,
      debt: this.#debt,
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
        this.#epoch++
        this.#breaker.owe(EVERYTHING)
      },
    }
  }

  /** A call that the cache can do without. Gives `undefined` if no answer can be believed. */
  ask<T>(operation: string, call: Call<T>, tries = 2): Awaitable<T | undefined> {
    if (this.#closing || tries === 0) return undefined
    if (this.#breaker.open) return void this.#breaker.nudge()
    if (this.#debt.outstanding) return this.#askOncePaid(operation, call, tries)
    const epoch = this.#epoch
    const believe = (value: T) =>
      this.#epoch === epoch ? value : this.ask(operation, call, tries - 1)
    try {
      const answer = call(this.#open())
      if (!isPromise(answer)) return believe(answer)
      return this.#deadlines.watch(answer).then(believe, (error) => this.#failed(operation, error))
    } catch (error) {
      return this.#failed(operation, error)
    }
  }

  /**
   * A call that must not be lost, and is harmless when repeated. It is sent again until it lands or
   * the budget is spent. From then on `owed` stands in for it, and this process reads no entry
   * before that has landed. With `null`, nothing is owed. Says whether it has landed.
   */
  async tell(
    operation: string,
    call: Call<unknown>,
    owed: Owed | null = EVERYTHING,
    budget = newBudget(),
  ): Promise<boolean> {
    const route: Route = {
      breaker: this.#breaker,
      deadlines: this.#deadlines,
      isClosed: () => this.#closing !== undefined,
      send: async () => (this.#closing ? this.#callAfterClose(call) : call(this.#open())),
    }
    if (await deliver(route, budget)) return true
    const { cause } = this.#breaker
    if (owed && !this.#closing) {
      this.#breaker.owe(owed)
      void this.#breaker.probe()
    }
    this.#events.emit('error', { operation, error: owed ? notLanded(cause) : cause })
    return false
  }

  /** Gives a check that the store is in reach, and has had no outage and no distrust since now. */
  watchContinuity(): () => boolean {
    const { added } = this.#debt
    return () => this.#debt.added === added && !this.#breaker.open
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

  async #askOncePaid<T>(operation: string, call: Call<T>, tries: number): Promise<T | undefined> {
    try {
      await this.#deadlines.watch(this.#breaker.probe())
    } catch (error) {
      return this.#failed(operation, error)
    }
    return this.#debt.outstanding ? undefined : this.ask(operation, call, tries)
  }

  async #probe(): Promise<unknown> {
    const store = this.#open()
    const call = this.#debt.outstanding
      ? this.#debt.pay(store)
      : store.read(undefined, [GLOBAL_EPOCH])
    return Promise.all([call, this.#connection?.ping()])
  }

  /** A write that ends during shutdown still has to reach the servers that stay. */
  async #callAfterClose(call: Call<unknown>): Promise<void> {
    const store = this.#adapter.open(this.#context)
    try {
      const sent = call(store)
      const patience = new Deadlines(Math.max(WRITE_BUDGET_MS, this.#deadlines.ms))
      if (isPromise(sent)) await patience.watch(sent)
    } finally {
      await this.#close(store)
    }
  }

  /** Makes a last try at what is owed. */
  async #shutDown(): Promise<void> {
    this.#breaker.stop()
    try {
      if (this.#debt.outstanding) await this.#deadlines.watch(this.#debt.pay(this.#open()))
    } catch (error) {
      this.#events.emit('error', { operation: 'close', error })
    }
    await this.#close(this.#store)
  }

  async #close(store: Store | undefined): Promise<void> {
    try {
      const closed = store?.close?.()
      if (isPromise(closed)) await this.#deadlines.watch(closed)
    } catch (error) {
      this.#events.emit('error', { operation: 'close', error })
    }
  }
}

function notLanded(cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause)
  return new Error(
    `An invalidation has not reached the store. Other servers may give old answers until this process gets through or their entries expire. ${reason}`,
    { cause },
  )
}
