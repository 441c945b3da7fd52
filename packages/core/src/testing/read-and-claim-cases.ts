import type { Finding, Store } from '../store/contract.ts'
import { HELD } from '../store/stamp.ts'
import { assert, assertLost, assertSame } from './assert.ts'
import { type Cases, LONG_MS, stampsOf } from './rig.ts'
import { entryOf } from './samples.ts'

const claim = { ttl: LONG_MS, spare: ['spare'] }

/** A store without `readAndClaim` has the same asked of its `read` and `claim`. */
export const readAndClaimCases: Cases = {
  async 'reading and claiming gives the entry, and stamps that last'(rig) {
    const store = rig.open()
    await store.write('key', entryOf(1), LONG_MS)
    const { entry, stamps, timeLeft = 0 } = (await ask(store, undefined)) as Finding
    assertSame(entry?.value, 1, 'The entry must come with the stamps.')
    rig.assertIssued(stamps, 'Missing stamps must be created.')
    assertSame(await stampsOf(store, ['a', 'b', 'spare']), stamps, 'Spare stamps come last.')
    assert(timeLeft <= LONG_MS, 'timeLeft must not exceed the ttl of the entry.')
  },

  async 'known stamps are not called unchanged once one is invalidated or held'(rig) {
    const store = rig.open()
    await store.write('key', entryOf(1), LONG_MS)
    const before = await store.claim(['a', 'b'], LONG_MS)
    await store.invalidate(['b'])
    const invalidated = await ask(store, before as string[])
    assert(invalidated !== 'unchanged', 'An invalidated stamp is a change.')
    assertLost((invalidated as Finding).stamps.slice(1, 2), before.slice(1), 'It must be new.')
    if (!store.hold) return

    const after = await store.claim(['a', 'b'], LONG_MS)
    await store.hold('id', ['a'], LONG_MS)
    const held = await ask(store, after as string[])
    assertSame((held as Finding).stamps?.[0], HELD, 'A hold must show.')
  },
}

async function ask(store: Store, known: string[] | undefined): Promise<Finding | 'unchanged'> {
  if (store.readAndClaim) return store.readAndClaim('key', ['a', 'b'], { known, claim })
  const { entry } = await store.read('key', ['a'])
  return { entry, stamps: await store.claim(['a', 'b', ...claim.spare], LONG_MS) }
}
