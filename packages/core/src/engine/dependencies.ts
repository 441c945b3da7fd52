import type { Settings } from './options.ts'

/*
 * The names of dependencies are part of the stored format: servers of different releases
 * invalidate each other through them.
 *
 *   *             the global epoch: every entry depends on it
 *   posts:        the keys that begin with this
 *   posts:find:x  this key
 *   *tag:shop     a tag
 *   *any:posts    a collection epoch: changes with every invalidation under this first segment
 *   *foreign      changes with every write, for the sake of other versions (see version.ts)
 */

/** The dependency that every entry has. Invalidating it drops them all. */
export const GLOBAL_EPOCH = '*'
export const ANY_WRITE = '*foreign'

/** Stands for the dependencies of a read that are not known. It has a purge tag, and no stamp. */
export const UNKNOWN_DEPENDENCY = '*unknown'

/** Leading segments beyond this many get no stamp of their own. */
const MAX_DEPTH = 4

/** An invalidation of more keys than this widens to their first segments. */
const MAX_INVALIDATED = 500

/** The limit is lower on an eventual store, which tends to bill each name as a write. */
const MAX_INVALIDATED_EVENTUALLY = 20

export interface Invalidation {
  /**
   * The collection epochs. They must change no later than `targets`, or a load could record a new
   * stamp for an old value.
   */
  readonly epochs: string[]
  readonly targets: string[]
}

/**
 * Gives the name of the dependency that stands for a tag.
 * @example await cache.stampsOf([tagDependency('shop')])
 */
export function tagDependency(tag: string): string {
  return `*tag:${tag}`
}

export function firstSegment(key: string): string {
  const end = key.indexOf(':')
  return end < 0 ? key : key.slice(0, end)
}

/**
 * Gives the calls to make so that the store handles `first` no later than `second`. One call is
 * enough unless the store handles the names of a call one by one.
 */
export function inOrder({ consistency }: Settings['adapter'], first: string[], second: string[]) {
  const calls = consistency === 'per-key' ? [first, second] : [[...new Set([...first, ...second])]]
  return calls.filter((names) => names.length > 0)
}

/** Maps keys and patterns to the dependencies that stand for them. */
export class Dependencies {
  readonly #coarse: boolean
  readonly #hasEpochs: boolean
  readonly #maxInvalidated: number

  constructor({ grain, adapter }: Pick<Settings, 'grain' | 'adapter'>) {
    const eventual = adapter.consistency === 'eventual'
    this.#coarse = grain === 'collection'
    // An eventual store may show an old epoch, so an unchanged epoch proves nothing there.
    this.#hasEpochs = !this.#coarse && !eventual
    this.#maxInvalidated = eventual ? MAX_INVALIDATED_EVENTUALLY : MAX_INVALIDATED
  }

  /** Lists the dependencies of a key, widest first. Invalidating any of them drops its entry. */
  ofKey(key: string): string[] {
    if (this.#coarse) return [GLOBAL_EPOCH, collectionOf(key)]
    let end = key.indexOf(':') + 1
    const names = [GLOBAL_EPOCH]
    while (end > 0 && end < key.length && names.length <= MAX_DEPTH) {
      names.push(key.slice(0, end))
      end = key.indexOf(':', end) + 1
    }
    if (key !== GLOBAL_EPOCH) names.push(key)
    return names
  }

  /** Lists what to claim before a load whose result may show keys under these first segments. */
  collectionEpochsOf(segments: readonly string[]): string[] {
    if (this.#coarse) return segments.map(collectionOf)
    return this.#hasEpochs ? segments.map(collectionEpochOf) : []
  }

  /** Gives the fewest dependencies that cover these keys and patterns. */
  invalidationOf(patterns: readonly string[]): Invalidation {
    const many = patterns.length > this.#maxInvalidated
    const widen = (name: string) =>
      name !== GLOBAL_EPOCH && (this.#coarse || (many && name.includes(':')))
        ? collectionOf(name)
        : name
    const targets = [...new Set(patterns.map((pattern) => widen(targetOf(pattern))))]
    if (targets.includes(GLOBAL_EPOCH) || targets.length > this.#maxInvalidated) {
      return { epochs: [], targets: [GLOBAL_EPOCH] }
    }
    return this.#withEpochs(targets)
  }

  /** Gives the dependencies that cover one key, in which a `*` is text and no wildcard. */
  invalidationOfKey(key: string): Invalidation {
    return this.#withEpochs(this.ofKey(key).slice(-1))
  }

  #withEpochs(targets: string[]): Invalidation {
    const epochs = this.#hasEpochs
      ? [...new Set(targets.map(firstSegment))].map(collectionEpochOf)
      : []
    return { epochs, targets }
  }
}

function collectionOf(key: string): string {
  return `${firstSegment(key)}:`
}

export function collectionEpochOf(segment: string): string {
  return `*any:${segment}`
}

/** Gives a key as it is, and cuts a pattern to the whole segments before its first wildcard. */
function targetOf(pattern: string): string {
  const wildcard = pattern.indexOf('*')
  if (wildcard < 0) return pattern
  const literal = pattern.slice(0, wildcard)
  const segments = literal.split(':', MAX_DEPTH + 1).slice(0, -1)
  return segments.length > 0 ? `${segments.join(':')}:` : GLOBAL_EPOCH
}
