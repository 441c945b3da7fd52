import type { Adapter } from '@larder/core/adapter'
import type { Checks, Integration, PurgeTags } from '@larder/core/integration'
import { Proofs } from './proofs/proofs.ts'

/** The cache through which pages read. It is all that this package knows of the app. */
export interface PageSource {
  readonly cache: Integration
  /** The `adapter` and `prefix` that the cache was made with. */
  readonly adapter: Pick<Adapter, 'name' | 'consistency'>
  readonly prefix: string
  readonly tagger: Pick<PurgeTags, 'ofRead' | 'ofWrite'>
  readonly checks: Checks
  /** Keeps the pages of two databases apart. No page is stored or proven until it is known. */
  readonly database: string | undefined
  /** A later source with the same owner replaces this one, as when a config is reloaded. */
  readonly owner: object
  /** Logs a warning, or an error if it is given one. */
  log(text: string, error?: unknown): void
}

/** Registered by name, because Next.js loads a cache handler apart from the app's bundle. */
const SOURCES = Symbol.for('larder.pageSources')

function sources(): Map<object, PageSource> {
  return Reflect.get(globalThis, SOURCES) ?? new Map()
}

/** Tells Larder's page caches that pages in this process may show this source's data. */
export function registerSource(source: PageSource): void {
  Reflect.set(globalThis, SOURCES, sources().set(source.owner, source))
}

/** Names the databases behind this process's pages. `undefined` while one is not yet known. */
export function databasesInUse(): string | undefined {
  const names = Array.from(sources().values(), (source) => source.database)
  return names.includes(undefined) ? undefined : JSON.stringify([...new Set(names)].sort())
}

/** Gives `undefined` unless every process that shares the store sees a write at once. */
export function proofsOf({ adapter: { consistency }, cache }: PageSource): Proofs | undefined {
  return consistency === 'atomic' || consistency === 'per-key' ? new Proofs(cache) : undefined
}

/** Empty until a source has started and knows its database, so until then no page can be proven. */
export function proofsInUse(): Proofs[] {
  return [...sources().values()].flatMap((source) =>
    source.database === undefined ? [] : (proofsOf(source) ?? []),
  )
}
