import { type CacheOptions, createCache } from '@larder/core'
import type { Adapter } from '@larder/core/adapter'
import { isStamp } from '@larder/core/adapter'
import {
  ANY_WRITE,
  GLOBAL_EPOCH,
  type Integration,
  integrate,
  tagDependency,
} from '@larder/core/integration'
import { PATH_TAG } from '@larder/next/runtime'
import { ANY_TAG } from '../proofs.ts'
import type { Stamps } from '../stamp-tags.ts'
import { OTHER_ROOT, swapRoots, withOwnRoot } from './own-root.ts'

/** Changes with `revalidatePath`, whatever the path. */
export const ANY_PATH = PATH_TAG

/** This many pages in a row from another root stamp are no coincidence. */
const STRANGERS_TO_WARN = 10

const larderTag = (tag: string) => `next:${tag}`

/** Entries that stand while the stamps of their reads and of their Next.js tags do. */
export class PageStore {
  readonly #adapter: Adapter
  readonly #cache: Integration
  readonly #ttlMs: number
  /** Stamps have to outlast a render as well as its page. */
  readonly #stampTtlMs: number
  #strangers = 0

  constructor(options: CacheOptions & { ttl: number }) {
    const { adapter } = options
    this.#adapter = adapter
    this.#cache = integrate(createCache({ ...options, adapter: withOwnRoot(adapter) }))
    this.#ttlMs = Math.ceil(options.ttl * 1000)
    this.#stampTtlMs = 2 * this.#ttlMs + 1000
    this.#cache.on('outage', () => warn(`Lost ${adapter.name}; rendering every page anew.`))
  }

  async recall<T>(key: string): Promise<T | undefined> {
    return (await this.#cache.find<T>(key))?.value
  }

  /** Takes the stamps that a render is about to run under. `undefined` if the store is down. */
  async begin(): Promise<Stamps | undefined> {
    // A page's tags are known only once it is rendered, so one stands for them all until then.
    const names = [GLOBAL_EPOCH, tagDependency(ANY_TAG)]
    const [own, shared] = await Promise.all([
      this.#cache.stampsOf(names, this.#stampTtlMs),
      this.#cache.stampsOf([OTHER_ROOT]),
    ])
    if (!own?.every(isStamp)) return undefined
    const stamps = new Map(names.map((name, i) => [name, own[i] as string]))
    // So that `clear()`, and a store that went back in time, drop what read no Payload too.
    const root = shared?.[0]
    return isStamp(root) ? stamps.set(OTHER_ROOT, root) : stamps
  }

  /** Stores a value, unless what it read or any tag has changed since `begun`. */
  async keep(key: string, value: unknown, tags: readonly string[], begun: Stamps, read?: Stamps) {
    const seen = new Map([...begun, ...swapped(read ?? new Map())])
    // Checked before the claim, which would create a root stamp that is missing.
    if (!(await this.#stand(seen))) return
    const ofTags = tags
      .map((tag) => tagDependency(larderTag(tag)))
      .filter((name) => !seen.has(name))
    const names = [...new Set([...ofTags, ...seen.keys()])]
    // The claim also makes the reads' stamps last as long as the page.
    const present = await this.#cache.stampsOf(names, this.#stampTtlMs)
    if (!present?.every(isStamp)) return
    const stamps = new Map(names.map((name, i) => [name, present[i] as string]))
    if ([...seen].some(([name, stamp]) => stamps.get(name) !== stamp)) return
    // Such a store may have given the guard before the tags.
    if (this.#adapter.consistency === 'per-key' && !(await this.#stand(begun))) return
    stamps.delete(tagDependency(ANY_TAG))
    await this.#cache.save(key, value, { stamps, expiresAt: Date.now() + this.#ttlMs })
  }

  async revalidate(tags: readonly string[]): Promise<void> {
    if (tags.length === 0) return
    const all = tags.some((tag) => tag.startsWith(PATH_TAG)) ? [...tags, ANY_PATH] : tags
    // The guard must change no later than the tags.
    await this.#cache.invalidateTags(ANY_TAG)
    await this.#cache.invalidateTags(all.map(larderTag))
  }

  /** Whether the stamps that some reads saw are all unchanged. */
  allStand(read: Stamps): Promise<boolean> {
    return this.#stand(swapped(read))
  }

  async stampOfAnyWrite(): Promise<string | undefined> {
    const stamp = (await this.#cache.stampsOf([ANY_WRITE], this.#stampTtlMs))?.[0]
    return isStamp(stamp) ? stamp : undefined
  }

  async #stand(stamps: Stamps): Promise<boolean> {
    const names = [...stamps.keys()]
    const present = await this.#cache.stampsOf(names)
    if (!present) return false
    const root = names.indexOf(OTHER_ROOT)
    if (root >= 0) this.#countStranger(present[root] !== stamps.get(OTHER_ROOT))
    return names.every((name, i) => present[i] === stamps.get(name))
  }

  #countStranger(isStranger: boolean): void {
    this.#strangers = isStranger ? this.#strangers + 1 : 0
    if (this.#strangers !== STRANGERS_TO_WARN) return
    warn('Pages are not being stored. Is createCacheHandler on the same store as payloadCache?')
  }
}

function swapped(stamps: Stamps): Stamps {
  return new Map([...stamps].map(([name, stamp]) => [swapRoots(name), stamp]))
}

export function warn(text: string): void {
  console.warn(`[Larder] ${text}`)
}
