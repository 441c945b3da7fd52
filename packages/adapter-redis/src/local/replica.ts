import {
  type Entry,
  GLOBAL_EPOCH,
  measure,
  type Reading,
  type StampState,
} from '@larder/core/adapter'
import { LRUCache } from 'lru-cache'

/** The part of the memory that stamps may take. */
const STAMP_SHARE = 0.25

/** What the LRU, a cell and its stamp cost beyond the name's text. */
const OVERHEAD_BYTES = 320

/**
 * The place for a stamp, reserved before it is fetched. Forgetting the dependency discards the
 * cell, so an answer that raced a change is written where nobody will look.
 */
export interface Cell {
  stamp: StampState
}

/** Entries and stamps in this process's memory, within a bound. */
export class Copies {
  readonly #maxEntryBytes: number
  readonly #entries: LRUCache<string, { entry: Entry; expiresAt: number }>
  readonly #cells: LRUCache<string, Cell>

  constructor(maxBytes: number) {
    this.#maxEntryBytes = Math.ceil(maxBytes * (1 - STAMP_SHARE))
    this.#entries = new LRUCache({ maxSize: this.#maxEntryBytes })
    this.#cells = new LRUCache({
      maxSize: Math.ceil(maxBytes * STAMP_SHARE),
      sizeCalculation: (_, name) => sizeOfName(name),
    })
  }

  /** Finds only what would be a fresh hit: for anything else, Redis may have a newer entry. */
  find(key: string, dependencies: readonly string[], now: number) {
    const kept = this.#entries.get(key)
    if (!kept || kept.expiresAt <= now) return undefined
    const { entry } = kept
    if (entry.freshUntil !== 0 && entry.freshUntil <= Date.now()) return undefined
    const stamps = new Array<string>(dependencies.length)
    for (let i = 0; i < stamps.length; i++) {
      const stamp = this.#cells.get(dependencies[i] as string)?.stamp
      if (stamp === undefined) return undefined
      if (stamp !== entry.stamps[i] && !entry.stamps.includes(stamp)) return undefined
      stamps[i] = stamp
    }
    return { entry, stamps } satisfies Reading
  }

  /** Says whether the entry fitted. */
  keep(key: string, entry: Entry, expiresAt: number): boolean {
    const size = sizeOfName(key) + (measure(entry, this.#maxEntryBytes) ?? Number.POSITIVE_INFINITY)
    if (size > this.#maxEntryBytes) return false
    this.#entries.set(key, { entry, expiresAt }, { size })
    return true
  }

  drop(key: string): void {
    this.#entries.delete(key)
  }

  reserve(dependencies: readonly string[]): Cell[] {
    return dependencies.map((name) => {
      const cell = this.#cells.get(name) ?? { stamp: undefined }
      this.#cells.set(name, cell)
      return cell
    })
  }

  forget(dependencies: readonly string[]): void {
    // The root also stands for changes too many to name, which leave its own stamp as it is.
    if (dependencies.includes(GLOBAL_EPOCH)) this.clear()
    else for (const name of dependencies) this.#cells.delete(name)
  }

  forgetUnless(dependency: string, stamp: StampState): void {
    if (this.#cells.peek(dependency)?.stamp !== stamp) this.#cells.delete(dependency)
  }

  clear(): void {
    this.#entries.clear()
    this.#cells.clear()
  }
}

function sizeOfName(name: string): number {
  return OVERHEAD_BYTES + 2 * name.length
}
