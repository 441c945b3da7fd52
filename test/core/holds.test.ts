import { memoryAdapter } from '@larder/adapter-memory'
import { describe, expect, test, vi } from 'vitest'
import { Remote } from './remote.ts'
import { numbered, pass, site, useVirtualTime } from './site.ts'

useVirtualTime()

describe.for([
  { name: 'memory', create: () => memoryAdapter() },
  { name: 'an atomic store', create: () => new Remote().adapter },
  { name: 'a per-key store', create: () => new Remote('per-key').adapter },
])('on $name', ({ create }) => {
  async function filled() {
    const adapter = create()
    const reader = site({ adapter })
    for (const key of ['posts:1', 'posts:2', 'users:1']) await reader.fill(key)
    const readAll = () => Promise.all(['posts:1', 'posts:2', 'users:1'].map((k) => reader.read(k)))
    return { ...reader, readAll, writer: site({ adapter, holdMs: 1000 }).cache }
  }

  test('held keys skip the cache, and their release invalidates them', async () => {
    const { cache, events, readAll, writer } = await filled()
    const hold = await writer.hold('posts:1')
    expect(await readAll()).toEqual(['new', 'old', 'old'])
    expect(events.skip).toEqual([{ key: 'posts:1', reason: 'write in progress' }])
    await hold.release()
    expect(await cache.get('posts:1')).toBeUndefined()
  })

  test('a wide hold with a narrow release keeps the other entries', async () => {
    const { readAll, writer } = await filled()
    const hold = await writer.hold('posts:*')
    expect(await readAll()).toEqual(['new', 'new', 'old'])
    await hold.release('posts:2')
    expect(await readAll()).toEqual(['old', 'new', 'old'])
  })

  test('a release may name nothing, or keys that were not held', async () => {
    const { readAll, writer } = await filled()
    await (await writer.hold('posts:*')).release([])
    await (await writer.hold([])).release('users:1')
    expect(await readAll()).toEqual(['old', 'old', 'new'])
  })

  test("a dead writer's hold lapses, invalidates, and lets caching resume", async () => {
    const { cache, fill, writer } = await filled()
    await writer.hold('posts:*')
    await pass(1000)
    expect(await cache.get('posts:1')).toBeUndefined()
    await fill('posts:1')
  })

  test("a second writer's release does not lift a dead writer's hold", async () => {
    const { cache, readAll, writer } = await filled()
    await writer.hold('posts:*')
    await (await writer.hold('posts:*')).release([])
    expect(await readAll()).toEqual(['new', 'new', 'old'])
    await pass(1000)
    expect(await cache.get('posts:1')).toBeUndefined()
  })

  test('a commit that outlasts its hold still invalidates', async () => {
    const { fill, read, writer } = await filled()
    const hold = await writer.hold('posts:1')
    await pass(1000)
    await fill('posts:1')
    await hold.release()
    expect(await read('posts:1')).toBe('new')
  })

  test('a hold covers entries that depend on its keys', async () => {
    const { fill, read, writer } = await filled()
    await fill('page', { dependsOn: ['users:1'] })
    await writer.hold('users:1')
    expect(await read('page')).toBe('new')
  })
})

test('on a store without holds, the release still invalidates', async () => {
  const { adapter } = new Remote()
  const open = (context) => ({ ...adapter.open(context), hold: undefined, release: undefined })
  const { cache, fill, read } = site({ adapter: { ...adapter, open } })
  await fill('posts:1')
  await (await cache.hold('posts:*')).release()
  expect(await read('posts:1')).toBe('new')
})

test('a hold does not wait for a distrusted store to be reset', async () => {
  const remote = new Remote()
  const { cache, fill } = site({ adapter: remote.adapter })
  await fill('posts:1')
  const reset = remote.stopAt('invalidate')
  remote.snapshot()()
  await reset.reached
  await cache.hold('posts:1')
  expect(remote.model.read(undefined, ['posts:1']).stamps).toEqual(['!'])
})

describe.for(['atomic', 'per-key'] as const)('a crowd of writers on a store that is %s', (kind) => {
  const keys = numbered(500, (i) => `posts:${i}`)
  const [one, neighbour] = keys.slice(-2)

  /** Lets the time pass for which batches wait. */
  async function soon<T>(work: Promise<T>): Promise<T> {
    await pass(200)
    return work
  }

  async function start() {
    const remote = new Remote(kind)
    const reader = site({ adapter: remote.adapter })
    for (const key of [one, neighbour, 'posts:other']) await reader.fill(key)
    const writer = site({ adapter: remote.adapter, holdMs: 10_000 })
    const holdAll = () => Promise.all(keys.map((key) => writer.cache.hold(key)))
    const sent = (name: string) => remote.calls.filter(([method]) => method === name)
    return { ...reader, remote, writer, holdAll, sent }
  }

  test('shares holds and releases, none of them large, and keeps the other entries', async () => {
    const { remote, cache, fill, read, holdAll, sent } = await start()
    const holds = await soon(holdAll())
    expect(holds.every((hold) => hold.stands)).toBe(true)
    expect([await read(one), await read('posts:other')]).toEqual(['new', 'old'])
    await soon(Promise.all(holds.map((hold, i) => hold.release(keys[i] === one ? one : []))))
    expect([await cache.get(one), await read(neighbour)]).toEqual([undefined, 'old'])
    await fill(one)
    expect(sent('hold').length + sent('release').length).toBeLessThan(50)
    expect(Math.max(...remote.calls.map((call) => call.flat().length))).toBeLessThan(300)
  })

  test('places few holds though its writers come one by one', async () => {
    const { writer, sent } = await start()
    for (const key of keys) {
      void writer.cache.hold(key)
      await pass(1)
    }
    await pass(100)
    expect(sent('hold').length).toBeLessThan(60)
    expect(new Set(sent('hold').flatMap(([, , names]) => names)).size).toBe(keys.length + 1)
  })

  test('keeps the hold of one that never finishes, however often the others release', async () => {
    const { cache, read, holdAll } = await start()
    const others = (await soon(holdAll())).filter((_, i) => keys[i] !== one)
    await soon(Promise.all([...others, ...others].map((hold) => hold.release([]))))
    expect(await read(one)).toBe('new')
    await pass(10_000)
    expect(await cache.get(one)).toBeUndefined()
  })

  test("does not lift a hold over another writer's invalidation that was given up", async () => {
    const { remote, read, holdAll } = await start()
    const holds = await soon(holdAll())
    remote.refused = ['invalidate']
    const givenUp = holds[keys.indexOf(one)].release()
    await pass(2100)
    await givenUp
    await soon(Promise.all(holds.map((hold) => hold.release([]))))
    expect(await read(one)).toBe('new')
  })

  test.for(['down', 'silent'] as const)('waits no longer than one writer (%s)', async (state) => {
    const { remote, writer } = await start()
    remote.state = state
    let finished = 0
    for (const key of keys) {
      void writer.cache
        .hold(key)
        .then((hold) => hold.release())
        .then(() => finished++)
    }
    await pass(2200)
    expect(finished).toBe(keys.length)
  })

  test('sends a batch again if it vanishes with its request, as on Workers', async () => {
    const { remote, read, holdAll } = await start()
    const lost = remote.stopAt('hold', 16)
    // Its deadline vanishes too, while the timers of the writers that wait for it go on.
    const timeouts = vi.spyOn(globalThis, 'setTimeout').mockImplementation((() => 0) as never)
    const holding = holdAll()
    await pass(100)
    await lost.reached
    timeouts.mockRestore()
    await pass(3000)
    expect((await holding).every((hold) => hold.stands)).toBe(true)
    expect(await read(one)).toBe('new')
  })
})

test('a crowd of invalidations goes in a few calls', async () => {
  const remote = new Remote()
  const { cache, fill, read } = site({ adapter: remote.adapter })
  for (const key of ['posts:999', 'posts:other']) await fill(key)
  const keys = numbered(1000, (i) => `posts:${i}`)
  const calls = await remote.during(() => Promise.all(keys.map((key) => cache.invalidate(key))))
  expect(calls.length).toBeLessThan(30)
  expect([await read('posts:999'), await read('posts:other')]).toEqual(['new', 'old'])
})
