/** The characters that all hints together may hold. */
const CAPACITY = 4_000_000

/** What a hint and each of its names cost beyond their text, in the same unit. */
const OVERHEAD = 50

/**
 * Remembers the dependencies of an entry that its callers do not name, so that the next read can
 * fetch their stamps in the same round trip. A wrong or lost hint costs a second trip, no more.
 */
export class Hints {
  // Two generations: when the newer is full the older is dropped, and hints in use move up.
  #newer = new Map<string, readonly string[]>()
  #older = new Map<string, readonly string[]>()
  #size = 0

  get(slot: string): readonly string[] | undefined {
    // Even an empty Map would hash the key.
    const hint = this.#newer.size > 0 ? this.#newer.get(slot) : undefined
    if (hint || this.#older.size === 0) return hint
    const old = this.#older.get(slot)
    if (old) this.set(slot, old)
    return old
  }

  set(slot: string, dependencies: readonly string[]): void {
    this.#older.delete(slot)
    if (dependencies.length === 0) return void this.#newer.delete(slot)
    if (this.#size > CAPACITY / 2) {
      this.#older = this.#newer
      this.#newer = new Map()
      this.#size = 0
    }
    this.#newer.set(slot, dependencies)
    this.#size += slot.length + OVERHEAD
    for (const name of dependencies) this.#size += name.length + OVERHEAD
  }
}
