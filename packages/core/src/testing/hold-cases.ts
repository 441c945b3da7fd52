import type { StampState, Store } from '../store/contract.ts'
import { HELD } from '../store/stamp.ts'
import { assert, assertLost, assertSame } from './assert.ts'
import { type Cases, LONG_MS, outlast, type Rig, SHORT_MS, stampsOf } from './rig.ts'

const BOTH = ['a', 'b']

interface Scene {
  readonly rig: Rig
  readonly store: Store & Required<Pick<Store, 'hold' | 'release'>>
  /** The stamps of `a` and `b` before any hold. */
  readonly before: StampState[]
  /** What a second store reads now. */
  look(names: string[]): Promise<readonly StampState[]>
}

export const holdCases: Cases = {
  'any hold shows to reads and claims, with or without a stamp under it': withHolds(
    async ({ store, before, look }) => {
      await store.hold('id', ['a', 'new'], LONG_MS)
      const names = ['a', 'b', 'new']
      const expected = [HELD, before[1], HELD]
      assertSame(await look(names), expected, 'A held dependency must read as HELD.')
      assertSame(await store.claim(names, LONG_MS), expected, 'A claim must not lift a hold.')
      await store.release('id', ['a', 'new'], [])
      assert(!(await look(names)).includes(HELD), 'A release must lift the hold.')
    },
  ),

  'any release invalidates what changed and gives the other stamps back': withHolds(
    async ({ store, before: [a, b], look }) => {
      const [unheld] = await store.claim(['unheld'], LONG_MS)
      await store.hold('id', BOTH, LONG_MS)
      await store.release('id', BOTH, ['b', 'unheld'])
      assertSame(await look(['a']), [a], 'An unchanged dependency must get its stamp back.')
      assertLost(await look(['b', 'unheld']), [b, unheld], 'A release must invalidate changed.')
    },
  ),

  'any hold outlasts an invalidation, and the stamp under it does not': withHolds(
    async ({ store, before, look }) => {
      await store.hold('id', BOTH, LONG_MS)
      await store.invalidate(['a'])
      await store.release('other', ['b'], ['b'])
      assertSame(await look(BOTH), [HELD, HELD], 'Only its own release may lift a hold.')
      await store.release('id', BOTH, [])
      assertLost(await look(BOTH), before, 'A stamp invalidated under a hold must stay lost.')
    },
  ),

  'any holds that overlap stand until the last is released': withHolds(
    async ({ store, before: [a, b], look }) => {
      await store.hold('first', BOTH, LONG_MS)
      await store.hold('second', BOTH, LONG_MS)
      await store.release('first', BOTH, ['b'])
      await store.release('first', BOTH, [])
      assertSame(await look(BOTH), [HELD, HELD], 'The second hold must stand.')
      await store.release('second', BOTH, [])
      assertSame(await look(['a']), [a], 'The last release must give an unchanged stamp back.')
      assertLost(await look(['b']), [b], "The first writer's change must not be forgotten.")
    },
  ),

  'any hold that arrives twice needs one release': withHolds(async ({ store, before, look }) => {
    await store.hold('id', ['a'], LONG_MS)
    await store.hold('id', BOTH, LONG_MS)
    assertSame(await look(BOTH), [HELD, HELD], 'A hold may come again with more dependencies.')
    await store.release('id', BOTH, [])
    assertSame(await look(BOTH), before, 'Holds are told apart by id, not counted.')
  }),

  'any hold that lapses invalidates what it held, even if released late': withHolds(
    async ({ rig, store, before, look }) => {
      await store.hold('abandoned', ['a'], SHORT_MS)
      await store.hold('late', ['b'], SHORT_MS)
      await outlast()
      await store.release('late', ['b'], [])
      assertLost(await look(BOTH), before, 'A lapse must invalidate.')
      const claimed = await store.claim(BOTH, LONG_MS)
      assertLost(claimed, before, 'A claim must not bring back the stamp under a lapsed hold.')
      rig.assertIssued(claimed, 'A claim after a lapse must give a stamp.')
    },
  ),

  'any hold that lapses beside another leaves it standing, and still invalidates': withHolds(
    async ({ store, before, look }) => {
      await store.hold('earlier', ['a'], SHORT_MS)
      await store.hold('long', BOTH, LONG_MS)
      await store.hold('later', ['b'], SHORT_MS)
      await outlast()
      assertSame(await look(BOTH), [HELD, HELD], 'A short hold must not shorten a long one.')
      await store.release('long', BOTH, [])
      assertLost(await look(BOTH), before, "A dead writer's hold must invalidate.")
    },
  ),
}

/** A store without holds passes: the engine then does without them. */
function withHolds(check: (scene: Scene) => Promise<void>): Cases[string] {
  return async (rig) => {
    const [store, other] = [rig.open(), rig.open()]
    if (!store.hold) return assert(!store.release, 'Implement both hold and release, or neither.')
    await check({
      rig,
      store: store as Scene['store'],
      before: await store.claim(BOTH, LONG_MS),
      async look(names) {
        await rig.settle()
        return stampsOf(other, names)
      },
    })
  }
}
