import { GLOBAL_EPOCH, L1, measure, type Reading, type StampState } from '@larder/core/adapter'
import { LRUCache } from 'lru-cache'

/** The part of the memory that stamps may take. */
const STAMP_SHARE = 0.25

/** What the LRU, a cell and its stamp cost beyond the name's text. */
const OVERHEAD_BYTES = 320

/**
 * The place for a stamp, reserved before it is fetched. Forgetting the dependency discards the
 * cell, so an answer that raced a change is written where nobody will look.
 */
export interface StampCell {
  stamp: StampState
}

/** The local tier's copy of a part of Redis: an L1 of entries, and the stamps to check them by. */
export class LocalReplica {
  readonly entries: L1
  readonly #cells: LRUCache<string, StampCell>

  constructor(maxBytes: number) {
    const entryBytes = Math.ceil(maxBytes * (1 - STAMP_SHARE))
    this.entries = new L1(
      entryBytes,
      ({ entry }, key) => sizeOfName(key) + (measure(entry, entryBytes) ?? Infinity),
    )
    this.#cells = new LRUCache({
      maxSize: Math.ceil(maxBytes * STAMP_SHARE),
      sizeCalculation: (_, name) => sizeOfName(name),
    })
  }

  /** Finds only what would be a fresh hit: for anything else, Redis may have a newer entry. */
  find(key: string, dependencies: readonly string[], now: number) {
    const entry = this.entries.get(key, now)?.entry
    if (!entry) return undefined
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

  reserve(dependencies: readonly string[]): StampCell[] {
    return dependencies.map((name) => {
      const cell = this.#cells.get(name) ?? { stamp: undefined }
      this.#cells.set(name, cell)
      return cell
    })
  }

  forget(dependencies: readonly string[]): void {
    // A message names the global epoch for changes too many to list, and its stamp may not change.
    if (dependencies.includes(GLOBAL_EPOCH)) this.clear()
    else for (const name of dependencies) this.#cells.delete(name)
  }

  forgetUnless(dependency: string, stamp: StampState): void {
    if (this.#cells.peek(dependency)?.stamp !== stamp) this.#cells.delete(dependency)
  }

  clear(): void {
    this.entries.clear()
    this.#cells.clear()
  }
}

function sizeOfName(name: string): number {
  return OVERHEAD_BYTES + 2 * name.length
}
