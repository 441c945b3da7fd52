import { LRUCache } from 'lru-cache'
import type { Entry } from '../../store/contract.ts'
import { measure } from '../../value/measure.ts'
import type { Secrets } from '../../value/secrets.ts'

/** What the LRU and a record take for one entry. */
const RECORD_BYTES = 400

/** A decoded entry, which nobody changes. */
export interface KeptEntry {
  readonly entry: Entry
  /** The dependencies that `entry.stamps` belong to, in order. */
  readonly names: readonly string[]
  /** By this process's clock, in epoch milliseconds. */
  readonly until: number
  /** Set if the entry is in this process alone. */
  readonly secrets: Secrets | undefined
}

/**
 * The entries that this process has at hand, within a bound. Their stamps are checked in the store
 * before each use, so they are as fresh as any other.
 */
export class Kept {
  readonly #maxBytes: number
  #entries: LRUCache<string, KeptEntry> | undefined

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes
  }

  /** Finds an entry only if it begins with these dependencies. */
  get(slot: string, dependencies: readonly string[]): KeptEntry | undefined {
    const kept = this.#entries?.get(slot)
    if (!kept) return undefined
    if (kept.until <= Date.now()) return void this.drop(slot)
    for (let i = 0; i < dependencies.length; i++) if (kept.names[i] !== dependencies[i]) return
    return kept
  }

  /** Says whether the entry fitted. */
  set(slot: string, kept: KeptEntry): boolean {
    if (this.#maxBytes === 0) return false
    this.#entries ??= new LRUCache({ maxSize: this.#maxBytes })
    if (this.#entries.peek(slot)?.entry === kept.entry) return true
    const { entry, names, secrets } = kept
    // Twice for the names and stamps, since an adapter may keep them in its own form beside these.
    const rest = 2 * (measure([slot, names, entry.stamps, secrets]) ?? 0)
    const size = RECORD_BYTES + rest + (measure(entry.value) ?? this.#maxBytes)
    this.#entries.set(slot, kept, { size })
    return size <= this.#maxBytes
  }

  drop(slot: string): void {
    this.#entries?.delete(slot)
  }
}
