import { isTextList } from '../key/key-list.ts'
import { MAX_SECONDS, toNumber } from '../options/schemas.ts'
import type { Secrets } from '../value/secrets.ts'

export type Loader<T> = () => T | PromiseLike<T>

export interface EntryOptions {
  /** Seconds that the entry is kept; 0 means do not cache. */
  ttl?: number | string | undefined
  /** `invalidateTags` with any of these drops the entry. */
  tags?: readonly string[] | undefined
  /** Keys, not patterns. Whatever invalidates one of them drops the entry. */
  dependsOn?: readonly string[] | undefined
}

export interface GetOrSetOptions<T> extends EntryOptions {
  /** Seconds past `ttl` in which the entry, unless invalidated, is served while it reloads. */
  staleWhileRevalidate?: number | string | undefined
  /** Seconds past `ttl` in which the entry, unless invalidated, is served if the loader throws. */
  staleIfError?: number | string | undefined
  /**
   * Like `dependsOn`, for keys that only the result shows. `within` lists the first segments that
   * they can have; if any of those is invalidated during the load, the result is not stored.
   */
  dependsOnResult?: { within: readonly string[]; keys(value: T): readonly string[] } | undefined
  /** Returning false keeps a result out of the store. */
  storeIf?: ((value: T) => boolean) | undefined
  /** Goes straight to the loader. Text is reported as the reason. */
  skip?: boolean | string | undefined
}

export interface RememberOptions {
  /** The most seconds that the result is kept. It expires sooner if one of its reads does. */
  ttl?: number | string | undefined
  /** `invalidateTags` with any of these drops the result. */
  tags?: readonly string[] | undefined
}

/** What an integration can say about a read, beyond the options of `getOrSet`. */
export interface ReadExtras {
  /** The value is never stored. A computation that reads it still depends on its stamps. */
  readonly unstored?: boolean | undefined
  /** The value is loaded even if it is stored, and replaces the entry. */
  readonly refresh?: boolean | undefined
  /** Finds the secrets in a value. A value that has any goes to the L1, and never to the store. */
  readonly secretsOf?: ((value: unknown) => Secrets | undefined) | undefined
  /** Replaces the comparison that `verify` makes. */
  readonly differences?: ((stored: unknown, loaded: unknown) => string[]) | undefined
  /** Events show this instead of the key. It never reaches the store. */
  readonly label?: string | undefined
  /** The value is computed from other reads. */
  readonly derived?: true
}

const OPTION_NAMES = new Set<string>([
  'ttl',
  'tags',
  'dependsOn',
  'staleWhileRevalidate',
  'staleIfError',
  'dependsOnResult',
  'storeIf',
  'skip',
] satisfies (keyof GetOrSetOptions<unknown>)[])

export function textList(name: string, list: unknown): readonly string[] {
  if (isTextList(list)) return list
  throw new TypeError(`Expected ${name} to be a list of strings.`)
}

/** Refuses a pattern, which would be taken for a key, so that writes to it would go unseen. */
export function keyList(name: string, list: unknown): readonly string[] {
  const keys = textList(name, list)
  const pattern = keys.find((key) => key === '*' || key.endsWith(':*'))
  if (pattern === undefined) return keys
  throw new TypeError(`${name} takes keys, and "${pattern}" is a pattern. List keys, or use a tag.`)
}

/** These checks are written out, since a schema would cost more than the rest of a memory hit. */
export function checkOptions(options: GetOrSetOptions<unknown>): void {
  if (typeof options !== 'object') {
    throw new TypeError('Expected the cache options to be an object, such as { ttl: 60 }.')
  }
  for (const name in options) {
    if (OPTION_NAMES.has(name)) continue
    throw new TypeError(`Unknown cache option ${name} (known: ${[...OPTION_NAMES].join(', ')}).`)
  }
  const { storeIf, dependsOnResult } = options
  if (storeIf !== undefined && typeof storeIf !== 'function') {
    throw new TypeError('Expected storeIf to be a function.')
  }
  if (dependsOnResult === undefined) return
  if (typeof dependsOnResult?.keys !== 'function') {
    throw new TypeError('Expected dependsOnResult.keys to be a function.')
  }
  textList('dependsOnResult.within', dependsOnResult.within)
}

/**
 * Throws if the arguments of `remember` are wrong, for an integration that wraps that method.
 * @example checkRemember(compute, options)
 */
export function checkRemember(compute: unknown, options: unknown): void {
  if (typeof compute !== 'function') {
    throw new TypeError('remember needs a function that computes the value.')
  }
  if (options !== undefined && typeof options !== 'object') {
    throw new TypeError('Expected the options of remember to be an object, such as { ttl: 60 }.')
  }
  const unknown = Object.keys(options ?? {}).find((name) => name !== 'ttl' && name !== 'tags')
  if (unknown) throw new TypeError(`Unknown option ${unknown} for remember (known: ttl, tags).`)
}

export function milliseconds(name: string, given: unknown): number {
  const seconds = toNumber(given)
  if (seconds >= 0 && seconds <= MAX_SECONDS) return Math.ceil(seconds * 1000)
  throw new TypeError(
    `Expected ${name} in seconds, from 0 to ${MAX_SECONDS}, not ${String(given)}.`,
  )
}
