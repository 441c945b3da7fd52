import type { Adapter, Store } from '@larder/core/adapter'
import { GLOBAL_EPOCH } from '@larder/core/integration'

/** In the store, the handler's root. In the handler, the root of everyone else. */
export const OTHER_ROOT = '*pages'

export function swapRoots(name: string): string {
  return name === GLOBAL_EPOCH ? OTHER_ROOT : name === OTHER_ROOT ? GLOBAL_EPOCH : name
}

/**
 * Gives a cache a root stamp of its own. The shared one belongs to the version that created it,
 * and the handler has no version: had it created that stamp, each write would empty the store.
 */
export function withOwnRoot(adapter: Adapter): Adapter {
  return {
    name: adapter.name,
    get consistency() {
      return adapter.consistency
    },
    ...(adapter.deadlineMs !== undefined && { deadlineMs: adapter.deadlineMs }),
    check: () => adapter.check?.(),
    open: (context) => swapping(adapter.open(context)),
  }
}

function swapping(store: Store): Store {
  const readAndClaim = store.readAndClaim?.bind(store)
  const swapped: Store = {
    read: (key, names) => store.read(key, names.map(swapRoots)),
    claim: (names, ttl, seen) => store.claim(names.map(swapRoots), ttl, seen),
    write: (key, entry, ttl) => store.write(key, entry, ttl),
    // After an outage both must go, and the handler may be the only one to have noticed it.
    invalidate: (names) =>
      store.invalidate(names.includes(GLOBAL_EPOCH) ? [GLOBAL_EPOCH, OTHER_ROOT] : names),
    close: () => store.close?.(),
  }
  if (readAndClaim) {
    swapped.readAndClaim = (key, names, terms) => readAndClaim(key, names.map(swapRoots), terms)
  }
  return swapped
}
