import { HELD, type StampState } from '@larder/core/adapter'
import { LRUCache } from 'lru-cache'

/** The heap that the LRU's tables and a record take for one item, beside its text. */
export const ITEM_BYTES = 200

/** Stamps, which may be evicted, and the holds on them, which may not. */
export class StampTable {
  readonly #stamps: LRUCache<string, string>
  readonly #holds = new Map<string, { dependencies: readonly string[]; lapsesAt: number }>()
  /** How many holds there are on each dependency that has any. */
  readonly #counts = new Map<string, number>()
  /** No hold lapses before this, so until then none has to be looked at. */
  #nextLapse = Number.POSITIVE_INFINITY

  constructor(maxSize: number) {
    this.#stamps = new LRUCache({
      maxSize,
      sizeCalculation: (stamp, name) => ITEM_BYTES + 2 * (name.length + stamp.length),
    })
  }

  /** Given `create`, fills in the stamps that are missing. */
  read(dependencies: readonly string[], create?: () => string): StampState[] {
    if (this.#holds.size > 0) this.#dropLapsedHolds()
    const states = new Array<StampState>(dependencies.length)
    for (let i = 0; i < states.length; i++) {
      const name = dependencies[i] as string
      let state = this.#holds.size > 0 && this.#counts.has(name) ? HELD : this.#stamps.get(name)
      if (state === undefined && create) {
        state = create()
        this.#stamps.set(name, state)
      }
      states[i] = state
    }
    return states
  }

  invalidate(dependencies: Iterable<string>): void {
    for (const name of dependencies) this.#stamps.delete(name)
  }

  hold(id: string, dependencies: readonly string[], ttl: number): void {
    this.release(id)
    const lapsesAt = Date.now() + ttl
    this.#holds.set(id, { dependencies: [...dependencies], lapsesAt })
    for (const name of dependencies) this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1)
    this.#nextLapse = Math.min(this.#nextLapse, lapsesAt)
  }

  release(id: string): void {
    this.#dropLapsedHolds()
    this.#lift(id)
  }

  #lift(id: string): void {
    for (const name of this.#holds.get(id)?.dependencies ?? []) {
      const others = (this.#counts.get(name) ?? 0) - 1
      if (others > 0) this.#counts.set(name, others)
      else this.#counts.delete(name)
    }
    this.#holds.delete(id)
  }

  #dropLapsedHolds(): void {
    const now = Date.now()
    if (now < this.#nextLapse) return
    this.#nextLapse = Number.POSITIVE_INFINITY
    for (const [id, { dependencies, lapsesAt }] of this.#holds) {
      if (lapsesAt > now) {
        this.#nextLapse = Math.min(this.#nextLapse, lapsesAt)
        continue
      }
      this.invalidate(dependencies)
      this.#lift(id)
    }
  }
}
