import { isPromise } from '@larder/core/adapter'
import { attached } from '@larder/core/integration'
import type { Effect } from '../../model/writes/effects.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { SESSIONS } from '../../upstream/payload.ts'
import type { Database, Send } from '../replace-method.ts'
import { allEffects, announce, invalidate, keysOf } from './invalidate.ts'
import { lateWritesOf } from './late-writes.ts'

export interface WriteRecord {
  /** These are all that the write could do, until it returns and they narrow to what it did. */
  effects: readonly Effect[]
  /** Whether it threw. */
  failed?: boolean
}

interface Transaction {
  readonly writes: WriteRecord[]
  /** How many late writes (late-writes.ts) had ended before the transaction began. */
  lateWritesBefore: number
  ending?: Promise<unknown> | undefined
}

/** This state is on the adapter's session, so a transaction that never ends leaks nothing. */
export const transactionOf = attached<Transaction>('transaction', () => ({
  writes: [],
  lateWritesBefore: 0,
}))

/** The live session for an id. Requests also carry finished ids, promises of null, and `{}`. */
export function sessionOf({ sessions }: Database, id: unknown): object | undefined {
  const isId = typeof id === 'string' || typeof id === 'number'
  return isId && sessions && Object.hasOwn(sessions, id) ? sessions[id] : undefined
}

const sessionsOf = attached('sessions', () => ({ areHidden: false }))

export async function beginTransaction(
  runtime: Runtime,
  options: unknown,
  send: Send<unknown>,
): Promise<unknown> {
  const { count } = lateWritesOf(runtime)
  const id = await send(options)
  const session = sessionOf(runtime.payload.db, id)
  if (session) transactionOf(session).lateWritesBefore = count
  else if (id) {
    runtime.checks.fail(SESSIONS)
    sessionsOf(runtime).areHidden = true
  }
  return id
}

export async function endTransaction(
  runtime: Runtime,
  ending: 'commit' | 'rollback',
  id: unknown,
  send: Send<unknown>,
): Promise<unknown> {
  const session = sessionOf(runtime.payload.db, isPromise(id) ? await id : id)
  const proceed = () =>
    send(id).finally(() => {
      // Writes in a session that cannot be found were invalidated too early, before their commit.
      if (sessionsOf(runtime).areHidden) return invalidate(runtime, allEffects(runtime))
    })
  if (!session) return proceed()
  const transaction = transactionOf(session)
  // Placing the hold takes time, in which a second commit or rollback must not overtake the first.
  transaction.ending ??= end(runtime, transaction, ending, proceed).finally(() => {
    transaction.ending = undefined
  })
  return transaction.ending
}

/**
 * Ends a transaction, and invalidates what it wrote before the caller can go on:
 *
 *   1. A hold is placed on the keys of its writes, so no server serves or stores what needs them.
 *   2. The database commits.
 *   3. Releasing the hold invalidates those keys.
 *   4. `announce` tells pages, CDNs and `onInvalidate`.
 *
 * Step 3 follows a failure or a rollback too: a commit that throws may have gone through, and a
 * rollback can leave rows behind.
 */
async function end(
  runtime: Runtime,
  { writes, lateWritesBefore }: Transaction,
  ending: 'commit' | 'rollback',
  proceed: () => Promise<unknown>,
): Promise<unknown> {
  // A write that threw counts as changing its whole table, unless a rollback undoes it.
  const undone = new Set(ending === 'rollback' ? writes.filter((write) => write.failed) : [])
  const effects = () => writes.flatMap((write) => (undone.has(write) ? [] : write.effects))
  const keys = () =>
    keysOf(runtime, [...effects(), ...lateWritesOf(runtime).since(lateWritesBefore)])
  const hold = await runtime.cache.hold(ending === 'commit' ? keys() : [])
  try {
    return await proceed()
  } finally {
    // The keys are worked out again, since writes can begin or return while the hold is placed.
    await hold.release(keys())
    if (ending === 'commit') await announce(runtime, effects())
  }
}
