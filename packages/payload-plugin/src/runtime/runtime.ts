import type { Checks, Integration } from '@larder/core/integration'
import type { WatchedDatabase } from '@larder/sql'
import type { Payload } from 'payload'
import type { Listing } from '../model/schema/listing.ts'
import type { Schema } from '../model/schema/schema.ts'
import type { Effect } from '../model/writes/effects.ts'
import type { Change, Settings } from '../options.ts'
import type { Reason } from '../reasons.ts'
import type { FigureKeeper } from './figures/figures.ts'
import type { Tagger } from './purge-tags.ts'
import type { StoreGate } from './store-gate.ts'

/** The plugin as it runs for one config of one Payload instance. */
export interface Runtime {
  readonly payload: Payload
  readonly settings: Settings
  readonly schema: Schema
  readonly listing: Listing
  readonly cache: Integration<Reason>
  /** Set where this process can learn which databases the store's other users are on. */
  readonly gate: StoreGate | undefined
  readonly figures: FigureKeeper
  readonly tagger: Tagger
  /** Knows which features are off because Payload, Next.js or a driver is not as assumed. */
  readonly checks: Checks
  /** Hear of each commit and purge, with the tags of what it changed. */
  readonly changeListeners: ((event: { changes: Change[]; tags: string[] }) => unknown)[]
  /** Set by an extension, to run around each read of the database and each `remember`. */
  aroundRead?: <T>(read: () => Promise<T>) => Promise<T>
  /** Tells this database's entries from another's. Nothing is cached until it is known. */
  database: string | undefined
  /** How many migration commands are running. */
  migrations: number
  /** The catalogue and the state of the connections, once a SQL adapter has connected. */
  sql?: WatchedDatabase<Effect>
}

/** Registered by name, because bundlers can load this module more than once. */
const RUNTIME = Symbol.for('larder.runtime')

type Holder = { [RUNTIME]?: Runtime | undefined }

/** `undefined` when the plugin is absent or disabled. */
export function runtimeOf(payload: Payload): Runtime | undefined {
  return (payload as Holder)[RUNTIME]
}

export function setRuntime(payload: Payload, runtime: Runtime | undefined): void {
  ;(payload as Holder)[RUNTIME] = runtime
}
