import type { StampState, Store } from '../store/contract.ts'
import { digest } from '../store/digest.ts'
import { isStamp, STAMP_FORMAT } from '../store/stamp.ts'
import { GLOBAL_EPOCH } from './dependencies.ts'
import { newToken } from './token.ts'

/** A global epoch that a write had to create lasts this long, unless a read extends it. */
const GLOBAL_EPOCH_TTL_MS = 60_000

/**
 * Lets caches of different versions share a store, as in a rolling deploy. Neither knows what the
 * other's entries depend on, so the global epoch belongs to the version that created its stamp. To
 * any other version that stamp is foreign: its entries also depend on `ANY_WRITE`, which every
 * write changes, and its writes replace the global epoch. Once the old servers are gone, one write
 * hands the global epoch to the new ones.
 */
export class Version {
  /** Whether entries and writes have to allow for other versions. */
  readonly shared: boolean
  readonly #label: string
  readonly #stampPrefix: string

  constructor(name: string | undefined, eventual: boolean) {
    // An eventual store cannot tell in time which version owns the global epoch.
    this.shared = name !== undefined && !eventual
    this.#label = name === undefined ? '' : digest(name).slice(0, 10)
    this.#stampPrefix = `${STAMP_FORMAT}${this.#label}.`
  }

  /** Gives a key's slot: the name under which this version stores its entry. */
  slotOf(key: string): string {
    return this.#label ? `${key}*${this.#label}` : key
  }

  newStamp(): string {
    return this.#stampPrefix + newToken()
  }

  isForeign(globalEpoch: string): boolean {
    return this.shared && !globalEpoch.startsWith(this.#stampPrefix)
  }

  /** If a full store would not create the global epoch, any version may come to own it. */
  mayBeForeign(state: StampState): boolean {
    return this.shared && (state === undefined || (isStamp(state) && this.isForeign(state)))
  }

  /** Claims the global epoch, whose stamp shows which version owns it. */
  async claimIfShared(store: Store): Promise<StampState> {
    if (this.shared) return (await store.claim([GLOBAL_EPOCH], GLOBAL_EPOCH_TTL_MS))[0]
  }

  /** Drops all entries if the global epoch is another version's. */
  async takeOver(store: Store): Promise<void> {
    const state = await this.claimIfShared(store)
    if (state !== undefined && this.isForeign(state)) await store.invalidate([GLOBAL_EPOCH])
  }
}
