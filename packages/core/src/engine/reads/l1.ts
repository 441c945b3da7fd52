import { L1, type L1Item } from '../../store/l1.ts'
import { measure } from '../../value/measure.ts'
import type { Secrets } from '../../value/secrets.ts'

/** What the LRU and a record take for one entry. */
const RECORD_BYTES = 400

export interface L1Entry extends L1Item {
  /** The dependencies that `entry.stamps` belong to, in order. */
  readonly names: readonly string[]
  /** Set if the entry has secrets, and so is in this process alone. */
  readonly secrets: Secrets | undefined
}

/** The engine asks the store for an entry's stamps before each use, so its L1 is never stale. */
export function createL1(maxBytes: number): L1<L1Entry> {
  return new L1(maxBytes, ({ entry, names, secrets }, slot) => {
    // The names and stamps count twice, since an adapter may keep them in its own form as well.
    const rest = 2 * (measure([slot, names, entry.stamps, secrets]) ?? 0)
    return RECORD_BYTES + rest + (measure(entry.value) ?? maxBytes)
  })
}
