import { redisAdapter } from '@larder/adapter-redis'
import { createCache } from '@larder/core'
import { afterAll, describe, expect, test } from 'vitest'
import { startRedis } from '../support/redis-server.ts'
import { importReleased, RELEASES } from '../support/released.ts'
import { warmLocally } from './local-hits.ts'
import { createSite, eventually } from './site.ts'

const { url, stop } = await startRedis()
afterAll(stop)

const current = { createCache, redisAdapter }
const pairs = []
for (const commit of RELEASES) {
  const released = await importReleased(commit, ['core', 'adapter-redis'])
  pairs.push(
    [`release ${commit} reads and this code writes`, released, current],
    [`this code reads and release ${commit} writes`, current, released],
  )
}

describe.each(pairs)('%s', (_, reading, writing) => {
  function deploy({ local = false, readerOptions = {}, writerOptions = {} } = {}) {
    const site = createSite()
    return {
      site,
      reader: site.server(reading.redisAdapter({ url, local }), readerOptions, reading.createCache),
      writer: site.server(writing.redisAdapter({ url }), writerOptions, writing.createCache),
    }
  }

  test("each opens the other's entries, and its start drops none", async () => {
    const { site, reader, writer } = deploy()
    site.rows.set('posts:rich', { at: new Date(5), gap: undefined, list: [Number.NaN] })
    site.rows.set('posts:compressed', 'long '.repeat(20_000))
    const keys = ['posts:1', ...site.rows.keys()]
    await writer.warm(...keys)
    for (const key of keys) expect(await reader.read(key)).toBe('cache')
  })

  test.each([
    ['a key', (cache) => cache.invalidate('posts:1'), 'cache'],
    ['a pattern', (cache) => cache.invalidate('posts:*'), 'cache'],
    ['a hold', async (cache) => (await cache.hold('posts:*')).release('posts:1'), 'cache'],
    ['everything', (cache) => cache.clear(), 'database'],
  ])('an invalidation of %s drops what it names', async (_, invalidate, bystander) => {
    const { site, reader, writer } = deploy()
    await reader.warm('posts:1', 'pages:1')
    site.commit('posts:1')
    await invalidate(writer.cache)
    expect([await reader.read('posts:1'), await reader.read('pages:1')]).toEqual([
      'database',
      bystander,
    ])
  })

  test.each([
    ['a tag', { tags: ['menu'] }, (cache) => cache.invalidateTags('menu')],
    [
      'a key found in the result',
      { dependsOnResult: { within: ['users'], keys: () => ['users:1'] } },
      (cache) => cache.invalidate('users:1'),
    ],
  ])('an entry that depends on %s is dropped with it', async (_, options, invalidate) => {
    const { reader, writer } = deploy()
    const read = ({ cache }, value) => cache.getOrSet('posts:1', () => value, options)
    await read(reader, 'old')
    await eventually(async () => expect(await writer.cache.get('posts:1')).toBe('old'))
    await invalidate(writer.cache)
    expect(await read(reader, 'new')).toBe('new')
  })

  test('a hold stands until its own release, and gives back what was not written', async () => {
    const { site, reader, writer } = deploy({
      readerOptions: { holdMs: 600_000 },
      writerOptions: { holdMs: 600_000 },
    })
    await reader.warm('posts:1', 'posts:2')
    const hold = await writer.cache.hold('posts:*')
    await (await reader.cache.hold('posts:*')).release([])
    site.commit('posts:1')
    for (const key of ['posts:1', 'posts:2']) expect(await reader.read(key)).toBe('database')
    await hold.release('posts:1')
    expect([await reader.read('posts:1'), await reader.read('posts:2')]).toEqual([
      'database',
      'cache',
    ])
  })

  test('a hold that lapses invalidates', async () => {
    const { site, reader, writer } = deploy({ writerOptions: { holdMs: 100 } })
    await reader.warm('posts:1')
    await writer.cache.hold('posts:1')
    site.commit('posts:1')
    await reader.warm('posts:1')
  })

  test('a local tier hears the write', async () => {
    const { reader, writer } = deploy({ local: { maxStaleMs: 3_600_000 } })
    await warmLocally(reader, 'posts:1')
    await writer.write('posts:1')
    await eventually(() => reader.read('posts:1'))
  })

  test.each(['reader', 'writer'])(
    'a write of another version drops all, when the %s came first',
    async (first) => {
      const deployed = deploy({ readerOptions: { version: 'a' }, writerOptions: { version: 'b' } })
      const { site, reader, writer } = deployed
      await deployed[first].warm('pages:1')
      await reader.warm('posts:1')
      const hold = await writer.cache.hold('articles:1')
      site.commit('posts:1')
      expect(await reader.read('posts:1')).toBe('database')
      await hold.release()
      await reader.warm('posts:1')
    },
  )
})
