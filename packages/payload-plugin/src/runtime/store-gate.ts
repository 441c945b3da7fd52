import type { Adapter, Store } from '@larder/core/adapter'
import { GLOBAL_EPOCH, tagDependency } from '@larder/core/integration'

/** Begins the tags by which servers tell each other which database they are on. */
export const NOTICE = 'larder-database/'

const NOTICE_STAMP = tagDependency(NOTICE)

/** Says whether a write that has just been committed may concern another user of the store. */
type Concerns = (store: Store) => Promise<boolean>

/** Lets a process keep out of a store that serves another database. It is open until it is shut. */
export class StoreGate {
  /** Whether an entry has been stored since this was last reset, which shows a database at work. */
  hasStored = false
  #concerns: Concerns | undefined

  get isShut(): boolean {
    return this.#concerns !== undefined
  }

  /** From now on nothing is found or stored, and a write gets through only if `concerns` says so. */
  shut(concerns: Concerns): void {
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
      open: (context) => this.#guard(adapter.open(context)),
    }
  }

  #guard(store: Store): Store {
    const passes = (names: readonly string[]) => !this.isShut || names[0]?.startsWith(NOTICE_STAMP)
    const missing = (names: readonly string[]) => names.map(() => undefined)
    const nothing = (names: readonly string[]) => ({ entry: undefined, stamps: missing(names) })
    // Behind a shut gate the engine cannot see whose the root stamp is, so it has to go.
    const invalidateAll = async () => {
      if ((await this.#concerns?.(store)) ?? true) await store.invalidate([GLOBAL_EPOCH])
    }
    const guarded: Store = {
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
      guarded.readAndClaim = (key, names, terms) =>
        passes(names) ? readAndClaim.call(store, key, names, terms) : nothing(names)
    }
    if (hold && release) {
      const placed = new Set<string>()
      guarded.hold = (id, names, ttl) => {
        if (this.isShut) return
        placed.add(id)
        return hold.call(store, id, names, ttl)
      }
      guarded.release = async (id, held, changed) => {
        if (placed.delete(id) || !this.isShut) await release.call(store, id, held, changed)
        if (this.isShut && changed.length > 0) await invalidateAll()
      }
    }
    if (lock && unlock) {
      guarded.lock = (key, id, ttl) => this.isShut || lock.call(store, key, id, ttl)
      guarded.unlock = (key, id) => unlock.call(store, key, id)
    }
    return guarded
  }
}
