import { AsyncLocalStorage } from 'node:async_hooks'
import { waitLikeIO } from '@larder/next/runtime'
import { findDriver, originalOf, type SqlHost, watchDatabase } from '@larder/sql'
import { anyWriteKey, tablePattern } from '../../model/keys/data-keys.ts'
import type { Effect } from '../../model/writes/effects.ts'
import { announceChange } from '../../runtime/announce.ts'
import { logWrite } from '../../runtime/log/debug.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { checkTimeValues } from '../computations/time-filters.ts'
import { reasonToSkipAny, reasonToSkipEntity } from '../reads/skip.ts'
import type { Database } from '../replace-method.ts'
import { announce, keysOf } from '../writes/invalidate.ts'
import { lateWritesOf } from '../writes/late-writes.ts'
import { isDrizzle } from './drizzle.ts'
import type { TableLayout } from './layout.ts'
import { Tables } from './tables.ts'

const RAW_SQL = { name: 'sql', type: 'collection', slug: '', table: 'main' } as const

/** The tables whose raw writes led to the current call of `onInvalidate`. */
const causes = new AsyncLocalStorage<readonly string[]>()

/** Gives `undefined` unless the plugin runs on one of Payload's SQL adapters, which has connected. */
export function sqlOf(runtime: Runtime | undefined): Runtime['sql'] {
  if (!runtime || runtime.sql) return runtime?.sql
  const db = runtime.payload.db as Database & TableLayout
  const client = db.rawTables && primaryOf(db)
  if (!client) return undefined
  const driver = findDriver(client)
  const tables = new Tables(runtime.schema, db, driver.dialect)
  // This must not run yet, since Vercel's `sql` throws when it is looked into and has no URL.
  const primary = () => originalOf(primaryOf(db) ?? client)
  runtime.sql = watchDatabase(hostOf(runtime, tables, primary), driver)
  return runtime.sql
}

function primaryOf(db: Database): object | undefined {
  const { binding, drizzle } = db as { binding?: object; drizzle?: unknown }
  if (!isDrizzle(drizzle)) return undefined
  // A session of D1 may read from a replica, and the bare binding does not.
  return binding ?? (drizzle.$primary ?? drizzle).session.client
}

function hostOf(runtime: Runtime, tables: Tables, primary: () => object): SqlHost<Effect> {
  const { cache, listing, payload, settings } = runtime
  return {
    cache,
    tables,
    transactionMethod: 'payload.db.drizzle.transaction()',
    primary,
    readOf({ entity, table }) {
      const options = listing.cached.get(entity) ?? settings.defaultCacheOptions
      const { ttl, tags } = options
      // SQL can give a password's hash any name and shape, so the result cannot be searched for one.
      const secret = entity.isAuth ? 'credentials' : undefined
      const skip = options.skip ? 'configured' : (reasonToSkipEntity(runtime, entity) ?? secret)
      const dependsOn = [anyWriteKey(entity, table)]
      return { key: `${entity.segment}:sql`, ttl, tags, dependsOn, ...(skip && { skip }) }
    },
    keysOf: (effects) => keysOf(runtime, effects),
    announce: (effects, cause) => (cause === 'ddl' ? announce : announceCommit)(runtime, effects),
    log: (level, line) => payload.logger[level](`[${settings.label}] ${line}`),
    beforeStatement: waitLikeIO,
    get aroundRead() {
      return runtime.aroundRead
    },
    reasonToSkip: () => reasonToSkipAny(runtime),
    checkTimes: checkTimeValues,
    isMigrating: () => runtime.migrations > 0,
    trackLateWrites() {
      const { count } = lateWritesOf(runtime)
      return () => lateWritesOf(runtime).since(count)
    },
  }
}

/**
 * An `onInvalidate` may itself write with raw SQL, to keep a log or a total, and would then call
 * itself for ever. So it hears of each table once in such a chain.
 */
function announceCommit(runtime: Runtime, effects: readonly Effect[]): Promise<void> {
  logWrite(runtime, RAW_SQL, effects)
  if (!runtime.settings.onInvalidate) return announce(runtime, effects)
  const told = causes.getStore() ?? []
  const tables = effects.map(({ entity, table }) => tablePattern(entity, table))
  if (tables.every((table) => told.includes(table))) {
    return announceChange(runtime, { changes: [], keys: effects.flatMap(({ keys }) => keys) })
  }
  return causes.run([...told, ...tables], () => announce(runtime, effects))
}
