import { MAX_DEPENDENCIES } from '../engine/reads/request.ts'
import { assert, assertLost, assertSame } from './assert.ts'
import { type Cases, LONG_MS, outlast, SHORT_MS, stampsOf } from './rig.ts'
import { AWKWARD_NAMES } from './samples.ts'

export const stampCases: Cases = {
  async 'a claim creates a stamp of its own for each dependency that lacks one'(rig) {
    const store = rig.open()
    const [b] = await store.claim(['b'], LONG_MS)
    const stamps = await store.claim(['a', 'b', 'c'], LONG_MS)
    assertSame(stamps[1], b, 'A claim must keep the stamp that is there.')
    rig.assertIssued(stamps, 'A stamp must begin with what newStamp gave.')
    assertSame(new Set(stamps).size, 3, 'No two dependencies may have the same stamp.')
    const read = await stampsOf(store, ['c', 'absent', 'a'])
    assertSame(read, [stamps[2], undefined, stamps[0]], 'Stamps must come in the order asked for.')
  },

  async 'a claim keeps a stamp for the longest ttl that was asked'(rig) {
    const store = rig.open()
    await store.claim(['a'], SHORT_MS)
    const stamps = await store.claim(['a', 'b'], LONG_MS)
    await store.claim(['b'], SHORT_MS)
    await outlast()
    assertSame(await stampsOf(store, ['a', 'b']), stamps, 'A claim may only lengthen a life.')
  },

  async 'an invalidation takes the stamps that it names, and no others'(rig) {
    const store = rig.open()
    const [a, b, c] = await store.claim(['a:', 'a:b', 'c'], LONG_MS)
    await store.invalidate(['a:', 'absent', 'c'])
    assertLost(await stampsOf(store, ['a:', 'c']), [a, c], 'invalidate must take each stamp.')
    assertSame(await stampsOf(store, ['a:b']), [b], 'invalidate must leave other stamps.')
  },

  async 'a stamp that was invalidated is never seen again'(rig) {
    const store = rig.open()
    const first = await store.claim(['a'], LONG_MS)
    await store.invalidate(['a'])
    const second = await store.claim(['a'], LONG_MS)
    rig.assertIssued([second[0]], 'A claim after an invalidation must give a stamp.')
    await store.invalidate(['a'])
    const outdated = await store.claim(['a'], LONG_MS, second)
    if (!rig.eventual) assertLost(outdated, second, 'Only an eventual store may rely on seen.')
    const third = await store.claim(['a'], LONG_MS)
    assertSame(new Set([...first, ...second, ...third]).size, 3, 'An old stamp came back.')
  },

  async 'a claim given what a read saw agrees with the next read'(rig) {
    const store = rig.open()
    const [a] = await store.claim(['a'], LONG_MS)
    const stamps = await store.claim(['a', 'b', 'c'], LONG_MS, await stampsOf(store, ['a', 'b']))
    assert(stamps[0] === a && stamps.every(Boolean), 'seen covers only the first dependencies.')
    assertSame(await stampsOf(store, ['a', 'b', 'c']), stamps, 'Claimed stamps must be stored.')
  },

  async 'any text is a dependency of its own'(rig) {
    const store = rig.open()
    const stamps = await store.claim(AWKWARD_NAMES, LONG_MS)
    assertSame(new Set(stamps).size, stamps.length, 'Different names must stay different.')
    assertSame(await stampsOf(store, AWKWARD_NAMES), stamps, 'Different names must stay different.')
    await store.invalidate(AWKWARD_NAMES)
    assertLost(await stampsOf(store, AWKWARD_NAMES), stamps, 'Any name must be invalidated.')
  },

  async 'one call takes many dependencies'(rig) {
    const store = rig.open()
    // An eventual store tends to bill, and to cap a request, by the name.
    const names = numbered(rig.eventual ? 120 : MAX_DEPENDENCIES)
    const stamps = await store.claim(names, LONG_MS)
    assertSame(new Set(stamps).size, names.length, 'Each dependency must get a stamp.')
    assertSame(await stampsOf(store, names), stamps, 'A long list must be read whole.')
    await store.invalidate(names)
    assertLost(await stampsOf(store, names), stamps, 'A long list must be invalidated whole.')
  },

  async 'stores that claim at the same time come to agree'(rig) {
    const stores = [rig.open(), rig.open(), rig.open()]
    await Promise.all(stores.map((store) => stampsOf(store, ['connected'])))
    const claims = await Promise.all(stores.map((store) => store.claim(['a', 'b'], LONG_MS)))
    await rig.settle()
    const stored = await stampsOf(rig.open(), ['a', 'b'])
    assert(stored.every(Boolean), 'One of the claims must win.')
    if (rig.eventual) return
    for (const claim of claims) assertSame(claim, stored, 'A claim must not replace a stamp.')
  },

  async 'a reader sees an invalidation as whole as the consistency says'(rig) {
    const [writer, reader] = [rig.open(), rig.open()]
    const names = numbered(12)
    const stamps = await writer.claim(names, LONG_MS)
    await rig.settle()
    const countKept = async () =>
      (await stampsOf(reader, names)).filter((stamp, i) => stamp === stamps[i]).length
    const counts = [await countKept()]
    const invalidation = writer.invalidate(names)
    for (const _ of names) counts.push(await countKept())
    await invalidation
    await rig.settle()
    assertSame(await countKept(), 0, 'A finished invalidation must be seen.')
    if (rig.eventual || rig.adapter.consistency === 'per-key') return
    const whole = counts.every((count) => count === 0 || count === names.length)
    assert(whole, "An invalidation was seen half done. Make it atomic, or declare 'per-key'.")
  },
}

function numbered(count: number): string[] {
  return Array.from({ length: count }, (_, i) => `name${i}`)
}
