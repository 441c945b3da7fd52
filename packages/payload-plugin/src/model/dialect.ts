/** The adapters whose writes and results have been checked, by what they run on. */
export type AdapterDialect = 'postgres' | 'sqlite' | 'mongodb'

const DIALECTS = new Map<unknown, AdapterDialect>([
  ['@payloadcms/db-postgres', 'postgres'],
  ['@payloadcms/db-vercel-postgres', 'postgres'],
  ['@payloadcms/db-sqlite', 'sqlite'],
  ['@payloadcms/db-d1-sqlite', 'sqlite'],
  ['@payloadcms/db-mongodb', 'mongodb'],
])

/** `undefined` for any other adapter, whose results may not show what it wrote. */
export function dialectOf(db: { packageName?: string }): AdapterDialect | undefined {
  return DIALECTS.get(db.packageName)
}

/** Unlike `dialectOf`, this works before the adapter exists, and for forks of Payload's adapter. */
export function usesMongoose(db: { name?: string }): boolean {
  return db.name === 'mongoose'
}
