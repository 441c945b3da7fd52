import { createCache } from '@larder/core'
import { integrate } from '@larder/core/integration'
import { describe, expect, test } from 'vitest'
import { gate } from '../support/gate.ts'
import { Remote } from './remote.ts'
import { failing, finding, numbered, pass, site, useVirtualTime } from './site.ts'

useVirtualTime()

/** Two servers on one store and one database. */
function world(consistency?, options = {}) {
  const remote = new Remote(consistency)
  const rows = new Map()
  const row = (key) => rows.get(key) ?? 0
  const server = () => {
    const one = site({ adapter: remote.adapter, ...options })
    const read = (key, entryOptions?) => one.cache.getOrSet(key, () => row(key), entryOptions)
    /** The result, and whether it had to be computed. */
    async function remember(key, compute, entryOptions?) {
      let computed = false
      const counted = () => {
        computed = true
        return compute()
      }
      const value = await one.cache.remember(key, counted, entryOptions)
      return [value, computed ? 'computed' : 'hit']
    }
    async function write(key) {
      const hold = await one.cache.hold(key)
      rows.set(key, row(key) + 1)
      await hold.release()
    }
    return { ...one, read, remember, write }
  }
  return { remote, rows, row, one: server(), other: server() }
}

describe.for(['atomic', 'per-key', 'eventual'])('on a store that is %s', (consistency) => {
  test('a result lasts until something that it read changes, and no longer', async () => {
    const { one, other } = world(consistency)
    await one.read('users:1')
    const page = (server) => () => Promise.all([server.read('posts:1'), server.read('users:1')])
    expect(await one.remember('home', page(one))).toEqual([[0, 0], 'computed'])
    await other.write('posts:2')
    expect(await other.remember('home', page(other))).toEqual([[0, 0], 'hit'])
    await other.write('users:1')
    expect(await one.remember('home', page(one))).toEqual([[0, 1], 'computed'])
    await one.write('posts:1')
    expect(await other.remember('home', page(other))).toEqual([[1, 1], 'computed'])
    expect(await one.remember('home', page(one))).toEqual([[1, 1], 'hit'])
  })

  test('a result with more reads than an entry may name still follows each', async () => {
    const { one, other } = world(consistency)
    const sum = async () => {
      const values = await Promise.all(
        numbered(1100, (i) => `posts:${i}`).map((key) => one.read(key)),
      )
      return values.reduce((a, b) => a + b)
    }
    await one.remember('sum', sum)
    await other.write('users:1')
    expect(await one.remember('sum', sum)).toEqual([0, 'hit'])
    await other.write('posts:1099')
    expect(await one.remember('sum', sum)).toEqual([1, 'computed'])
  })
})

test('widening does not lose a write that came during the computation', async () => {
  const { one, other } = world()
  const pause = gate()
  const all = () => Promise.all(numbered(1100, (i) => `posts:${i}`).map((key) => one.read(key)))
  const slow = one.remember('all', () => all().then((values) => pause.pass().then(() => values[0])))
  await pause.reached
  await other.write('posts:0')
  pause.open()
  await slow
  expect(await one.remember('all', async () => (await all())[0])).toEqual([1, 'computed'])
})

test('a hit is one call to the store', async () => {
  const { remote, one } = world()
  const page = () => Promise.all([one.read('posts:1'), one.read('posts:2', finding('users:1'))])
  await one.remember('home', page)
  expect(await remote.during(() => one.remember('home', page))).toHaveLength(1)
})

test.for(['a hit', 'a miss', 'a shared load'])(
  'follows the keys in the result of %s',
  async (kind) => {
    const { one, other } = world()
    const load = gate()
    const read = () => one.cache.getOrSet('posts:1', () => load.pass(), finding('users:1'))
    const earlier = kind === 'a miss' ? undefined : read()
    if (kind === 'a hit') load.open()
    await pass(0)
    const first = one.remember('home', read)
    await pass(0)
    load.open()
    await Promise.all([earlier, first])
    expect((await one.remember('home', read))[1]).toBe('hit')
    await other.write('users:1')
    expect((await one.remember('home', read))[1]).toBe('computed')
  },
)

test('follows a read whose value cannot be stored', async () => {
  const { row, one } = world()
  const large = async () => (await one.cache.getOrSet('posts:1', () => () => row('posts:1')))()
  const declined = () => one.read('posts:2', { storeIf: () => false })
  const page = () => Promise.all([large(), declined()])
  await one.remember('home', page)
  expect(await one.remember('home', page)).toEqual([[0, 0], 'hit'])
  await one.write('posts:1')
  expect(await one.remember('home', page)).toEqual([[1, 0], 'computed'])
  await one.write('posts:2')
  expect(await one.remember('home', page)).toEqual([[1, 1], 'computed'])
})

test.for(['hit', 'miss'])('computations nest, when the inner one is a %s', async (kind) => {
  const { one } = world()
  const header = () => one.cache.remember('header', () => one.read('menu'), { tags: ['layout'] })
  if (kind === 'hit') await header()
  await one.remember('page', header)
  expect(await one.remember('page', header)).toEqual([0, 'hit'])
  await one.write('menu')
  expect(await one.remember('page', header)).toEqual([1, 'computed'])
  await one.cache.invalidateTags('layout')
  expect(await one.remember('page', header)).toEqual([1, 'computed'])
})

test('computations that run at once keep their reads apart', async () => {
  const { one } = world()
  const page = (key) =>
    one.remember(`page:${key}`, () => Promise.resolve().then(() => one.read(key)))
  await Promise.all([page('a'), page('b')])
  await one.write('a')
  expect([await page('a'), await page('b')]).toEqual([
    [1, 'computed'],
    [0, 'hit'],
  ])
})

test('a lazy thenable does its reading inside the computation', async () => {
  const { one } = world()
  // biome-ignore lint/suspicious/noThenProperty: as a query builder has
  const lazy = () => ({ then: (resolve) => one.read('posts:1').then(resolve) })
  await one.remember('home', lazy)
  await one.write('posts:1')
  expect(await one.remember('home', lazy)).toEqual([1, 'computed'])
})

test('a write during the computation is not lost, even to a caller that waits for it', async () => {
  const { one, other } = world()
  const pause = gate()
  const slow = one.remember('home', async () => [await one.read('posts:1'), await pause.pass()][0])
  await pause.reached
  await other.write('posts:1')
  const waiting = one.remember('home', () => one.read('posts:1'))
  await pass(0)
  pause.open()
  expect([await slow, await waiting]).toEqual([
    [0, 'computed'],
    [1, 'computed'],
  ])
})

test('one dependency seen with two stamps is not stored', async () => {
  const { one, other } = world()
  const pause = gate()
  const twice = async () => [
    await one.read('posts:1'),
    await pause.pass(),
    await one.read('posts:1'),
  ]
  const torn = one.remember('home', twice)
  await pause.reached
  await other.write('posts:1')
  pause.open()
  await torn
  expect(await one.remember('home', twice)).toEqual([[1, undefined, 1], 'computed'])
})

test('concurrent callers share one computation, and each owns its result', async () => {
  const { one } = world()
  const results = await Promise.all(
    numbered(20, () => one.remember('home', async () => [await one.read('posts:1')])),
  )
  expect(results.filter(([, how]) => how === 'computed')).toHaveLength(1)
  expect(new Set(results.map(([value]) => value)).size).toBe(20)
})

test('a caller whose miss arrives after the result was stored does not compute again', async () => {
  const { adapter } = new Remote()
  let answer = { pass() {} }
  function open(context) {
    const store = adapter.open(context)
    return { ...store, read: (...args) => store.read(...args).finally(() => answer.pass()) }
  }
  const { cache } = site({ adapter: { ...adapter, open } })
  const computing = gate()
  const first = cache.remember('home', () => computing.pass().then(() => 'first'))
  await computing.reached

  answer = gate()
  const second = cache.remember('home', () => 'second')
  await answer.reached
  const stored = new Promise((resolve) => cache.on('load', resolve))
  computing.open()
  await Promise.all([first, stored])
  answer.open()
  expect(await second).toBe('first')
})

describe('a result is returned and not stored', () => {
  const cases = {
    requested: ({ one }) => one.read('posts:1', { skip: true }),
    'ttl is 0': ({ one }) => one.cache.remember('inner', () => 0, { ttl: 0 }),
    'write in progress': ({ one }) => one.read('held'),
    write: ({ one }) => one.write('views:1').then(() => 0),
    failed: ({ one }) => one.cache.getOrSet('posts:1', failing).catch(() => 0),
    'get found nothing': async ({ one }) => (await one.cache.get('posts:1')) ?? 0,
    'a read had not ended': ({ one }) =>
      Promise.race([one.cache.getOrSet('slow', () => new Promise(() => {})), 0]),
    'used another cache': ({ other }) => other.read('posts:1'),
  }
  test.for(Object.keys(cases))('when spoiled by: %s', async (reason) => {
    const servers = world()
    const { one } = servers
    await one.cache.hold('held')
    const inner = () => one.cache.remember('middle', () => cases[reason](servers))
    await one.remember('home', inner)
    expect(await one.remember('home', inner)).toEqual([0, 'computed'])
    expect(one.events.load.at(-1)).toMatchObject({
      key: 'home',
      outcome: 'spoiled',
      spoiledBy: reason,
    })
  })

  test('when the store is down', async () => {
    const { remote, one } = world()
    remote.state = 'down'
    expect(await one.remember('home', () => one.read('posts:1'))).toEqual([0, 'computed'])
  })

  test('when it holds a stale part', async () => {
    const { one } = world()
    const read = () => one.read('posts:1', { ttl: 1, staleWhileRevalidate: 60 })
    await read()
    await pass(2000)
    await one.remember('home', read)
    expect(one.events.load.at(-1).spoiledBy).toBe('a part has expired')
  })
})

test.for(['key', 'collection'])(
  'a result is dropped when work that it left behind reads, with a grain of %s',
  async (grain) => {
    const { one, other } = world('atomic', { grain })
    const service = gate()
    const giveUp = () => {
      void service.pass().then(() => one.read('posts:1'))
      return 'fallback'
    }
    await one.remember('home', () => one.cache.remember('part', giveUp))
    expect(await other.remember('home', giveUp)).toEqual(['fallback', 'hit'])
    service.open()
    await pass(0)
    for (const key of ['home', 'part']) {
      expect(await other.remember(key, () => 'whole')).toEqual(['whole', 'computed'])
    }
  },
)

test('a result expires with the first of its parts, whoever stored that', async () => {
  const { one, other } = world()
  await other.read('posts:1', { ttl: 10 })
  await pass(6000)
  const page = () => one.read('posts:1', { ttl: 10 })
  await one.remember('home', page, { ttl: 600 })
  await pass(3900)
  expect((await one.remember('home', page))[1]).toBe('hit')
  await pass(200)
  expect((await one.remember('home', page))[1]).toBe('computed')
})

test('a result is dropped by its key, a pattern, a tag or clear', async () => {
  const { one } = world()
  const remember = async () => (await one.remember('home:en', () => 1, { tags: ['a'] }))[1]
  const { invalidate, invalidateTags, clear } = one.cache
  await remember()
  for (const drop of [
    () => invalidate('home:en'),
    () => invalidate('home:*'),
    () => invalidateTags('a'),
    clear,
  ]) {
    expect(await remember()).toBe('hit')
    await drop()
    expect(await remember()).toBe('computed')
  }
})

test('an error reaches the caller and is not remembered', async () => {
  const { one } = world()
  await expect(one.cache.remember('home', failing)).rejects.toThrow('down')
  expect(await one.remember('home', () => 1)).toEqual([1, 'computed'])
})

test.for([
  [['home', 1], /needs a function/],
  [['home', () => 1, { dependsOn: [] }], /Unknown option dependsOn for remember/],
  [['', () => 1], /non-empty text/],
])('bad arguments %# are named', async ([args, message]) => {
  await expect(site().cache.remember(...args)).rejects.toThrow(message)
})

describe('a value with secrets', () => {
  const user = { name: 'Author 1', hash: 'a "secret" hash' }
  const secretsOf = (row) => ({ names: ['hash'], texts: [row.hash] })

  test.for([
    { shape: 'the row', of: (row) => row, shared: false },
    { shape: 'a part of a text', of: (row) => `key=${row.hash};`, shared: false },
    { shape: 'JSON', of: (row) => JSON.stringify([row.hash]), shared: false },
    { shape: 'bytes', of: (row) => new TextEncoder().encode(row.hash), shared: false },
    { shape: 'a name in a Map', of: (row) => new Map([[row.hash, 1]]), shared: false },
    { shape: 'its name, in JSON', of: () => '{"hash":1}', shared: false },
    { shape: 'an emptied property', of: () => ({ hash: [], json: '{"hash":null}' }), shared: true },
    { shape: 'none of them', of: (row) => row.name, shared: true },
  ])('stays in the process, and so does a result that holds $shape', async ({ of, shared }) => {
    const remote = new Remote()
    const cache = integrate(createCache({ adapter: remote.adapter }))
    let loads = 0
    const read = () => cache.read('users:1', () => ++loads && user, {}, { secretsOf })
    const inner = () => cache.remember('inner', async () => of(await read()))
    const derive = async () => (await cache.compute('outer', inner)).status

    await read()
    expect([await derive(), await derive(), loads]).toEqual(['miss', 'hit', 1])
    const written = remote.calls.filter(([method]) => method === 'write')
    expect(written.map(([, , entry]) => entry.value)).toEqual(shared ? [of(user), of(user)] : [])

    await site({ adapter: remote.adapter }).cache.invalidate('users:1')
    expect([await derive(), loads]).toEqual(['miss', 2])
  })
})
