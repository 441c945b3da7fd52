import type { Awaitable, Consistency, Store } from '../../store/contract.ts'
import { GLOBAL_EPOCH, type Invalidation } from '../dependencies.ts'

/** A debt of more dependencies than this is paid by replacing the root stamp. */
const MAX_OWED = 1000

/** The same for an eventual store, which tends to bill each name as a write. */
const MAX_OWED_EVENTUALLY = 20

type Step = (store: Store) => Awaitable<unknown>

/** What a write leaves to be done if it cannot reach the store. */
export interface Owed extends Invalidation {
  /** Run after the invalidation. Of steps with one name, the last stands for all. */
  readonly steps?: readonly (readonly [name: string, step: Step])[]
}

export const EVERYTHING: Owed = { guards: [], targets: [GLOBAL_EPOCH] }

/** What this process has yet to tell the store. Each item has the number of its latest addition. */
export class Debt {
  /** How many additions there have been, and how many of them are known to have landed. */
  added = 0
  paid = 0
  readonly #adapter: { readonly consistency: Consistency }
  readonly #guards = new Map<string, number>()
  readonly #targets = new Map<string, number>()
  readonly #steps = new Map<string, Step>()

  constructor(adapter: { readonly consistency: Consistency }) {
    this.#adapter = adapter
  }

  get outstanding(): boolean {
    return this.paid < this.added
  }

  add({ guards, targets, steps = [] }: Owed): void {
    const number = ++this.added
    for (const name of guards) this.#guards.set(name, number)
    for (const name of targets) this.#targets.set(name, number)
    // Wrapped, so that a payment can tell the step that it ran from one added since.
    for (const [name, step] of steps) this.#steps.set(name, (store) => step(store))

    const limit = this.#adapter.consistency === 'eventual' ? MAX_OWED_EVENTUALLY : MAX_OWED
    if (this.#targets.size <= limit && this.#steps.size <= MAX_OWED) return
    for (const items of [this.#guards, this.#targets, this.#steps]) items.clear()
    this.#targets.set(GLOBAL_EPOCH, number)
  }

  /** Sends what is owed now. Payments may overlap, and what is added meanwhile stays owed. */
  async pay(store: Store): Promise<void> {
    const covered = this.added
    const steps = [...this.#steps]
    const all = { guards: [...this.#guards.keys()], targets: [...this.#targets.keys()] }
    const { guards, targets } = this.#targets.has(GLOBAL_EPOCH) ? EVERYTHING : all
    const perKey = this.#adapter.consistency === 'per-key'
    for (const names of perKey ? [guards, targets] : [[...guards, ...targets]]) {
      if (names.length > 0) await store.invalidate(names)
    }
    await Promise.all(steps.map(([, step]) => step(store)))

    for (const items of [this.#guards, this.#targets]) {
      for (const [name, number] of items) if (number <= covered) items.delete(name)
    }
    for (const [name, step] of steps) if (this.#steps.get(name) === step) this.#steps.delete(name)
    this.paid = Math.max(this.paid, covered)
  }
}
