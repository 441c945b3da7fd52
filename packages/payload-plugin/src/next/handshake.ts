// Next.js loads a cache handler apart from the app's bundle, so the two meet by registered symbols.
import type { Payload } from 'payload'
import { type Runtime, runtimeOf } from '../runtime/runtime.ts'
import { Proofs } from './proofs.ts'

/** What a handler from `createCacheHandler` offers the plugin. */
export interface PageStoreLink {
  readonly prefix: string
  /** The stamp that every write changes, unless a write is under way or the store is down. */
  stampOfAnyWrite(): Promise<string | undefined>
}

export const PAGE_STORE = Symbol.for('larder.pageStore')

const INSTANCES = Symbol.for('larder.pageSources')

export function pageStoreOf(handler: object | undefined): PageStoreLink | undefined {
  return handler && Reflect.get(handler, PAGE_STORE)
}

/** Tells the handler that pages in this process may show this instance's database. */
export function introduce(payload: Payload): void {
  Reflect.set(globalThis, INSTANCES, new Set([...instances(), payload]))
}

/** Names the databases behind this process's pages. `undefined` while one is not yet known. */
export function databasesInUse(): string | undefined {
  const names = [...instances()].map((payload) => runtimeOf(payload)?.database)
  return names.includes(undefined) ? undefined : JSON.stringify([...new Set(names)].sort())
}

/** Whether every process that shares the store sees a write at once, so that stamps can be relied on. */
export function hasSharedStamps({ settings: { adapter } }: Runtime): boolean {
  return adapter.consistency === 'atomic' || adapter.consistency === 'per-key'
}

/** Empty until Payload has started and knows its database, so until then no page can be proven. */
export function proofsInUse(): Proofs[] {
  return [...instances()].flatMap((payload) => {
    const runtime = runtimeOf(payload)
    const isReady = runtime?.database !== undefined && hasSharedStamps(runtime)
    return isReady ? new Proofs(runtime.cache) : []
  })
}

function instances(): Iterable<Payload> {
  return Reflect.get(globalThis, INSTANCES) ?? []
}
