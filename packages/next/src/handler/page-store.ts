import { type CacheOptions, createCache } from '@larder/core'
import { type Adapter, isStamp } from '@larder/core/adapter'
import {
  GLOBAL_EPOCH,
  type Integration,
  integrate,
  type Stamps,
  tagDependency,
} from '@larder/core/integration'
import { ANY_TAG, stampOfAnyWrite } from '../proofs/proofs.ts'
import { PATH_TAG } from '../upstream/next.ts'
import { warn } from '../warn.ts'
import { OTHER_EPOCH, swapEpochs, withOwnEpoch } from './own-epoch.ts'

/** Changes with `revalidatePath`, whatever the path. */
export const ANY_PATH = PATH_TAG

/** If this many pages in a row saw another global epoch than this store's, they read from another. */
const MISMATCHES_TO_WARN = 10

const larderTag = (tag: string) => `next:${tag}`

/** Keeps entries under the stamps of their reads and of their Next.js tags. */
export class PageStore {
  readonly #adapter: Adapter
  readonly #cache: Integration
  readonly #ttlMs: number
  /** Stamps have to outlast a render as well as its page. */
  readonly #stampTtlMs: number
  #mismatches = 0

  constructor(options: CacheOptions & { ttl: number }) {
    const { adapter } = options
    this.#adapter = adapter
    this.#cache = integrate(createCache({ ...options, adapter: withOwnEpoch(adapter) }))
    this.#ttlMs = Math.ceil(options.ttl * 1000)
    this.#stampTtlMs = 2 * this.#ttlMs + 1000
    this.#cache.on('outage', () => warn(`Lost ${adapter.name}; rendering every page anew.`))
  }

  async find<T>(key: string): Promise<T | undefined> {
    return (await this.#cache.find<T>(key))?.value
  }

  /** Takes the stamps that a render is about to run under. `undefined` if the store is down. */
  async begin(): Promise<Stamps | undefined> {
    // A page's tags are known only once it is rendered, so `ANY_TAG` covers them all until then.
    const [own, shared] = await Promise.all([
      this.#cache.claimStamps([GLOBAL_EPOCH, tagDependency(ANY_TAG)], this.#stampTtlMs),
      this.#cache.stampsOf([OTHER_EPOCH]),
    ])
    // With the app's epoch, `clear()` and a store that went back in time also drop pages with no reads.
    const epoch = shared?.[0]
    return own && isStamp(epoch) ? new Map(own).set(OTHER_EPOCH, epoch) : own
  }

  /** Stores a value, unless what it read or any tag has changed since `begun`. */
  async save(key: string, value: unknown, tags: readonly string[], begun: Stamps, read?: Stamps) {
    const seen = new Map([...begun, ...swapped(read ?? new Map())])
    // This comes before the claim, which would create the app's epoch if that were missing.
    if (!(await this.#areCurrent(seen))) return
    const ofTags = tags
      .map((tag) => tagDependency(larderTag(tag)))
      .filter((name) => !seen.has(name))
    const names = [...ofTags, ...seen.keys()]
    const claimed = await this.#cache.claimStamps(names, this.#stampTtlMs, seen)
    if (!claimed) return
    // Such a store may have read `ANY_TAG` before a revalidation, and the tags after it.
    if (this.#adapter.consistency === 'per-key' && !(await this.#areCurrent(begun))) return
    const stamps = new Map(claimed)
    stamps.delete(tagDependency(ANY_TAG))
    await this.#cache.save(key, value, { stamps, expiresAt: Date.now() + this.#ttlMs })
  }

  async revalidate(tags: readonly string[]): Promise<void> {
    if (tags.length === 0) return
    const all = tags.some((tag) => tag.startsWith(PATH_TAG)) ? [...tags, ANY_PATH] : tags
    // `save` relies on `ANY_TAG` changing no later than the tags.
    await this.#cache.invalidateTags(ANY_TAG)
    await this.#cache.invalidateTags(all.map(larderTag))
  }

  /** Whether the stamps that some reads saw are all unchanged. */
  areCurrent(read: Stamps): Promise<boolean> {
    return this.#areCurrent(swapped(read))
  }

  stampOfAnyWrite(): Promise<string | undefined> {
    return stampOfAnyWrite(this.#cache, this.#stampTtlMs)
  }

  async #areCurrent(stamps: Stamps): Promise<boolean> {
    const changed = await this.#cache.changedSince(stamps)
    if (changed && stamps.has(OTHER_EPOCH)) this.#countMismatch(changed.includes(OTHER_EPOCH))
    return changed?.length === 0
  }

  #countMismatch(isMismatch: boolean): void {
    this.#mismatches = isMismatch ? this.#mismatches + 1 : 0
    if (this.#mismatches !== MISMATCHES_TO_WARN) return
    warn('Pages are not being stored. Is createCacheHandler on the same store as payloadCache?')
  }
}

function swapped(stamps: Stamps): Stamps {
  return new Map([...stamps].map(([name, stamp]) => [swapEpochs(name), stamp]))
}
