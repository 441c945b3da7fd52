import type { Store } from '../store/contract.ts'
import { assert, assertSame } from './assert.ts'
import { type Cases, LONG_MS, outlast, SHORT_MS } from './rig.ts'
import { entryOf } from './samples.ts'

type LockingStore = Store & Required<Pick<Store, 'lock' | 'unlock'>>

export const lockCases: Cases = {
  'any lock has one owner, who alone can free it': withLocks(async (one, other) => {
    assertSame(await one.lock('key', 'one', LONG_MS), true, 'A free lock must be granted.')
    const again = await one.lock('key', 'one', LONG_MS)
    assertSame(again, true, 'Its owner must be told that it has it.')
    await other.unlock('key', 'other')
    assertSame(await other.lock('key', 'other', LONG_MS), false, 'A taken lock must be refused.')
    assertSame(await other.lock('key2', 'other', LONG_MS), true, 'Each key has its own lock.')
    await one.unlock('key', 'one')
    assertSame(await other.lock('key', 'other', LONG_MS), true, 'unlock must free the lock.')
  }),

  'any lock lapses, and leaves entries and stamps alone': withLocks(async (one, other) => {
    const stamps = await one.claim(['key'], LONG_MS)
    await one.write('key', entryOf(1), LONG_MS)
    await one.lock('key', 'one', SHORT_MS)
    await outlast()
    assertSame(await other.lock('key', 'other', LONG_MS), true, 'A lock must lapse.')
    await other.unlock('key', 'other')
    const seen = await one.read('key', ['key'])
    assertSame([seen.entry?.value, seen.stamps], [1, stamps], 'Locks need their own name space.')
  }),
}

/** A store without locks passes: each process then loads for itself. */
function withLocks(
  check: (one: LockingStore, other: LockingStore) => Promise<void>,
): Cases[string] {
  return async (rig) => {
    const store = rig.open()
    if (!store.lock) return assert(!store.unlock, 'Implement both lock and unlock, or neither.')
    await check(store as LockingStore, rig.open() as LockingStore)
  }
}
