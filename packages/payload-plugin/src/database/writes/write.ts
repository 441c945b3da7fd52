import { dialectOf } from '../../model/dialect.ts'
import { tablePattern } from '../../model/keys/data-keys.ts'
import type { Query, WriteMethod } from '../../model/methods.ts'
import type { Id } from '../../model/writes/effects.ts'
import { writeEffects } from '../../model/writes/write-effects.ts'
import { isUnsettled } from '../../runtime/bypass.ts'
import { logWrite } from '../../runtime/log/debug.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { readsOwnWrites } from '../reads/primary.ts'
import type { Send } from '../replace-method.ts'
import { pinTransaction } from '../request/pin-transaction.ts'
import { announce, invalidate, keysOf } from './invalidate.ts'
import { lateWritesOf } from './late-writes.ts'
import { watchRefusal } from './refusal.ts'
import { observerOf } from './rows/observe.ts'
import { sessionOf, transactionOf, type WriteRecord } from './transactions.ts'

/** The table that each write under way accounts for, by the request that it gave the adapter. */
const accountedFor = new WeakMap<object, string>()

export async function write(
  runtime: Runtime,
  forms: readonly WriteMethod[],
  args: Query,
  send: Send<Query>,
): Promise<unknown> {
  const { cache, payload, schema, settings } = runtime
  const entityOf = (form: WriteMethod) => schema[form.type].get(args[form.slug] as string)
  const method = forms.find(entityOf)
  const entity = method && entityOf(method)
  if (!method || !entity) return send(args)

  // An adapter's `upsert` calls its own `updateOne`.
  const table = tablePattern(entity, method.table)
  if (args.req && accountedFor.get(args.req) === table) return send(args)

  const dialect = readsOwnWrites(payload.db) ? dialectOf(payload.db) : undefined
  const call = { schema, entity, method, query: args, dialect }
  const { possible, actual } = writeEffects(call)
  const possibleKeys = keysOf(runtime, possible)
  if (possibleKeys.length === 0 && entity.isInternal) return send(args)

  // The request may be shared. The write has to run in the transaction that is seen here, or none.
  const id = await args.req?.transactionID
  const session = sessionOf(payload.db, id)
  const pinned = { ...args, req: pinTransaction(args.req ?? (method.delegates && {}), id) }
  if (pinned.req && method.delegates) accountedFor.set(pinned.req, table)
  const record: WriteRecord = { effects: possible }

  // On an eventual store every write drops its collection, so the rows would tell nothing.
  // In a migration the tables may lack what the config has, and the cache is cleared after it.
  const observes =
    !entity.isInternal && settings.adapter.consistency !== 'eventual' && !isUnsettled(runtime)
  const observer = observes
    ? observerOf({ ...call, possible }, payload.db, session && (id as Id))
    : undefined

  const run = async (isProven: () => boolean) => {
    let changedNothing = (_error: unknown) => true
    try {
      // On Postgres a failed statement has ended the transaction, and the write would hide why.
      const observation = await observer?.begin().catch((error) => {
        if (session && dialect !== 'sqlite') throw error
      })
      const refusal = observes ? watchRefusal(call, observation?.on ?? payload.db) : undefined
      changedNothing = (error) => refusal?.changedNothing(error) ?? false
      const result = await send(pinned, refusal?.on ?? observation?.on)
      changedNothing = () => false
      record.effects = observation
        ? await observation.effects(result, isProven()).catch(() => possible)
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
      if (
        sessionOf(payload.db, id) !== session &&
        !(record.failed && record.effects.length === 0)
      ) {
        lateWritesOf(runtime).add(possible)
        await invalidate(runtime, possible)
      }
    }
  }

  // Each statement is visible at once, so the hold covers the whole write.
  const hold = await cache.hold(observer ? keysOf(runtime, observer.held) : possibleKeys)
  try {
    return await run(() => hold.stands)
  } finally {
    await hold.release(keysOf(runtime, record.effects))
    await announce(runtime, record.effects)
  }
}
