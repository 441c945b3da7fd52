import type { Adapter, Awaitable, Store } from '../../store/contract.ts'
import { GLOBAL_EPOCH, type Invalidation, inOrder } from '../dependencies.ts'

/** When more dependencies than this are pending, the global epoch is replaced instead. */
const MAX_PENDING = 1000

/** The limit is lower on an eventual store, which tends to bill each name as a write. */
const MAX_PENDING_EVENTUALLY = 20

type StoreStep = (store: Store) => Awaitable<unknown>

/** Calls that follow an invalidation, such as lifting a hold. The last of each name is enough. */
export type FollowUps = readonly (readonly [name: string, step: StoreStep])[]

export function runAll(store: Store, steps: FollowUps): Promise<unknown> {
  return Promise.all(steps.map(([, step]) => step(store)))
}

/** What is left to do of a write that did not reach the store. */
export interface PendingWrite extends Invalidation {
  readonly steps?: FollowUps
}

export const EVERYTHING: PendingWrite = { epochs: [], targets: [GLOBAL_EPOCH] }

/**
 * The invalidations that this process has failed to deliver. The breaker's probes send them, and
 * until one succeeds the process serves no entry, since any might be one that they would drop.
 */
export class PendingInvalidations {
  /** Writes are numbered as they are added. All up to `delivered` have reached the store. */
  added = 0
  delivered = 0
  readonly #adapter: Adapter
  /** These two give each dependency the number of the latest write that named it. */
  readonly #epochs = new Map<string, number>()
  readonly #targets = new Map<string, number>()
  readonly #steps = new Map<string, StoreStep>()

  constructor(adapter: Adapter) {
    this.#adapter = adapter
  }

  get outstanding(): boolean {
    return this.delivered < this.added
  }

  add({ epochs, targets, steps = [] }: PendingWrite): void {
    const number = ++this.added
    for (const name of epochs) this.#epochs.set(name, number)
    for (const name of targets) this.#targets.set(name, number)
    // Each step gets a new function, so that `flush` can tell the one that it ran from a later one.
    for (const [name, step] of steps) this.#steps.set(name, (store) => step(store))

    const limit = this.#adapter.consistency === 'eventual' ? MAX_PENDING_EVENTUALLY : MAX_PENDING
    if (this.#targets.size <= limit && this.#steps.size <= MAX_PENDING) return
    for (const items of [this.#epochs, this.#targets, this.#steps]) items.clear()
    this.#targets.set(GLOBAL_EPOCH, number)
  }

  /** Sends all that is pending now. Flushes may overlap, and what is added meanwhile stays. */
  async flush(store: Store): Promise<void> {
    const covered = this.added
    const steps = [...this.#steps]
    const all = { epochs: [...this.#epochs.keys()], targets: [...this.#targets.keys()] }
    const { epochs, targets } = this.#targets.has(GLOBAL_EPOCH) ? EVERYTHING : all
    for (const names of inOrder(this.#adapter, epochs, targets)) await store.invalidate(names)
    await runAll(store, steps)

    for (const items of [this.#epochs, this.#targets]) {
      for (const [name, number] of items) if (number <= covered) items.delete(name)
    }
    for (const [name, step] of steps) if (this.#steps.get(name) === step) this.#steps.delete(name)
    this.delivered = Math.max(this.delivered, covered)
  }
}
