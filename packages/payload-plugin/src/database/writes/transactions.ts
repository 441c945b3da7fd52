import { isPromise } from '@larder/core/adapter'
import { attached } from '@larder/core/integration'
import type { Effect } from '../../model/writes/effects.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import type { Database, Send } from '../replace-method.ts'
import { announce, keysOf } from './invalidate.ts'
import { lateWritesOf } from './late-writes.ts'

export interface WriteRecord {
  /** They narrow when the write returns. */
  effects: readonly Effect[]
  /** Whether it threw. */
  failed?: boolean
}

interface Transaction {
  readonly writes: WriteRecord[]
  /** How many stray writes had ended before it began. */
  straysBefore: number
  ending?: Promise<unknown> | undefined
}

/** Kept on the adapter's own session, so a transaction that is never ended leaves nothing behind. */
export const transactionOf = attached<Transaction>('transaction', () => ({
  writes: [],
  straysBefore: 0,
}))

/** The live session for an id. Requests also carry finished ids, promises of null, and `{}`. */
export function sessionOf({ sessions }: Database, id: unknown): object | undefined {
  const isId = typeof id === 'string' || typeof id === 'number'
  return isId && sessions && Object.hasOwn(sessions, id) ? sessions[id] : undefined
}

export async function beginTransaction(
  runtime: Runtime,
  options: unknown,
  send: Send<unknown>,
): Promise<unknown> {
  const { count } = lateWritesOf(runtime)
  const id = await send(options)
  const session = sessionOf(runtime.payload.db, id)
  if (session) transactionOf(session).straysBefore = count
  return id
}

export async function endTransaction(
  runtime: Runtime,
  ending: 'commit' | 'rollback',
  id: unknown,
  send: Send<unknown>,
): Promise<unknown> {
  const session = sessionOf(runtime.payload.db, isPromise(id) ? await id : id)
  if (!session) return send(id)
  const transaction = transactionOf(session)
  // The first ending decides, as it would if no hold were placed before it.
  transaction.ending ??= end(runtime, transaction, ending, () => send(id)).finally(() => {
    transaction.ending = undefined
  })
  return transaction.ending
}

/** Invalidates whatever the outcome: a commit can fail silently, and a rollback can leave rows. */
async function end(
  runtime: Runtime,
  { writes, straysBefore }: Transaction,
  ending: 'commit' | 'rollback',
  proceed: () => Promise<unknown>,
): Promise<unknown> {
  // A write that threw stands for its whole table. One that did so before a rollback is undone by it.
  const undone = new Set(ending === 'rollback' ? writes.filter((write) => write.failed) : [])
  const effects = () => writes.flatMap((write) => (undone.has(write) ? [] : write.effects))
  const keys = () => keysOf(runtime, [...effects(), ...lateWritesOf(runtime).since(straysBefore)])
  const hold = await runtime.cache.hold(ending === 'commit' ? keys() : [])
  try {
    return await proceed()
  } finally {
    // Asked again, since writes can join or return while the hold is placed.
    await hold.release(keys())
    if (ending === 'commit') await announce(runtime, effects())
  }
}
