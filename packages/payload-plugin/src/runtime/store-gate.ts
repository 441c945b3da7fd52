import type { Adapter, Store } from '@larder/core/adapter'
import { GLOBAL_EPOCH, tagDependency } from '@larder/core/integration'

/** Begins the tags by which servers tell each other which database they are on. */
export const NOTICE = 'larder-database/'

const NOTICE_STAMP = tagDependency(NOTICE)

/** Says whether a write that has just been committed may concern another user of the store. */
type ConcernsOthers = (store: Store) => Promise<boolean>

/**
 * Stands between the cache and its store, so that a process can keep out of a store that serves
 * another database. database/identity/sharing.ts decides when. Notices pass even while it is shut.
 */
export class StoreGate {
  /** Set by each attempt to store an entry, which shows that the database is awake. */
  hasStored = false
  #concerns: ConcernsOthers | undefined

  get isShut(): boolean {
    return this.#concerns !== undefined
  }

  /**
   * From now on nothing is found or stored. A write empties the store only if `concerns` says so.
   */
  shut(concerns: ConcernsOthers): void {
    this.#concerns = concerns
  }

  open(): void {
    this.#concerns = undefined
  }

  around(adapter: Adapter): Adapter {
    return {
      name: adapter.name,
      get consistency() {
        return adapter.consistency
      },
      bounded: adapter.bounded,
      waitUntil: adapter.waitUntil?.bind(adapter),
      ...(adapter.deadlineMs !== undefined && { deadlineMs: adapter.deadlineMs }),
      check: () => adapter.check?.(),
      open: (context) => this.#wrap(adapter.open(context)),
    }
  }

  #wrap(store: Store): Store {
    const passes = (names: readonly string[]) => !this.isShut || names[0]?.startsWith(NOTICE_STAMP)
    const missing = (names: readonly string[]) => names.map(() => undefined)
    const nothing = (names: readonly string[]) => ({ entry: undefined, stamps: missing(names) })
    // Behind a shut gate the cache cannot see which version owns the global epoch, and so which
    // names that version's entries depend on. Only invalidating the epoch is sure to reach them.
    const invalidateAll = async () => {
      if ((await this.#concerns?.(store)) ?? true) await store.invalidate([GLOBAL_EPOCH])
    }
    const gated: Store = {
      read: (key, names) => (passes(names) ? store.read(key, names) : nothing(names)),
      claim: (names, ttl, seen) => (passes(names) ? store.claim(names, ttl, seen) : missing(names)),
      write: (key, entry, ttl) => {
        this.hasStored = true
        return this.isShut ? false : store.write(key, entry, ttl)
      },
      invalidate: (names) => (this.isShut ? invalidateAll() : store.invalidate(names)),
      close: () => store.close?.(),
    }
    const { readAndClaim, hold, release, lock, unlock } = store
    if (readAndClaim) {
      gated.readAndClaim = (key, names, terms) =>
        passes(names) ? readAndClaim.call(store, key, names, terms) : nothing(names)
    }
    if (hold && release) {
      const placed = new Set<string>()
      gated.hold = (id, names, ttl) => {
        if (this.isShut) return
        placed.add(id)
        return hold.call(store, id, names, ttl)
      }
      gated.release = async (id, held, changed) => {
        if (placed.delete(id) || !this.isShut) await release.call(store, id, held, changed)
        if (this.isShut && changed.length > 0) await invalidateAll()
      }
    }
    if (lock && unlock) {
      gated.lock = (key, id, ttl) => this.isShut || lock.call(store, key, id, ttl)
      gated.unlock = (key, id) => unlock.call(store, key, id)
    }
    return gated
  }
}
