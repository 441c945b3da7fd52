import { randomBytes } from 'node:crypto'
import { redisAdapter } from '@larder/adapter-redis'
import { expect, test } from 'vitest'
import { commandsDuring, createSite, keysOf, redisForTest } from './site.ts'

async function setUp(options = {}) {
  const { url, admin } = await redisForTest()
  const site = createSite({ prefix: 'app', ...options })
  return { url, admin, site, app: site.server(redisAdapter({ url })) }
}

test('a hit is one command, a miss two and a write two', async () => {
  const { admin, app } = await setUp()
  await app.write('posts:0')
  await app.warm('posts:0')
  expect(await commandsDuring(admin, () => app.read('posts:1'))).toEqual(['evalsha', 'set'])
  expect(await commandsDuring(admin, () => app.read('posts:1'))).toHaveLength(1)
  expect(await commandsDuring(admin, () => app.write('posts:1'))).toEqual(['evalsha', 'evalsha'])
})

test('thousands of writers at once share a few short scripts, and drop only what they wrote', async () => {
  const { admin, app } = await setUp({ holdMs: 600_000 })
  const keys = keysOf('posts', 3000)
  const samples = [keys[0], keys[1500], keys[2999]]
  await app.warm('posts:other', ...samples)
  await admin.config('RESETSTAT')
  await Promise.all(keys.map(app.write))
  const stats = await admin.info('commandstats')
  expect(Number(stats.match(/evalsha:calls=(\d+)/)[1])).toBeLessThan(100)
  expect(Number(stats.match(/cmdstat_get:calls=(\d+)/)[1])).toBeLessThan(4 * keys.length)

  for (const key of samples)
    expect([await app.read(key), await app.read(key)]).toEqual(['database', 'cache'])
  expect([await app.read('posts:other'), app.errors]).toEqual(['cache', []])
})

test('with waitUntil, a miss hands the storing of its entry to it', async () => {
  const { url, site, app } = await setUp()
  const work = []
  const deferring = site.server(redisAdapter({ url, waitUntil: (one) => work.push(one) }))
  expect(await deferring.read('posts:1')).toBe('database')
  expect(work).not.toEqual([])
  await Promise.all(work)
  expect(await app.read('posts:1')).toBe('cache')
})

test('invalidating a collection does the same work whatever the cache holds', async () => {
  const { admin, app } = await setUp()
  await app.cache.invalidate('posts:*')
  async function workWith(entries: number) {
    await Promise.all(keysOf('posts', entries).map(app.read))
    await admin.config('RESETSTAT')
    await app.cache.invalidate('posts:*')
    return (await admin.info('commandstats')).match(/cmdstat_\w+:calls=\d+/g).sort()
  }
  expect(await workWith(2000)).toEqual(await workWith(2))
  expect(await app.read('posts:1999')).toBe('database')
})

test('everything stored has an expiry and stays inside its prefix', async () => {
  const { url, admin, app } = await setUp({ lock: true, holdMs: 600_000 })
  const neighbour = createSite({ prefix: 'app2' }).server(redisAdapter({ url }))
  const foreign = { app: 'a', 'posts:1': 'b', 'application:e:posts:1': 'c' }
  await admin.mset(foreign)
  await neighbour.warm('posts:1')

  await app.warm('posts:1', 'pages:1')
  await (await app.cache.hold('pages:*')).release([])
  await app.cache.hold(['posts:1', 'unknown:*'])
  await app.cache.clear()
  const during = await app.cache.getOrSet('tags:1', async () => {
    const keys = (await admin.keys('*')).filter((key) => !(key in foreign))
    return Promise.all(keys.map(async (key) => [key, await admin.pttl(key)]))
  })

  expect(during.map(([key]) => key)).toContain('app:l:tags:1')
  expect(during.filter(([key, ttl]) => ttl < 0 || !/^app2?:/.test(key))).toEqual([])
  expect(await admin.mget(Object.keys(foreign))).toEqual(Object.values(foreign))
  expect([await app.read('pages:1'), await neighbour.read('posts:1')]).toEqual([
    'database',
    'cache',
  ])
})

test('stamps outlive the longest entry that needs them', async () => {
  const { admin, app } = await setUp()
  for (const [i, ttl] of [60, 86_400, 60].entries()) await app.cache.set(`posts:${i}`, i, { ttl })
  await (await app.cache.hold('posts:*')).release([])
  expect(await admin.ttl('app:s:posts:')).toBeGreaterThan(86_400)
})

test('names stay readable, and escaping keeps them apart', async () => {
  const { admin, app } = await setUp()
  const keys = [
    'posts:find:status=published',
    'a{b}',
    'a^(b}',
    'a^^(b}',
    `long:${'x'.repeat(5000)}`,
  ]
  await app.warm(...keys)
  const names = await admin.keys('app:e:*')
  expect(names).toHaveLength(keys.length)
  expect(names).toContain('app:e:posts:find:status=published')
  expect(names.filter((name) => name.includes('{') || name.length > 1100)).toEqual([])
})

test.each([
  ['small text is stored as it is', 'Größe 🥫 '.repeat(100), 'e1.'],
  ['large text is compressed', 'Größe 🥫 \ud800'.repeat(10_000), 'z1.'],
  ['large text that hardly shrinks is not', randomBytes(100_000).toString('base64'), 'e1.'],
])('%s', async (_, value, format) => {
  const { admin, site, app } = await setUp()
  site.rows.set('posts:1', value)
  expect([await app.read('posts:1'), await app.read('posts:1')]).toEqual(['database', 'cache'])
  expect(await admin.getrange('app:e:posts:1', 0, 2)).toBe(format)
})

test('a value or a key past its limit is answered uncached, and never sent', async () => {
  const { admin, site, app } = await setUp({ maxValueBytes: 100_000 })
  await app.warm('posts:0')
  site.rows.set('posts:1', 'x'.repeat(100_000))
  expect(await commandsDuring(admin, () => app.read('posts:1'))).not.toContain('set')
  expect(await commandsDuring(admin, () => app.read(`posts:${'x'.repeat(2e6)}`))).toEqual([])
  expect(app.errors).toEqual([])
})

test('a write may touch more stamps than Lua can unpack', async () => {
  const { app } = await setUp()
  const tags = keysOf('tag', 10_000)
  await app.cache.set('posts:1', 'tagged', { tags: tags.slice(-900) })
  expect(await app.cache.get('posts:1')).toBe('tagged')
  await app.cache.invalidateTags(tags)
  expect(await app.cache.get('posts:1')).toBeUndefined()
  expect(app.errors).toEqual([])
})
