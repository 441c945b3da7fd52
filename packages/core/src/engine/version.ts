import { digest } from '../store/digest.ts'
import { STAMP_FORMAT } from '../store/stamp.ts'
import { newToken } from './token.ts'

/**
 * Lets caches of different versions share a store, as in a rolling deploy. Neither knows what the
 * other's entries depend on, so the root stamp belongs to the version that created it. Any other
 * version's entries also depend on `ANY_WRITE`, which every write changes, and its writes replace
 * the root stamp. Once the old servers are gone, one write hands the root to the new ones.
 */
export class Version {
  /** Whether entries and writes have to allow for other versions. */
  readonly shared: boolean
  readonly #label: string
  readonly #stampPrefix: string

  constructor(name: string | undefined, eventual: boolean) {
    // On an eventual store the root's owner cannot be known in time.
    this.shared = name !== undefined && !eventual
    this.#label = name === undefined ? '' : digest(name).slice(0, 10)
    this.#stampPrefix = `${STAMP_FORMAT}${this.#label}.`
  }

  /** Where this version keeps the entry for a key. */
  slotOf(key: string): string {
    return this.#label ? `${key}*${this.#label}` : key
  }

  newStamp(): string {
    return this.#stampPrefix + newToken()
  }

  isForeign(rootStamp: string): boolean {
    return this.shared && !rootStamp.startsWith(this.#stampPrefix)
  }
}
