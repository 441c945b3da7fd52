import type { PayloadRequest } from 'payload'
import type { Table } from './keys/data-keys.ts'
import type { EntityType } from './schema/schema.ts'

/** The arguments of any database method, as far as the plugin looks into them. */
export interface Query {
  [name: string]: unknown
  data?: Record<string, unknown>
  joins?: false | Record<string, unknown>
  relatedAccess?: Record<string, unknown>
  req?: Partial<PayloadRequest> | undefined
  select?: Record<string, unknown> | null
  sort?: string | string[]
}

interface Method {
  readonly name: string
  readonly type: EntityType
  /** The argument that holds the slug. Some calls carry both a `collection` and a `global`. */
  readonly slug: string
  readonly table: Table
}

export interface ReadMethod extends Method {
  readonly gives: 'page' | 'document' | 'count' | 'values'
  /** Its documents include their join fields. */
  readonly joins?: true
}

export interface WriteMethod extends Method {
  /** It returns the rows that it wrote. */
  readonly givesRows?: true
  /** On MongoDB its result is what the filter matches afterwards. */
  readonly refilters?: true
  /** It calls another of the adapter's write methods. */
  readonly delegates?: true
  /** It writes one row, which its arguments may name. */
  readonly targets?: true
  readonly creates?: true
  readonly deletes?: true
}

const collection = { type: 'collection', slug: 'collection', table: 'main' } as const
const versions = { ...collection, table: 'versions' } as const
const global = { type: 'global', slug: 'slug', table: 'main' } as const
const globalVersions = { type: 'global', slug: 'global', table: 'versions' } as const

export const READS: readonly ReadMethod[] = [
  { name: 'find', ...collection, gives: 'page', joins: true },
  { name: 'findOne', ...collection, gives: 'document', joins: true },
  { name: 'count', ...collection, gives: 'count' },
  { name: 'findDistinct', ...collection, gives: 'values' },
  { name: 'queryDrafts', ...versions, gives: 'page', joins: true },
  { name: 'findVersions', ...versions, gives: 'page' },
  { name: 'countVersions', ...versions, gives: 'count' },
  { name: 'findGlobal', ...global, gives: 'document' },
  { name: 'findGlobalVersions', ...globalVersions, gives: 'page' },
  { name: 'countGlobalVersions', ...globalVersions, gives: 'count' },
]

/** Where a method is listed several times, a call takes the first form whose slug is known. */
export const WRITES: readonly WriteMethod[] = [
  { name: 'create', ...collection, givesRows: true, creates: true },
  { name: 'createMany', ...collection },
  { name: 'updateOne', ...collection, givesRows: true, targets: true },
  { name: 'updateMany', ...collection, givesRows: true, refilters: true },
  { name: 'upsert', ...collection, givesRows: true, delegates: true },
  { name: 'deleteOne', ...collection, givesRows: true, targets: true, deletes: true },
  { name: 'deleteMany', ...collection, deletes: true },
  { name: 'createVersion', ...versions, slug: 'collectionSlug', givesRows: true, creates: true },
  { name: 'updateVersion', ...versions, givesRows: true, targets: true },
  { name: 'deleteVersions', ...globalVersions, slug: 'globalSlug' },
  { name: 'deleteVersions', ...versions },
  // Before 3.42, Payload passed a global's slug as `collection`.
  { name: 'deleteVersions', ...globalVersions, slug: 'collection' },
  { name: 'createGlobal', ...global },
  { name: 'updateGlobal', ...global },
  { name: 'createGlobalVersion', ...globalVersions, slug: 'globalSlug' },
  { name: 'updateGlobalVersion', ...globalVersions },
]

export const MIGRATIONS: readonly string[] = [
  'migrate',
  'migrateDown',
  'migrateFresh',
  'migrateRefresh',
  'migrateReset',
  'dropDatabase',
]
