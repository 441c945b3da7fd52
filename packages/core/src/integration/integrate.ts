import { observeReads, type Tracked, track } from '../computations/computation.ts'
import type { Computed, ComputedResults, ComputeOptions } from '../computations/computed-results.ts'
import type { Cache } from '../engine/cache.ts'
import { tagDependency } from '../engine/dependencies.ts'
import type { Engine } from '../engine/engine.ts'
import type {
  GetOrSetOptions,
  Loader,
  ReadExtras,
  RememberOptions,
} from '../engine/entry-options.ts'
import type { HostOptions } from '../engine/options.ts'
import { presentStamps } from '../engine/reads/present-stamps.ts'
import { getOrSet } from '../engine/reads/read.ts'
import {
  currentContext,
  type ReadSet,
  type Stamps,
  type Tracker,
  trackerOf,
} from '../engine/tracker.ts'
import type { StampState } from '../store/contract.ts'
import { isStamp } from '../store/stamp.ts'

/**
 * A cache, with what it takes to connect it to a database, a server or a framework. `Reason` lists
 * the integration's own reasons not to cache.
 */
export interface Integration<Reason extends string = never> extends Cache {
  /**
   * Wraps a read. It is `getOrSet`, with what only an integration can know about the read.
   * @example await cache.read('posts:1', () => findPost(1), { ttl: 60 })
   */
  read<T>(key: string, load: Loader<T>, options?: GetOrSetOptions<T>, more?: ReadExtras): Promise<T>
  /**
   * Is `remember`, and also tells what the result depends on and whether it was stored.
   * @example const { value, status } = await cache.compute('menu', buildMenu)
   */
  compute<T>(
    key: string,
    compute: Loader<T>,
    options?: ComputeOptions<T, Reason>,
  ): Promise<Computed<T>>
  /**
   * Runs a function and tells what it read. It stores nothing.
   * @example const { value, readSet } = await cache.track(renderPage)
   */
  track<T>(compute: Loader<T>): Promise<Tracked & { value: T }>
  /**
   * The tracker of the computation that the caller is inside, if there is one.
   * @example cache.tracker()?.markUncacheable('write')
   */
  tracker(): Tracker<Reason> | undefined
  /**
   * Says whether the caller runs inside a computation's query, as a store or a database driver does.
   * @example if (!cache.isInQuery()) cache.tracker()?.markUncacheable('read the request')
   */
  isInQuery(): boolean
  /**
   * Runs work apart from any computation, and shows `onRead` the result of each read in it.
   * @example await cache.observeReads(authenticate, (result) => seen.push(result))
   */
  observeReads<T>(work: Loader<T>, onRead: (result: unknown) => void): Promise<T>
  /**
   * Stores a result that was made elsewhere, under its read set. Gives `'stored'`, or why not.
   * @example await cache.save('home', html, { stamps, expiresAt: Date.now() + 60_000 })
   */
  save(key: string, value: unknown, readSet: ReadSet, options?: RememberOptions): Promise<string>
  /**
   * Finds what `save` or `compute` stored, unless something that it read has changed.
   * @example const html = (await cache.find<string>('home'))?.value
   */
  find<T>(key: string, options?: RememberOptions): Promise<Computed<T> | undefined>
  /**
   * The present stamps, if the store answers. Given a `ttlMs`, it creates those that are missing.
   * @example const states = await cache.stampsOf([GLOBAL_EPOCH])
   */
  stampsOf(names: readonly string[], ttlMs?: number): Promise<readonly StampState[] | undefined>
  /**
   * Gives stamps to `save` under, which then last for `ttlMs`. Gives `undefined` if the store is
   * down, a name is held, or a stamp in `seen` is no longer current. `names` must cover `seen`.
   * @example const stamps = await cache.claimStamps([...seen.keys(), tagDependency('shop')], ttlMs, seen)
   */
  claimStamps(names: readonly string[], ttlMs: number, seen?: Stamps): Promise<Stamps | undefined>
  /**
   * Names the stamps that are no longer current, if the store answers. It creates none.
   * @example const isCurrent = (await cache.changedSince(readSet.stamps))?.length === 0
   */
  changedSince(seen: Stamps): Promise<string[] | undefined>
  /**
   * The dependencies that change when these keys, patterns and tags are invalidated.
   * @example purgeTags.ofWrite(cache.changedBy(['posts:*']))
   */
  changedBy(keys: readonly string[], tags?: readonly string[]): string[]
  /**
   * Asks the runtime to let work outlive its request, and says whether there was a way to.
   * @example cache.keepAlive(purgeCdn(tags))
   */
  keepAlive(work: Promise<unknown>): boolean
}

/** Registered by name, so that a cache works with any copy of the core that a bundler makes. */
const INTEGRATE = Symbol.for('larder.integrate')

/**
 * Gives the integration API of a cache. What `host` sets applies to every use of that cache.
 *
 * @example
 * const cache = integrate<'no lock'>(createCache({ adapter }))
 * const { value, dependencies } = await cache.track(() => {
 *   if (!hasLock()) cache.tracker()?.markUncacheable('no lock')
 *   return renderPage()
 * })
 */
export function integrate<Reason extends string = never>(
  cache: Cache,
  host: HostOptions = {},
): Integration<Reason> {
  const extend: unknown = Reflect.get(cache ?? {}, INTEGRATE)
  if (typeof extend === 'function') return extend(host)
  throw new TypeError('Expected the very object that createCache returned, and not a copy of it.')
}

export function offerIntegration(cache: Cache, engine: Engine, results: ComputedResults): void {
  function extend(host: HostOptions): Integration<string> {
    Object.assign(engine.host, host)
    const integration: Integration<string> = {
      ...cache,
      read: (key, load, options, extras) => getOrSet(engine, key, load, options, extras),
      compute: (key, compute, options) => results.compute(key, compute, options),
      track: (compute) => track(engine, compute),
      tracker: () => trackerOf(engine),
      isInQuery: () => currentContext()?.isQuery ?? false,
      observeReads: (work, onRead) => observeReads(engine, work, onRead),
      save: (key, value, readSet, options) => results.save(key, value, readSet, options),
      find: (key, options) => results.find(key, options),
      stampsOf: (names, ttlMs) => presentStamps(engine, names, ttlMs),
      async claimStamps(given, ttlMs, seen) {
        const names = [...new Set(given)]
        const present = await presentStamps(engine, names, ttlMs)
        if (!present?.every(isStamp)) return undefined
        const stamps = new Map(names.map((name, i) => [name, present[i] as string]))
        for (const [name, stamp] of seen ?? []) if (stamps.get(name) !== stamp) return undefined
        return stamps
      },
      async changedSince(seen) {
        const names = [...seen.keys()]
        const present = await presentStamps(engine, names)
        return present && names.filter((name, i) => present[i] !== seen.get(name))
      },
      changedBy: (keys, tags = []) => [
        ...(keys.length > 0 ? engine.dependencies.invalidationOf(keys).targets : []),
        ...tags.map(tagDependency),
      ],
      keepAlive: (work) => engine.link.keepAlive(work),
    }
    return Object.defineProperty(integration, INTEGRATE, { value: extend })
  }
  Object.defineProperty(cache, INTEGRATE, { value: extend })
}
