import type { SqlHost, TableEffect } from '../host.ts'

/** Waits until the host has announced a commit, or for as long as waiting is safe. */
export type WaitForListeners = (announcement: Promise<void>) => Promise<void>

/**
 * Runs what makes these effects visible, as any write runs: hold, commit, release. It invalidates
 * whatever the outcome, since an error does not show that nothing was committed.
 *
 * @example
 * await commit(host, host.tables.everything, () => pool.query('CALL archive()'))
 */
export async function commit<Result, Effect extends TableEffect>(
  host: SqlHost<Effect>,
  effects: Iterable<Effect>,
  submit: () => Promise<Result>,
  wait: WaitForListeners = (announcement) => announcement,
): Promise<Result> {
  const hold = await host.cache.hold(host.keysOf([...effects]))
  let mayStillRun = false
  try {
    return await submit()
  } catch (error) {
    mayStillRun = isUnanswered(error)
    throw error
  } finally {
    // The effects are listed again, since the caller may have added some meanwhile.
    const all = [...effects]
    const keys = host.keysOf(all)
    // The database can commit after the driver has given up. A hold that lapses covers that.
    await (mayStillRun ? host.cache.invalidate(keys) : hold.release(keys))
    await wait(host.announce(all, 'commit'))
  }
}

/** The errors of `pg` for a statement that it sent, and stopped waiting for. */
function isUnanswered(error: unknown): boolean {
  const { code, message, cause } = (error ?? {}) as { code?: string } & Partial<Error>
  if (code === 'ECONNRESET' || code === 'ETIMEDOUT') return true
  if (message === 'Query read timeout' || message === 'Connection terminated unexpectedly')
    return true
  return cause instanceof Error && isUnanswered(cause)
}
