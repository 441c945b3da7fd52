import type { Cache } from '../engine/cache.ts'
import type { GetOrSetOptions } from '../engine/entry-options.ts'
import { assertSame } from './assert.ts'
import type { Cases } from './rig.ts'

const KEY = 'posts:find:1'

export const cacheCases: Cases = {
  'a cache drops an entry by its key': dropping((cache) => cache.invalidate(KEY)),

  'a cache drops an entry by a pattern': dropping((cache) => cache.invalidate('posts:*')),

  'a cache drops an entry by a tag': dropping((cache) => cache.invalidateTags('t'), {
    tags: ['t'],
  }),

  'a cache drops an entry with what it depends on': dropping(
    (cache) => cache.invalidate('users:1'),
    { dependsOn: ['users:1'] },
  ),

  'a cache drops an entry when it is cleared': dropping((cache) => cache.clear()),

  'a cache drops an entry when a hold is released': dropping(async (cache) => {
    await (await cache.hold('posts:*')).release(KEY)
  }),

  'a cache drops an entry even after it has closed': dropping(async (cache) => {
    await cache.close()
    await cache.invalidate(KEY)
  }),

  async 'a cache keeps an entry through writes to other keys'(rig) {
    const cache = rig.cache()
    await cache.getOrSet(KEY, () => 'cached')
    await cache.invalidate(['posts:find:2', 'users:*'])
    assertSame(await cache.get(KEY), 'cached', 'An unrelated write must leave the entry.')
  },

  async 'a cache does not serve a load that a write overtook'(rig) {
    const [reader, writer] = [rig.cache(), rig.cache()]
    await reader.getOrSet(KEY, async () => {
      await rig.settle()
      await writer.invalidate(KEY)
      return 'old'
    })
    await rig.settle()
    assertSame(await reader.getOrSet(KEY, () => 'new'), 'new', 'The slow load must be outdated.')
  },

  async 'a cache runs one load for concurrent callers'(rig) {
    const cache = rig.cache({ lock: true })
    let loads = 0
    const answers = await Promise.all([1, 2, 3].map(() => cache.getOrSet(KEY, () => ++loads)))
    assertSame(answers, [1, 1, 1], 'Concurrent claims by one store must give the same stamps.')
  },
}

/** One cache fills and hits; another invalidates; the first reloads, and hits again. */
function dropping(
  invalidate: (writer: Cache) => Promise<void>,
  options?: GetOrSetOptions<number>,
): Cases[string] {
  return async (rig) => {
    const reader = rig.cache()
    let loads = 0
    const read = () => reader.getOrSet(KEY, () => ++loads, options)
    assertSame([await read(), await read()], [1, 1], 'A second read must be a hit.')
    await rig.settle()
    await invalidate(rig.cache())
    await rig.settle()
    assertSame([await read(), await read()], [2, 2], 'A write must cause one reload.')
  }
}
