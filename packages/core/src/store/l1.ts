import { LRUCache } from 'lru-cache'
import type { Entry } from './contract.ts'

/** `until` is the time of expiry, by the clock that is passed to `get`. */
export interface L1Item {
  readonly entry: Entry
  readonly until: number
}

/**
 * Holds decoded entries in this process, within a bound, and drops the least recently used. It
 * knows nothing of stamps, so check an entry's stamps before serving it.
 *
 * @example
 * const l1 = new L1(1_000_000, ({ entry }) => measure(entry))
 * l1.set(key, { entry, until: Date.now() + ttl })
 */
export class L1<Item extends L1Item = L1Item> {
  readonly #maxBytes: number
  readonly #sizeOf: (item: Item, key: string) => number | undefined
  readonly #max: number
  /** Created by the first `set`, so that an L1 that is never used costs a read nothing. */
  #items: LRUCache<string, Item> | undefined

  constructor(maxBytes: number, sizeOf: (item: Item, key: string) => number | undefined, max = 0) {
    this.#maxBytes = maxBytes
    this.#sizeOf = sizeOf
    this.#max = max
  }

  get(key: string, now?: number): Item | undefined {
    const item = this.#items?.get(key)
    // Expiry is checked here, because lru-cache's own clock stands still on Workers.
    return item && item.until <= (now ?? Date.now()) ? void this.delete(key) : item
  }

  /** Says whether the item fitted. One that does not fit still removes the key's earlier item. */
  set(key: string, item: Item): boolean {
    if (this.#maxBytes === 0) return false
    this.#items ??= new LRUCache({ max: this.#max, maxSize: this.#maxBytes })
    if (this.#items.peek(key)?.entry === item.entry) return true
    const size = Math.min(this.#sizeOf(item, key) ?? Infinity, this.#maxBytes + 1)
    this.#items.set(key, item, { size })
    return size <= this.#maxBytes
  }

  delete(key: string): void {
    this.#items?.delete(key)
  }

  clear(): void {
    this.#items?.clear()
  }
}
