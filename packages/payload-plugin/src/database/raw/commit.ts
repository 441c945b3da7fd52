import type { Effect } from '../../model/writes/effects.ts'
import { logWrite } from '../../runtime/log/debug.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { keysOf } from '../writes/invalidate.ts'
import { tell } from './tell.ts'

/** Waits for `onInvalidate`, or for as long as that is safe. */
export type Wait = (announcement: Promise<void>) => Promise<void>

/**
 * Runs what makes these effects visible, as any write runs: hold, commit, release. It invalidates
 * whatever the outcome, since an error does not show that nothing was committed.
 */
export async function commit<Result>(
  runtime: Runtime,
  effects: Iterable<Effect>,
  submit: () => Promise<Result>,
  wait: Wait = (announcement) => announcement,
): Promise<Result> {
  const hold = await runtime.cache.hold(keysOf(runtime, [...effects]))
  let mayStillRun = false
  try {
    return await submit()
  } catch (error) {
    mayStillRun = isUnanswered(error)
    throw error
  } finally {
    // Asked again, since the caller may have learnt of more.
    const all = [...effects]
    const keys = keysOf(runtime, all)
    logWrite(runtime, RAW_SQL, all)
    // The database can commit after the driver has given up. A hold that lapses covers that.
    await (mayStillRun ? runtime.cache.invalidate(keys) : hold.release(keys))
    await wait(tell(runtime, all))
  }
}

const RAW_SQL = { name: 'sql', type: 'collection', slug: '', table: 'main' } as const

/** The errors of `pg` for a statement that it sent, and stopped waiting for. */
function isUnanswered(error: unknown): boolean {
  const { code, message, cause } = (error ?? {}) as { code?: string } & Partial<Error>
  if (code === 'ECONNRESET' || code === 'ETIMEDOUT') return true
  if (message === 'Query read timeout' || message === 'Connection terminated unexpectedly')
    return true
  return cause instanceof Error && isUnanswered(cause)
}
