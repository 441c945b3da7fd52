import { LRUCache } from 'lru-cache'
import { widenNames } from '../computations/widen.ts'
import {
  ANY_WRITE,
  collectionEpochOf,
  firstSegment,
  GLOBAL_EPOCH,
  UNKNOWN_DEPENDENCY,
} from '../engine/dependencies.ts'
import { digest } from '../store/digest.ts'

/** 48 bits. Two dependencies with one tag only cost a needless purge. */
const TAG_LENGTH = 12

/**
 * Tags for caches that cannot check stamps, such as a CDN. If a write changes one of a result's
 * dependencies, the two share a tag. A tag is keyed by a secret, so it reveals no value.
 *
 * @example
 * const tags = new PurgeTags(secret)
 * response.headers.set('Cache-Tag', tags.ofRead(dependencies, 128).join())
 * await purgeCdn(tags.ofWrite(cache.changedBy(['posts:1'])))
 */
export class PurgeTags {
  readonly #secret: string
  readonly #tags = new LRUCache<string, string>({
    maxSize: 2_000_000,
    sizeCalculation: (_, name) => 150 + name.length,
  })

  constructor(secret: string) {
    this.#secret = digest(`outside tags ${secret}`)
  }

  /** At most `limit` tags, 2 or more. Past it they widen to first segments, and then to any write. */
  ofRead(dependencies: readonly string[], limit = Number.POSITIVE_INFINITY): string[] {
    const names = new Set([GLOBAL_EPOCH, ...dependencies])
    names.delete(ANY_WRITE)
    const wide = widenNames([...names], limit)
    return (wide.length > limit ? [GLOBAL_EPOCH, UNKNOWN_DEPENDENCY] : wide).map((name) =>
      this.#tagOf(name),
    )
  }

  ofWrite(changed: readonly string[]): string[] {
    if (changed.length === 0) return []
    const segments = changed.filter((name) => !name.startsWith('*')).map(firstSegment)
    const names = changed.includes(GLOBAL_EPOCH)
      ? [GLOBAL_EPOCH]
      : [...changed, ...segments.map(collectionEpochOf), UNKNOWN_DEPENDENCY]
    return [...new Set(names)].map((name) => this.#tagOf(name))
  }

  #tagOf(name: string): string {
    const known = this.#tags.get(name)
    if (known) return known
    const tag = digest(this.#secret + name).slice(0, TAG_LENGTH)
    this.#tags.set(name, tag)
    return tag
  }
}
