import { waitLikeIO } from '@larder/next/runtime'
import type { Payload } from 'payload'
import { dialectOf } from '../../model/dialect.ts'
import { READS } from '../../model/methods.ts'
import { type Database, replaceMethod } from '../replace-method.ts'
import { sessionOf, transactionOf } from '../writes/transactions.ts'
import { type Channel, type CurrentWatch, type Watch, watchOf } from './channel.ts'
import { awaited, followRead, submitUnread } from './computation.ts'
import { watchDriver } from './drivers.ts'
import { clientOf, type Drizzle, isDrizzle } from './drizzle.ts'
import { lenders } from './lender.ts'
import { SharedChannel } from './shared-channel.ts'
import { addBypass, unwatched } from './unwatched.ts'
import { watchModels } from './watch-models.ts'
import { watchWritesThroughViews } from './write-through.ts'

/**
 * Puts stand-ins where the adapter offers its driver, so that the app's own SQL is seen. That
 * begins when `connect` returns: a schema push and `prodMigrations` are the lifecycle's business.
 */
export function watchSql(db: Database, payload: Payload): void {
  if (dialectOf(db) === 'mongodb') watchModels(db, payload)
  let watch: Watch | undefined
  const currentWatch = () => watch

  replaceMethod(db, 'connect', (original) => {
    return async function (options?: { hotReload?: boolean }) {
      // The whole cache is cleared after a hot reload.
      if (options?.hotReload) watch = undefined
      try {
        return await original.call(this, options)
      } finally {
        watch = watchOf(payload)
        if (watch && !watch.runtime.settings.rawSql) watch = { ...watch, isOff: true }
        if (watch) placeStandIns(db, currentWatch)
      }
    }
  })

  watchWritesThroughViews(db, currentWatch)

  // The stand-ins are in place with `rawSql: false` too, and Payload's reads must go round them.
  for (const { name } of READS) {
    replaceMethod(db, name, (original) => {
      return function (this: Database, ...args: unknown[]) {
        return original.apply(watch?.isOff && this ? unwatched(this) : this, args)
      }
    })
  }
}

function placeStandIns(db: Database, currentWatch: CurrentWatch): void {
  const drizzle: Drizzle = Reflect.get(db, 'drizzle')
  const primary = drizzle.$primary ?? drizzle
  const driver = primary.session.client
  // A hot reload builds its handles on the stand-in that it finds.
  if (!lenders.has(driver)) {
    const channel = new SharedChannel(currentWatch)
    const watched = place(primary, channel, currentWatch)
    lenders.set(watched, channel)
    drizzle.$client = watched
    for (const name of ['pool', 'client']) {
      if (Reflect.get(db, name) === driver) Reflect.set(db, name, watched)
    }
  }

  // A replica takes no writes, and no stamp says how old its rows are.
  const lagging: Channel = {
    send(call) {
      const watch = currentWatch()
      if (!watch) return call.submit()
      if (watch.isOff) return submitUnread(watch, call)
      const follow = () => followRead(watch, call, 'replica')
      return awaited(currentWatch, () => waitLikeIO()?.then(follow) ?? follow())
    },
  }
  for (const replica of drizzle.$replicas ?? []) place(replica, lagging, currentWatch)
  for (const handle of new Set([primary, drizzle])) addBypass(handle)
}

function place(drizzle: Drizzle, channel: Channel, currentWatch: CurrentWatch): object {
  const watched = watchDriver(drizzle.session.client, channel, currentWatch)
  drizzle.session.client = watched
  drizzle.$client = watched
  return watched
}

/** Makes the raw writes in a transaction that Payload has begun a part of it. */
export function lendConnection(db: Database, id: unknown): void {
  const found = findTransaction(db, id)
  if (!found) return
  found.lender.lend(found.owner)
  addBypass(found.handle)
}

/** Call as Payload sends the COMMIT or ROLLBACK, under its hold. */
export function handOverConnection(db: Database, id: unknown): void {
  const found = findTransaction(db, id)
  found?.lender.handOver(found.owner)
}

function findTransaction(db: Database, id: unknown) {
  const session = sessionOf(db, id)
  const handle: unknown = session && Reflect.get(session, 'db')
  if (!session || !isDrizzle(handle)) return undefined
  const lender = lenders.get(clientOf(handle))
  return lender && { handle, lender, owner: transactionOf(session) }
}
