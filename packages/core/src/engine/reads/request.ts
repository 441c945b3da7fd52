import type { CallerReason, SkipReason } from '../../reasons.ts'
import type { Entry } from '../../store/contract.ts'
import { type Dependencies, tagDependency, UNKNOWN_DEPENDENCY } from '../dependencies.ts'
import {
  checkOptions,
  type GetOrSetOptions,
  keyList,
  milliseconds,
  type ReadExtras,
  textList,
} from '../entry-options.ts'
import type { HostOptions, Settings } from '../options.ts'
import { type EngineTracker, trackerOf } from '../tracker.ts'
import type { Version } from '../version.ts'

const MAX_KEY_LENGTH = 1_000_000
export const MAX_DEPENDENCIES = 1000

/** For this many keys or tags, searching a list is quicker than building a set. */
const FEW = 16

/** The parts of an engine that a request is made from. */
export interface RequestSource {
  readonly settings: Settings
  readonly host: HostOptions
  readonly version: Version
  readonly dependencies: Dependencies
}

/** One read, with its options checked and the defaults filled in. Times are in milliseconds. */
export interface ReadRequest {
  /** The key as events show it. */
  readonly key: string
  /** The name of the entry in the store: the key, with the version and the scope. */
  readonly slot: string
  /** The key's own dependencies, `ownCount` in number, then those that the caller named. */
  readonly dependencies: readonly string[]
  readonly ownCount: number
  readonly ttl: number
  readonly staleWhileRevalidate: number
  readonly staleIfError: number
  readonly dependsOnResult: GetOrSetOptions<unknown>['dependsOnResult']
  readonly storeIf: GetOrSetOptions<unknown>['storeIf']
  readonly skip: SkipReason | CallerReason | undefined
  readonly extras: ReadExtras | undefined
  /** The computation that the call is a part of. */
  readonly tracker: EngineTracker | undefined
}

export function toRequest<T>(
  engine: RequestSource,
  key: string,
  given?: GetOrSetOptions<T>,
  extras?: ReadExtras,
): ReadRequest {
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
  const skip = options.skip === true ? 'requested' : (options.skip as CallerReason | undefined)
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
    skip: skip || overLimit(key, ttl, dependencies),
    extras,
    tracker: trackerOf(engine),
  }
}

/** Lists the dependencies that an entry's stamps belong to, in order. */
export function namesOf({ dependencies, ownCount }: ReadRequest, entry: Entry): string[] {
  return dependencies.slice(0, ownCount).concat(entry.dependencies)
}

/** Lists the dependencies of a request and of its result's keys. `undefined` means unknown keys. */
export function allDependencies(
  engine: RequestSource,
  request: ReadRequest,
  keys: readonly string[] | undefined,
): string[] {
  const names = [...request.dependencies]
  addKeys(engine, names, keys ?? [])
  return keys && names.length <= MAX_DEPENDENCIES ? names : [...names, UNKNOWN_DEPENDENCY]
}

/** Adds the dependencies of some keys to a list, stopping just past the limit. */
export function addKeys(
  engine: RequestSource,
  dependencies: string[],
  keys: readonly string[],
): void {
  addNames(dependencies, keys, (key) => engine.dependencies.ofKey(key))
}

/** How long the store keeps the request's entry. */
export function lifetimeOf(request: ReadRequest): number {
  return request.ttl + staleWindowOf(request)
}

export function staleWindowOf(request: ReadRequest): number {
  return Math.max(request.staleWhileRevalidate, request.staleIfError)
}

function slotOf({ version, host }: RequestSource, key: string): string {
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
