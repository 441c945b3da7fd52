import type { Adapter, Store } from '@larder/core/adapter'
import { GLOBAL_EPOCH } from '@larder/core/integration'

/*
 * The global epoch belongs to the `version` of the cache that created it, and a write by any other
 * version replaces it, which empties the store. The handler does not know the app's version, so it
 * must never create that epoch. It has one of its own, and two names are swapped on the way:
 *
 *                        in the handler's cache   in the store
 *   the handler's epoch  GLOBAL_EPOCH             OTHER_EPOCH
 *   the app's epoch      OTHER_EPOCH              GLOBAL_EPOCH
 */

export const OTHER_EPOCH = '*pages'

export function swapEpochs(name: string): string {
  return name === GLOBAL_EPOCH ? OTHER_EPOCH : name === OTHER_EPOCH ? GLOBAL_EPOCH : name
}

export function withOwnEpoch(adapter: Adapter): Adapter {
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
    read: (key, names) => store.read(key, names.map(swapEpochs)),
    claim: (names, ttl, seen) => store.claim(names.map(swapEpochs), ttl, seen),
    write: (key, entry, ttl) => store.write(key, entry, ttl),
    // After an outage both epochs must go, and the handler may be the only one to have noticed it.
    invalidate: (names) =>
      store.invalidate(names.includes(GLOBAL_EPOCH) ? [GLOBAL_EPOCH, OTHER_EPOCH] : names),
    close: () => store.close?.(),
  }
  if (readAndClaim) {
    swapped.readAndClaim = (key, names, terms) => readAndClaim(key, names.map(swapEpochs), terms)
  }
  return swapped
}
