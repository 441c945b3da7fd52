import { differences } from '@larder/core/integration'
import { expect, test } from 'vitest'
import { gate } from '../support/gate.ts'
import { failing, numbered, pass, site, useVirtualTime } from './site.ts'

useVirtualTime()

async function warm(verify = 1) {
  const { cache, events } = site({ verify })
  const checks = []
  cache.on('verify', (event) => checks.push(event))
  const database = { row: { title: 'old', views: 1 }, loads: 0, wait: async () => {} }
  async function load() {
    database.loads++
    await database.wait()
    return structuredClone(database.row)
  }
  const read = (key = 'posts:1') => cache.getOrSet(key, load)
  await read()
  return { cache, events, checks, database, read }
}

test('a hit is checked after it is answered, whatever its owner does with it', async () => {
  const { cache, checks, database, read } = await warm()
  ;(await read()).title = 'changed by its owner'
  expect(database.loads).toBe(1)
  await pass(0)
  expect(checks).toEqual([{ key: 'posts:1', paths: [] }])
  expect(cache.stats()).toMatchObject({ verified: 1, differed: 0 })
})

test('a write that the cache never heard of is reported by path, and invalidated', async () => {
  const { cache, checks, database, read } = await warm()
  database.row.title = 'new'
  expect((await read()).title).toBe('old')
  await pass(200)
  expect(checks).toEqual([{ key: 'posts:1', paths: ['title'] }])
  expect(cache.stats()).toMatchObject({ verified: 1, differed: 1 })
  expect((await read()).title).toBe('new')
})

test.for(['released', 'still held', 'invalidated just after'])(
  'a race with a write that is %s is not reported',
  async (how) => {
    const { cache, checks, database, read } = await warm()
    const load = gate()
    database.wait = load.pass
    await read()
    await pass(0)
    const hold = how === 'invalidated just after' ? undefined : await cache.hold('posts:1')
    database.row.title = 'new'
    if (how === 'released') await hold.release()
    load.open()
    await pass(20)
    if (!hold) await cache.invalidate('posts:1')
    await pass(200)
    expect([database.loads, checks]).toEqual([2, []])
  },
)

test('only a few checks run at once, and none delays a read', async () => {
  const { database, read } = await warm()
  const keys = numbered(20, (i) => `posts:${i + 2}`)
  for (const key of keys) await read(key)
  database.loads = 0
  database.wait = gate().pass
  for (const key of keys) await read(key)
  await pass(0)
  expect(database.loads).toBe(4)
})

test('a check that fails is an event, and harms no read', async () => {
  const { events, database, read } = await warm()
  database.wait = failing
  expect((await read()).title).toBe('old')
  await pass(0)
  expect(events.error).toMatchObject([{ operation: 'verify' }])
})

test.for([
  { share: 0, least: 0, most: 0 },
  { share: '0.2', least: 100, most: 300 },
])('a share of $share checks that share', async ({ share, least, most }) => {
  const { checks, read } = await warm(share)
  for (let i = 0; i < 1000; i++) await read().then(() => pass(0))
  expect(checks.length).toBeGreaterThanOrEqual(least)
  expect(checks.length).toBeLessThanOrEqual(most)
})

test('a remembered result is checked down to the entries that it was built on', async () => {
  const { cache, checks, database, read } = await warm()
  const title = () => cache.remember('title', async () => (await read()).title)
  await title()
  await pass(0)
  database.row.title = 'new'
  expect(await title()).toBe('old')
  await pass(400)
  expect(checks.at(-1)).toEqual({ key: 'posts:1', paths: ['title'] })
  expect(await title()).toBe('new')
})

test('a remembered result with an input that the cache does not see is reported', async () => {
  const { cache, checks, database } = await warm()
  const views = () => cache.remember('views', () => ({ views: database.row.views }))
  await views()
  database.row.views++
  await views()
  await pass(200)
  expect(checks).toEqual([{ key: 'views', paths: ['views'], derived: true }])
})

test('a share above 1 is refused', () => {
  expect(() => site({ verify: 5 })).toThrow('verify: expected a share from 0 to 1')
})

test.for([
  [
    { docs: [{ id: 1, tags: [1, 2] }, { id: 2 }] },
    { docs: [{ id: 2 }, { id: 1, tags: [2, 1] }] },
    [],
  ],
  [{ docs: [{ id: 1 }, { id: 2, n: 1 }] }, { docs: [{ id: 2, n: 2 }, { id: 1 }] }, ['docs[1].n']],
  [[1, 1, 2], [1, 2, 2], ['[1]']],
  [{ docs: [1] }, { docs: [] }, ['docs.length']],
  [{ at: new Date(1), n: Number.NaN }, { at: new Date(2), n: Number.NaN }, ['at']],
  [{ 'a@example.com': 1 }, { 'a@example.com': 2 }, ['*']],
  [new Map([[1, 2]]), new Map([[2, 1]]), ['(the whole value)']],
  [1, '1', ['(the whole value)']],
])('%j and %j differ at %j', ([stored, loaded, paths]) => {
  expect(differences(stored, loaded)).toEqual(paths)
})
