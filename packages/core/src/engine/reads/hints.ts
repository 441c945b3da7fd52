import { LRUCache } from 'lru-cache'

/** The characters that all hints together may hold. */
const CAPACITY = 4_000_000

/** What a hint and each of its names cost beyond their text, in the same unit. */
const OVERHEAD = 50

/**
 * Remembers the dependencies of an entry that its callers do not name, so that the next read can
 * fetch their stamps in the same round trip. A wrong or lost hint costs a second trip, no more.
 */
export class Hints {
  readonly #bySlot = new LRUCache<string, readonly string[]>({
    maxSize: CAPACITY,
    sizeCalculation: (names, slot) =>
      names.reduce((size, name) => size + name.length + OVERHEAD, slot.length + OVERHEAD),
  })

  get(slot: string): readonly string[] | undefined {
    // Even an empty cache would hash the key.
    return this.#bySlot.size > 0 ? this.#bySlot.get(slot) : undefined
  }

  set(slot: string, dependencies: readonly string[]): void {
    if (dependencies.length > 0) this.#bySlot.set(slot, dependencies)
    else this.#bySlot.delete(slot)
  }
}
