import type { Budget } from '../faults/timing.ts'
import { Waiters } from '../waiters.ts'

/**
 * A batch takes this many calls at most, and this many names beyond those of its first call. That
 * keeps a Redis script to a few milliseconds, so that other clients do not wait for it.
 */
const MAX_BATCH = 200

/** One writer's hold or invalidation. */
export interface WriteCall {
  readonly names: readonly string[]
  readonly budget: Budget
}

/** Sends a batch. It never rejects, and is harmless when it is repeated. */
export type Send<Result> = (budget: Budget) => Promise<Result>

interface Batch<Item, Result> {
  readonly calls: Item[]
  readonly names: Set<string>
  readonly maxNames: number
  readonly waiters: Waiters
  /** When it is to be sent, or sent again. */
  dueAt: number
  /** Set once it has been sent, after which it takes no more calls. */
  send?: Send<Result>
  outcome?: { readonly result: Result }
}

/** Merges the calls of many writers into batches, and sends those in order, one at a time. */
export class Batches<Item extends WriteCall, Result> {
  readonly #merge: (calls: readonly Item[]) => Send<Result>
  readonly #patienceMs: number
  readonly #queue: Batch<Item, Result>[] = []

  constructor(patienceMs: number, merge: (calls: readonly Item[]) => Send<Result>) {
    this.#patienceMs = patienceMs
    this.#merge = merge
  }

  get busy(): boolean {
    return this.#queue.length > 0
  }

  /** Gives the result of the call's batch. A new batch waits `delayMs` for more calls. */
  async add(call: Item, delayMs: number): Promise<Result> {
    const batch = this.#batchFor(call, delayMs)
    batch.calls.push(call)
    for (const name of call.names) batch.names.add(name)

    // On Workers a call vanishes with the request that sent it, so every writer is ready to send.
    while (!batch.outcome) {
      const first = this.#queue[0] as Batch<Item, Result>
      if (performance.now() >= first.dueAt) void this.#dispatch(first)
      await batch.waiters.wait(first.dueAt - performance.now())
    }
    return batch.outcome.result
  }

  #batchFor({ names }: Item, delayMs: number): Batch<Item, Result> {
    const last = this.#queue.at(-1)
    if (last && !last.send && last.calls.length < MAX_BATCH) {
      const added = names.filter((name) => !last.names.has(name))
      if (last.names.size + added.length <= last.maxNames) return last
    }
    const batch = {
      calls: [],
      names: new Set<string>(),
      maxNames: names.length + MAX_BATCH,
      waiters: new Waiters(),
      dueAt: performance.now() + delayMs,
    }
    this.#queue.push(batch)
    return batch
  }

  async #dispatch(batch: Batch<Item, Result>): Promise<void> {
    batch.send ??= this.#merge(batch.calls)
    batch.dueAt = performance.now() + this.#patienceMs
    // No writer may give up sooner than it would alone.
    const leftMs = Math.max(...batch.calls.map(({ budget }) => budget.leftMs))
    const budget = { leftMs }
    const result = await batch.send(budget)
    if (batch.outcome) return

    // The writers of later batches have waited through the same trouble, so it costs them too.
    if (budget.leftMs < leftMs) this.#charge(leftMs - budget.leftMs)
    batch.outcome = { result }
    this.#queue.shift()
    this.#queue[0]?.waiters.wakeAll()
    batch.waiters.wakeAll()
  }

  #charge(ms: number): void {
    for (const { calls } of this.#queue) for (const { budget } of calls) budget.leftMs -= ms
  }
}
