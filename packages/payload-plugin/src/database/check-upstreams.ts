import { findNextStorages } from '@larder/next/runtime'
import { originalOf } from '@larder/sql'
import { dialectOf, usesMongoose } from '../model/dialect.ts'
import type { Runtime } from '../runtime/runtime.ts'
import { type DrizzleAdapter, PRIMARY, SESSION_CLIENT } from '../upstream/drizzle.ts'
import { MODELS, type MongooseAdapter } from '../upstream/mongoose.ts'
import {
  AUTH_FIELDS,
  AUTH_FIELDS_LISTED,
  STRATEGIES,
  unknownAuthFields,
} from '../upstream/payload.ts'
import { onPrimary } from './reads/primary.ts'
import { isAuthenticating, watchStrategies } from './request/strategies.ts'
import { watchUnknownMethods } from './writes/unknown-writes.ts'

/** Runs once the database has connected, and before anything is cached. It sends no query. */
export async function checkUpstreams(runtime: Runtime): Promise<void> {
  const isSqlWatched = await checkDriver(runtime)
  // What an unknown method sends through a watched driver is seen as raw SQL.
  if (!isSqlWatched) watchUnknownMethods(runtime.payload)
  await runtime.checks.runAsync(STRATEGIES, { watch: watchStrategies, isAuthenticating })
  await checkCredentials(runtime)
  // Loading Next's storages now lets the first request be checked without waiting for them.
  await findNextStorages()
}

/** Says whether every statement of the app's is seen. */
async function checkDriver({ checks, payload, settings }: Runtime): Promise<boolean> {
  const dialect = dialectOf(payload.db)
  if (dialect === 'mongodb' || usesMongoose(payload.db)) {
    checks.run(MODELS, {
      onPrimary: () => onPrimary(payload.db) as unknown as MongooseAdapter,
      slugs: payload.config.collections.map(({ slug }) => slug),
    })
    return false
  }
  if (!dialect && !('drizzle' in payload.db)) return false
  const db = payload.db as unknown as DrizzleAdapter
  checks.run(PRIMARY, { db, onPrimary: () => onPrimary(payload.db) as unknown as DrizzleAdapter })
  const isStandIn = (client: object) => originalOf(client) !== client
  return settings.rawSql && checks.runAsync(SESSION_CLIENT, { db, isStandIn })
}

async function checkCredentials({ checks, payload, schema }: Runtime): Promise<void> {
  const unknown = await unknownAuthFields(payload.config).catch(() => undefined)
  if (!unknown) return void checks.fail(AUTH_FIELDS_LISTED)
  for (const [slug, names] of unknown) {
    // The schema had to be read earlier, and nothing has been cached by it yet.
    const entity = schema.collection.get(slug)
    if (entity) Object.assign(entity, { credentials: [...entity.credentials, ...names] })
    checks.fail(AUTH_FIELDS, names.map((name) => `${slug}.${name}`).join(', '))
  }
}
