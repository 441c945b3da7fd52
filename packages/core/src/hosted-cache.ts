import { record, type Trace, trace } from './derived/computation.ts'
import { type Derived, type DeriveOptions, Deriver } from './derived/derive.ts'
import type { Cache } from './engine/cache.ts'
import { tagDependency } from './engine/dependencies.ts'
import { createEngine, type Host } from './engine/engine.ts'
import { type CacheOptions, toSettings } from './engine/options.ts'
import { presentStamps } from './engine/present-stamps.ts'
import { get, getOrSet } from './engine/reads.ts'
import {
  checkRemember,
  type GetOrSetOptions,
  type Hosting,
  type Loader,
  type RememberOptions,
} from './engine/request.ts'
import { keepStats } from './engine/stats.ts'
import { currentContext, type Warrant, type Witness, witnessOf } from './engine/witness.ts'
import { hold, invalidate, invalidateTags, set } from './engine/writes.ts'
import type { StampState } from './store/contract.ts'
import { createAuditor } from './verify/auditor.ts'

/** The cache as Larder's own packages see it. Not part of the public API. */
export interface HostedCache extends Cache {
  /** `getOrSet`, with what only a host can know about the read. */
  read<T>(key: string, load: Loader<T>, options?: GetOrSetOptions<T>, more?: Hosting): Promise<T>
  /** `remember`, telling how the result came about. */
  derive<T>(key: string, compute: Loader<T>, options?: DeriveOptions<T>): Promise<Derived<T>>
  /** Runs a computation and tells what it read. Stores nothing. */
  trace<T>(compute: Loader<T>): Promise<Trace & { value: T }>
  /** Runs work outside any computation, and shows `onRead` the result of each read in it. */
  record<T>(work: Loader<T>, onRead: (result: unknown) => void): Promise<T>
  /** Stores a result under a warrant from `trace`. Gives `'stored'`, or why not. */
  keep(key: string, value: unknown, warrant: Warrant, options?: RememberOptions): Promise<string>
  /** Finds what `keep` or `derive` stored. */
  recall<T>(key: string, options?: RememberOptions): Promise<Derived<T> | undefined>
  /** The computation that the caller is inside, if any. Costs nothing until one has run. */
  computation(): Pick<Witness, 'checkContext' | 'saw' | 'spoil' | 'waitFor'> | undefined
  /** Whether the caller is the store's or the database's code, making a computation's read. */
  isInQuery(): boolean
  /** The present stamps, if the store can tell. With a `ttl` in milliseconds, it claims them. */
  stampsOf(names: readonly string[], ttl?: number): Promise<readonly StampState[] | undefined>
  /** Hands work to the runtime if the adapter has a way to, and says whether it did. */
  keepAlive(work: Promise<unknown>): boolean
  /** The dependencies that invalidating these keys, patterns and tags changes. */
  changedBy(keys: readonly string[], tags?: readonly string[]): string[]
}

export function createHostedCache(options: CacheOptions, host?: Host): HostedCache {
  const { engine, deriver, cache } = assemble(options, host)
  return {
    ...cache,
    read: (key, load, entryOptions, more) => getOrSet(engine, key, load, entryOptions, more),
    derive: (key, compute, entryOptions) => deriver.derive(key, compute, entryOptions),
    trace: (compute) => trace(engine, compute),
    record: (work, onRead) => record(engine, work, onRead),
    keep: (key, value, warrant, entryOptions) => deriver.keep(key, value, warrant, entryOptions),
    recall: (key, entryOptions) => deriver.recall(key, entryOptions),
    computation: () => witnessOf(engine),
    isInQuery: () => currentContext()?.isQuery ?? false,
    stampsOf: (names, ttl) => presentStamps(engine, names, ttl),
    keepAlive: (work) => engine.link.keepAlive(work),
    changedBy: (keys, tags = []) => [
      ...(keys.length > 0 ? engine.dependencies.invalidationOf(keys).targets : []),
      ...tags.map(tagDependency),
    ],
  }
}

export function assemble(options: CacheOptions, host?: Host) {
  const engine = createEngine(toSettings(options), host)
  const { settings } = engine
  const deriver = new Deriver(engine)
  if (settings.verify > 0) engine.auditor = createAuditor(engine)

  /** A hit on a computation that writes would leave the write undone. */
  const writer = () => {
    witnessOf(engine)?.spoil('write')
    return engine
  }

  const cache: Cache = {
    getOrSet: (key, load, entryOptions) => getOrSet(engine, key, load, entryOptions),
    async remember(key, compute, entryOptions) {
      checkRemember(compute, entryOptions)
      return (await deriver.derive(key, compute, entryOptions ?? {})).value
    },
    get: (key) => get(engine, key),
    set: (key, value, entryOptions) => set(writer(), key, value, entryOptions),
    invalidate: (keys) => invalidate(writer(), keys),
    invalidateTags: (tags) => invalidateTags(writer(), tags),
    clear: () => invalidate(writer(), '*'),
    hold: (keys) => hold(writer(), keys),
    stats: keepStats(engine.events, settings.adapter.name),
    on: (type, listener) => engine.events.on(type, listener),
    close: () => engine.background.close(settings.patienceMs),
  }
  return { engine, deriver, cache }
}
