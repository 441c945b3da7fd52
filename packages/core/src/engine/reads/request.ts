import { MAX_SECONDS, toNumber } from '../../options/schemas.ts'
import type { Entry } from '../../store/contract.ts'
import type { Secrets } from '../../value/secrets.ts'
import { tagDependency, UNKNOWN_DEPENDENCY } from '../dependencies.ts'
import type { Engine } from '../engine.ts'
import type { SkipReason } from '../events.ts'
import { type Tracker, trackerOf } from '../tracker.ts'

const MAX_KEY_LENGTH = 1_000_000
export const MAX_DEPENDENCIES = 1000

/** For this many keys or tags, searching a list is quicker than building a set. */
const FEW = 16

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
  /** Seconds past `ttl` in which the entry is served while it reloads. Never once invalidated. */
  staleWhileRevalidate?: number | string | undefined
  /** Seconds past `ttl` in which the entry is served if the loader throws. Never once invalidated. */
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
  /** The most seconds that the result is kept. It also ends with the first of the reads in it. */
  ttl?: number | string | undefined
  /** `invalidateTags` with any of these drops the result. */
  tags?: readonly string[] | undefined
}

/** What only Larder's own packages say about a read. */
export interface ReadExtras {
  /** The store does not get the value. A computation that reads it follows it all the same. */
  readonly unstored?: boolean | undefined
  /** The value is loaded even if it is stored, and replaces the entry. */
  readonly refresh?: boolean | undefined
  /** A value that has secrets is kept in this process alone. */
  readonly secretsOf?: ((value: unknown) => Secrets | undefined) | undefined
  /** Replaces the comparison that `verify` makes. */
  readonly differences?: ((stored: unknown, loaded: unknown) => string[]) | undefined
  /** Stands for the key in events. Unlike the key, it never reaches the store. */
  readonly label?: string | undefined
  /** The value is computed from other reads. */
  readonly derived?: true
}

/** One call, with its options checked and the cache's defaults filled in. Times in milliseconds. */
export interface Request {
  /** As events show it. */
  readonly key: string
  readonly slot: string
  /** The key's own dependencies, then the ones that the caller named. */
  readonly dependencies: readonly string[]
  readonly ownCount: number
  readonly ttl: number
  readonly staleWhileRevalidate: number
  readonly staleIfError: number
  readonly dependsOnResult: GetOrSetOptions<unknown>['dependsOnResult']
  readonly storeIf: GetOrSetOptions<unknown>['storeIf']
  readonly skip: SkipReason | (string & {}) | undefined
  readonly extras: ReadExtras | undefined
  /** The computation that the call is a part of. */
  readonly tracker: Tracker | undefined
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

/** Checked by hand: a schema would cost more than the rest of a memory hit. */
export function toRequest<T>(
  engine: Engine,
  key: string,
  given?: GetOrSetOptions<T>,
  extras?: ReadExtras,
): Request {
  if (typeof key !== 'string' || key === '') {
    throw new TypeError('A cache key must be non-empty text. cacheKey() builds one from a query.')
  }
  const options = (given ?? {}) as GetOrSetOptions<unknown>
  checkOptions(options)

  const { settings } = engine
  const ttl = milliseconds('ttl', options.ttl ?? settings.ttl)
  const dependencies = engine.dependencies.ofKey(key)
  const ownCount = dependencies.length
  if (options.tags !== undefined) {
    addNames(dependencies, textList('tags', options.tags), (tag) => [tagDependency(tag)])
  }
  if (options.dependsOn !== undefined) {
    addKeys(engine, dependencies, keyList('dependsOn', options.dependsOn))
  }
  return {
    key: extras?.label ?? key,
    slot: slotOf(engine, extras?.derived ? `${key}*derived` : key),
    dependencies,
    ownCount,
    ttl,
    staleWhileRevalidate: milliseconds(
      'staleWhileRevalidate',
      options.staleWhileRevalidate ?? settings.staleWhileRevalidate,
    ),
    staleIfError: milliseconds('staleIfError', options.staleIfError ?? settings.staleIfError),
    dependsOnResult: options.dependsOnResult,
    storeIf: options.storeIf,
    skip: (options.skip === true ? 'requested' : options.skip) || overLimit(key, ttl, dependencies),
    extras,
    tracker: trackerOf(engine),
  }
}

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

/** The dependencies that an entry's stamps belong to, in order. */
export function namesOf({ dependencies, ownCount }: Request, entry: Entry): string[] {
  return dependencies.slice(0, ownCount).concat(entry.dependencies)
}

/** Those of a request and of the keys in its result, which are unknown if left out. */
export function allDependencies(
  engine: Engine,
  request: Request,
  keys: readonly string[] | undefined,
): string[] {
  const names = [...request.dependencies]
  addKeys(engine, names, keys ?? [])
  return keys && names.length <= MAX_DEPENDENCIES ? names : [...names, UNKNOWN_DEPENDENCY]
}

/** Adds the dependencies of some keys to a list, stopping just past the limit. */
export function addKeys(engine: Engine, dependencies: string[], keys: readonly string[]): void {
  addNames(dependencies, keys, (key) => engine.dependencies.ofKey(key))
}

/** How long the store keeps the request's entry. */
export function lifetimeOf(request: Request): number {
  return request.ttl + staleWindowOf(request)
}

export function staleWindowOf(request: Request): number {
  return Math.max(request.staleWhileRevalidate, request.staleIfError)
}

export function textList(name: string, list: unknown): readonly string[] {
  if (Array.isArray(list) && list.every((item) => typeof item === 'string')) return list
  throw new TypeError(`Expected ${name} to be a list of strings.`)
}

/** A pattern here would be taken for a key, and writes to what it matches would go unseen. */
export function keyList(name: string, list: unknown): readonly string[] {
  const keys = textList(name, list)
  const pattern = keys.find((key) => key === '*' || key.endsWith(':*'))
  if (pattern === undefined) return keys
  throw new TypeError(`${name} takes keys, and "${pattern}" is a pattern. List keys, or use a tag.`)
}

function checkOptions(options: GetOrSetOptions<unknown>): void {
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

function slotOf({ version, host }: Engine, key: string): string {
  const scope = host.scope?.()
  return scope ? `${version.slotOf(key)}*${scope}` : version.slotOf(key)
}

function addNames(
  dependencies: string[],
  items: readonly string[],
  namesFor: (item: string) => string[],
): void {
  const known = items.length > FEW ? new Set(dependencies) : undefined
  for (const item of items) {
    for (const name of namesFor(item)) {
      if (dependencies.length > MAX_DEPENDENCIES) return
      if (known ? known.has(name) : dependencies.includes(name)) continue
      known?.add(name)
      dependencies.push(name)
    }
  }
}

function overLimit(key: string, ttl: number, dependencies: string[]): SkipReason | undefined {
  if (ttl === 0) return 'ttl is 0'
  if (key.length > MAX_KEY_LENGTH) return 'key too long'
  return dependencies.length > MAX_DEPENDENCIES ? 'too many dependencies' : undefined
}

function milliseconds(name: string, given: unknown): number {
  const seconds = toNumber(given)
  if (seconds >= 0 && seconds <= MAX_SECONDS) return Math.ceil(seconds * 1000)
  throw new TypeError(
    `Expected ${name} in seconds, from 0 to ${MAX_SECONDS}, not ${String(given)}.`,
  )
}
