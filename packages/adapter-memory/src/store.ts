import {
  copy,
  decodeEntry,
  type Entry,
  encodeEntry,
  L1,
  measure,
  type Store,
  type StoreContext,
} from '@larder/core/adapter'
import { ITEM_BYTES, StampTable } from './stamps.ts'

// The rest of the bound is left for what the estimates miss.
const STAMP_SHARE = 0.2
const ENTRY_SHARE = 0.75

export type PrefixData = ReturnType<typeof createPrefixData>

/** Creates what the adapter holds for one prefix. */
export function createPrefixData(bounds: { maxBytes: number; maxEntries: number }) {
  const entryBytes = Math.ceil(bounds.maxBytes * ENTRY_SHARE)
  // The LRU allocates for this many up front, so it is not given more than could ever fit.
  const max = Math.min(bounds.maxEntries, Math.ceil(entryBytes / (4 * ITEM_BYTES)))
  return {
    entries: new L1(entryBytes, ({ entry }, key) => sizeOf(key, entry), max),
    stamps: new StampTable(Math.ceil(bounds.maxBytes * STAMP_SHARE)),
  }
}

export function openStore({ entries, stamps }: PrefixData, context: StoreContext): Store {
  function readEntry(key: string): Entry | undefined {
    const item = entries.get(key)
    if (!item) return undefined
    const { value, stamps, dependencies, freshUntil, expiresAt, cost } = item.entry
    return { value: copy(value), stamps, dependencies, freshUntil, expiresAt, cost }
  }

  return {
    read: (key, dependencies) => ({
      entry: key === undefined ? undefined : readEntry(key),
      stamps: stamps.read(dependencies),
    }),
    claim: (dependencies) => stamps.read(dependencies, () => context.newStamp()),
    write(key, entry, ttl) {
      if (entries.set(key, { entry: compact(entry), until: Date.now() + ttl })) return true
      context.report(new Error('A value was not stored: it is too large for maxBytes.'))
      return false
    },
    invalidate: (dependencies) => stamps.invalidate(dependencies),
    hold: (id, dependencies, ttl) => stamps.hold(id, dependencies, ttl),
    release(id, _held, changed) {
      stamps.invalidate(changed)
      stamps.release(id)
    },
  }
}

/** Encodes and decodes the value, because V8 keeps a whole text alive for any piece cut from it. */
function compact(entry: Entry): Entry {
  return { ...entry, value: decodeEntry(encodeEntry(entry))?.value }
}

function sizeOf(key: string, entry: Entry): number {
  const stampBytes = measure([entry.stamps, entry.dependencies]) ?? 0
  return ITEM_BYTES + 2 * key.length + (measure(entry.value) ?? 0) + stampBytes
}
