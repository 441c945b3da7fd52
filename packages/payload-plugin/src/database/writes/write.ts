import { dialectOf } from '../../model/dialect.ts'
import { tablePattern } from '../../model/keys/data-keys.ts'
import type { Query, WriteMethod } from '../../model/methods.ts'
import type { Id } from '../../model/writes/effects.ts'
import { writeEffects } from '../../model/writes/write-effects.ts'
import { isUnsettled } from '../../runtime/bypass.ts'
import { logWrite } from '../../runtime/log/debug.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { overlay } from '../overlay.ts'
import { readsOwnWrites } from '../reads/primary.ts'
import type { Send } from '../replace-method.ts'
import { announce, invalidate, keysOf } from './invalidate.ts'
import { lateWritesOf } from './late-writes.ts'
import { watchRefusal } from './refusal.ts'
import { observerOf } from './rows/observe.ts'
import { sessionOf, transactionOf, type WriteRecord } from './transactions.ts'

/*
 * Every write of Payload's starts here, and goes through four steps:
 *
 *   1. `writeEffects` says all that the write could change, going by its arguments.
 *   2. If the write names one row, an observer (rows/observe.ts) reads that row first.
 *   3. The write runs, and its effects narrow to what really changed.
 *   4. The effects become keys (invalidate.ts). Outside a transaction they are invalidated here, as
 *      the write's hold is released. Inside one they wait for `end` in transactions.ts.
 */

/** The table that a running write will invalidate, by the request that it gave the adapter. */
const tableOfRequest = new WeakMap<object, string>()

export async function write(
  runtime: Runtime,
  forms: readonly WriteMethod[],
  args: Query,
  send: Send<Query>,
): Promise<unknown> {
  const { cache, payload, schema, settings } = runtime
  cache.tracker()?.markUncacheable('write')
  const entityOf = (form: WriteMethod) => schema[form.type].get(args[form.slug] as string)
  const method = forms.find(entityOf)
  const entity = method && entityOf(method)
  if (!method || !entity) return send(args)

  // An adapter's `upsert` calls its own `updateOne`, which must not count as a second write.
  const table = tablePattern(entity, method.table)
  if (args.req && tableOfRequest.get(args.req) === table) return send(args)

  const dialect = readsOwnWrites(payload.db) ? dialectOf(payload.db) : undefined
  const call = { schema, entity, method, query: args, dialect }
  const { possible, actual } = writeEffects(call)
  const possibleKeys = keysOf(runtime, possible)
  if (possibleKeys.length === 0 && entity.isInternal) return send(args)

  // Other code may change the request's transaction, so the write is pinned to the one seen here.
  const id = await args.req?.transactionID
  const session = sessionOf(payload.db, id)
  const req = args.req ?? (method.delegates && {})
  const pinned = { ...args, req: req && overlay(req, { transactionID: id }) }
  if (pinned.req && method.delegates) tableOfRequest.set(pinned.req, table)
  const record: WriteRecord = { effects: possible }

  // On an eventual store every write drops its collection, so the rows would tell nothing.
  // In a migration the tables may lack what the config has, and the cache is cleared after it.
  const observes =
    !entity.isInternal && settings.adapter.consistency !== 'eventual' && !isUnsettled(runtime)
  const observer = observes
    ? observerOf({ ...call, possible }, payload.db, session && (id as Id))
    : undefined

  const run = async (isIsolated: () => boolean) => {
    let changedNothing = (_error: unknown) => true
    try {
      // On Postgres and MongoDB this failure ends the transaction, and the write would hide why.
      const observation = await observer?.begin().catch((error) => {
        if (session && dialect !== 'sqlite') throw error
      })
      const refusal = observes ? watchRefusal(call, observation?.on ?? payload.db) : undefined
      changedNothing = (error) => refusal?.changedNothing(error) ?? false
      const result = await send(pinned, refusal?.on ?? observation?.on)
      changedNothing = () => false
      record.effects = observation
        ? await observation.effects(result, isIsolated()).catch(() => possible)
        : actual(result)
      return result
    } catch (error) {
      if (changedNothing(error)) record.effects = []
      // Only Payload's own adapters are known to keep all of a write inside its transaction.
      record.failed = dialect !== undefined
      throw error
    } finally {
      logWrite(runtime, method, record.effects)
    }
  }

  if (session) {
    transactionOf(session).writes.push(record)
    try {
      return await run(() => true)
    } finally {
      // A write that outlives its transaction goes on in autocommit, or in someone else's.
      const wasRefused = record.failed && record.effects.length === 0
      if (sessionOf(payload.db, id) !== session && !wasRefused) {
        lateWritesOf(runtime).add(possible)
        await invalidate(runtime, possible)
      }
    }
  }

  // Outside a transaction each statement is visible at once, so the hold spans the whole write.
  const hold = await cache.hold(observer ? keysOf(runtime, observer.held) : possibleKeys)
  try {
    return await run(() => hold.stands)
  } finally {
    await hold.release(keysOf(runtime, record.effects))
    await announce(runtime, record.effects)
  }
}
