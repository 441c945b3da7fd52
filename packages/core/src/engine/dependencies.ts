import type { Settings } from './options.ts'

/*
 * The names of dependencies are part of the stored format: servers of different releases
 * invalidate each other through them.
 *
 *   *             everything
 *   posts:        keys that begin so
 *   posts:find:x  this key
 *   *tag:shop     a tag
 *   *any:posts    a guard: changes with every invalidation under this first segment
 *   *foreign      changes with every write, for caches of another version than the root stamp's
 */
export const GLOBAL_EPOCH = '*'
export const ANY_WRITE = '*foreign'

/** Stands for whatever a read may have depended on. It has no stamp: only outside tags use it. */
export const UNKNOWN_DEPENDENCY = '*unknown'

/** Leading segments beyond this many get no stamp of their own. */
const MAX_DEPTH = 4

/** An invalidation of more keys than this widens to their first segments. */
const MAX_INVALIDATED = 500

/** The same for an eventual store, which tends to bill each name as a write. */
const MAX_INVALIDATED_EVENTUALLY = 20

export interface Invalidation {
  /** Must change no later than `targets`, or a load could record a new stamp for an old value. */
  readonly guards: string[]
  readonly targets: string[]
}

export function tagDependency(tag: string): string {
  return `*tag:${tag}`
}

export function firstSegment(key: string): string {
  const end = key.indexOf(':')
  return end < 0 ? key : key.slice(0, end)
}

/** Maps keys and patterns to the dependencies that stand for them. */
export class Dependencies {
  readonly #coarse: boolean
  readonly #guarded: boolean
  readonly #maxInvalidated: number

  constructor({ grain, adapter }: Pick<Settings, 'grain' | 'adapter'>) {
    const eventual = adapter.consistency === 'eventual'
    this.#coarse = grain === 'collection'
    // A guard that is seen late proves nothing.
    this.#guarded = !this.#coarse && !eventual
    this.#maxInvalidated = eventual ? MAX_INVALIDATED_EVENTUALLY : MAX_INVALIDATED
  }

  /** All that could be invalidated to drop this key, widest first. */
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

  /** What to claim before a load, so that keys found in its result can be depended on. */
  guardsOf(segments: readonly string[]): string[] {
    if (this.#coarse) return segments.map(collectionOf)
    return this.#guarded ? segments.map(collectionEpochOf) : []
  }

  /** The fewest dependencies that cover these keys and patterns. */
  invalidationOf(patterns: readonly string[]): Invalidation {
    const many = patterns.length > this.#maxInvalidated
    const widen = (name: string) =>
      name !== GLOBAL_EPOCH && (this.#coarse || (many && name.includes(':')))
        ? collectionOf(name)
        : name
    const targets = [...new Set(patterns.map((pattern) => widen(targetOf(pattern))))]
    if (targets.includes(GLOBAL_EPOCH) || targets.length > this.#maxInvalidated) {
      return { guards: [], targets: [GLOBAL_EPOCH] }
    }
    return this.#withGuards(targets)
  }

  /** The same for one key, in which a `*` is only text. */
  invalidationOfKey(key: string): Invalidation {
    return this.#withGuards(this.ofKey(key).slice(-1))
  }

  #withGuards(targets: string[]): Invalidation {
    const guards = this.#guarded
      ? [...new Set(targets.map(firstSegment))].map(collectionEpochOf)
      : []
    return { guards, targets }
  }
}

function collectionOf(key: string): string {
  return `${firstSegment(key)}:`
}

export function collectionEpochOf(segment: string): string {
  return `*any:${segment}`
}

/** A key itself, or else the whole segments that stand before a pattern's first wildcard. */
function targetOf(pattern: string): string {
  const wildcard = pattern.indexOf('*')
  if (wildcard < 0) return pattern
  const literal = pattern.slice(0, wildcard)
  const segments = literal.split(':', MAX_DEPTH + 1).slice(0, -1)
  return segments.length > 0 ? `${segments.join(':')}:` : GLOBAL_EPOCH
}
