import {
  type CurrentDatabase,
  joinableOf,
  type WatchedDatabase,
  watchClient,
  watchReplica,
} from '@larder/sql'
import type { Payload } from 'payload'
import { dialectOf } from '../../model/dialect.ts'
import { READS } from '../../model/methods.ts'
import { type Runtime, runtimeOf } from '../../runtime/runtime.ts'
import type { Drizzle } from '../../upstream/drizzle.ts'
import { type Database, replaceMethod } from '../replace-method.ts'
import { sessionOf, transactionOf } from '../writes/transactions.ts'
import { isDrizzle } from './drizzle.ts'
import { sqlOf } from './host.ts'
import { addBypass, unwatched } from './unwatched.ts'
import { watchModels } from './watch-models.ts'
import { watchWritesThroughViews } from './write-through.ts'

/**
 * Puts stand-ins where the adapter offers its driver, so that the app's own SQL is seen. That
 * begins when `connect` returns: lifecycle.ts deals with a schema push and `prodMigrations`.
 */
export function watchSql(db: Database, payload: Payload): void {
  if (dialectOf(db) === 'mongodb') watchModels(db, payload)
  let watched: { runtime: Runtime; sql: WatchedDatabase } | undefined
  const current = () => watched?.sql

  replaceMethod(db, 'connect', (original) => {
    return async function (options?: { hotReload?: boolean }) {
      // The whole cache is cleared after a hot reload.
      if (options?.hotReload) watched = undefined
      try {
        return await original.call(this, options)
      } finally {
        const runtime = runtimeOf(payload)
        const sql = sqlOf(runtime)
        watched = runtime &&
          sql && { runtime, sql: runtime.settings.rawSql ? sql : { ...sql, isOff: true } }
        if (watched) placeStandIns(db, current)
      }
    }
  })

  watchWritesThroughViews(db, () => watched?.runtime)

  // The stand-ins are in place with `rawSql: false` too, and Payload's reads must go round them.
  for (const { name } of READS) {
    replaceMethod(db, name, (original) => {
      return function (this: Database, ...args: unknown[]) {
        return original.apply(current()?.isOff && this ? unwatched(this) : this, args)
      }
    })
  }
}

function placeStandIns(db: Database, current: CurrentDatabase): void {
  const drizzle: unknown = Reflect.get(db, 'drizzle')
  if (!isDrizzle(drizzle)) return
  const primary = drizzle.$primary ?? drizzle
  const { client } = primary.session
  // A hot reload builds its handles on the stand-in that it finds.
  if (!joinableOf(client)) {
    const watched = watchClient(client, current)
    place(primary, watched)
    drizzle.$client = watched
    for (const name of ['pool', 'client']) {
      if (Reflect.get(db, name) === client) Reflect.set(db, name, watched)
    }
  }
  for (const replica of drizzle.$replicas ?? []) {
    place(replica, watchReplica(replica.session.client, current))
  }
  for (const handle of new Set([primary, drizzle])) addBypass(handle)
}

function place(drizzle: Drizzle, client: object): void {
  drizzle.session.client = client
  drizzle.$client = client
}

/** Makes the raw writes in a transaction that Payload has begun a part of it. */
export function joinTransaction(db: Database, id: unknown): void {
  const found = findTransaction(db, id)
  if (!found) return
  found.channel.join(found.transaction)
  addBypass(found.handle)
}

/** Call as Payload sends the COMMIT or ROLLBACK, under its hold. */
export function handOverTransaction(db: Database, id: unknown): void {
  const found = findTransaction(db, id)
  found?.channel.handOver(found.transaction)
}

function findTransaction(db: Database, id: unknown) {
  const session = sessionOf(db, id)
  const handle: unknown = session && Reflect.get(session, 'db')
  if (!session || !isDrizzle(handle)) return undefined
  const channel = joinableOf(handle.session.tx ?? handle.session.client)
  return channel && { handle, channel, transaction: transactionOf(session) }
}
