import { redisAdapter } from '@larder/adapter-redis'
import { testAdapter } from '@larder/core/testing'
import { Cluster, Redis } from 'ioredis'
import { Cluster as Cluster5 } from 'ioredis-5'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { startCluster } from '../support/redis-cluster.ts'
import { hitsLocally, warmLocally } from './local-hits.ts'
import { createSite, eventually, keysOf, owned } from './site.ts'

const cluster = await startCluster()
afterAll(cluster.stop)

const adapter = (options = {}, Client = Cluster, local = false) =>
  redisAdapter({ client: owned(new Client(cluster.nodes, options)), local })

describe.each([
  ['ioredis 6', () => new Cluster(cluster.nodes)],
  [
    'ioredis 5 with keyPrefix, scaleReads and pipelining',
    () =>
      new Cluster5(cluster.nodes, {
        keyPrefix: 'mine:',
        scaleReads: 'all',
        enableAutoPipelining: true,
      }),
  ],
])('%s', (_, connect) => {
  const client = connect()
  afterAll(() => client.disconnect())
  testAdapter({ test: test.concurrent, adapter: () => redisAdapter({ client }) })
})

test.each([
  [5, Cluster5],
  [6, Cluster],
])('entries spread over the shards, braces or not (ioredis %i)', async (_, Client) => {
  const site = createSite()
  const app = site.server(adapter({}, Client))
  for (const collection of ['plain', '{tagged}', '{}empty{x}']) {
    for (const key of keysOf(collection, 60)) {
      expect([await app.read(key), await app.read(key)]).toEqual(['database', 'cache'])
    }
    for (const { admin } of cluster.masters) {
      const pattern = `${site.prefix}:e:*${collection.match(/\w+/)}*`
      expect((await admin.keys(pattern)).length).toBeGreaterThan(3)
    }
  }
  expect(await site.server(adapter({}, Client)).read('plain:1')).toBe('cache')
  expect(app.errors).toEqual([])
})

describe('the URL of one node', () => {
  const urls = cluster.masters.map(({ url }) => url)

  test.each([false, true])('is enough, and a start drops nothing (local: %s)', async (local) => {
    const site = createSite({ version: 'a' })
    const keys = keysOf('posts', 10)
    const first = site.server(adapter())
    await first.warm(...keys)
    for (const [i, url] of urls.entries()) {
      const writer = site.server(redisAdapter({ url }))
      await writer.write(keys[i])
      expect(await first.read(keys[i])).toBe('database')
      const reader = site.server(redisAdapter({ url, local }))
      for (const key of keys) expect(await reader.read(key)).toBe('cache')
      if (local) await warmLocally(reader, keys[0])
      expect([...reader.errors, ...writer.errors, ...reader.health]).toEqual([])
    }
  })

  test('is not enough for a client of your own, and the error says what is', async () => {
    const app = createSite().server(redisAdapter({ client: owned(new Redis(urls[0])) }))
    expect(await app.read('posts:1')).toBe('database')
    expect(app.messages()).toContain('one node of a Cluster')
    await eventually(() => expect(app.health).toEqual(['outage']))
  })
})

test('a local tier hears every shard', async () => {
  const site = createSite()
  const tier = site.server(adapter({}, Cluster, { maxStaleMs: 3_600_000 }))
  const writer = site.server(adapter())
  await warmLocally(tier, 'pages:1')
  for (const key of keysOf('posts', 20)) {
    await warmLocally(tier, key)
    await writer.write(key)
    await eventually(() => tier.read(key))
  }
  expect(await hitsLocally(tier, 'pages:1')).toBe(true)
})

const KEY = 'posts:1'
let candidates = 0

/** A new prefix under which this master has the stamp of `KEY`, and another has the root stamp. */
async function prefixOn(master) {
  const prefix = `app${candidates++}`
  const [root, own] = await Promise.all(
    ['*', KEY].map((name) => cluster.masterOf(`${prefix}:s:${name}`)),
  )
  return root !== master && own === master ? prefix : prefixOn(master)
}

test('a connection to one shard that is closed costs no entry', async () => {
  const site = createSite()
  const app = site.server(adapter())
  const keys = keysOf('posts', 10)
  await app.warm(...keys)
  await cluster.masters[0].admin.client('KILL', 'TYPE', 'normal')
  await app.warm(...keys)
  expect([app.cache.stats().misses, app.health]).toEqual([keys.length, []])
})

test('one silent shard is one outage, though the others answer', async () => {
  const [master] = cluster.masters
  const site = createSite({ prefix: await prefixOn(master), deadlineMs: 500, holdMs: 100 })
  const app = site.server(adapter())
  await app.warm(KEY)
  app.health.length = 0

  await master.admin.client('PAUSE', 4000)
  await app.write(KEY)
  await app.warm(KEY)
  expect(app.health).toEqual(['outage', 'recovery'])
})

test('one shard that refuses writes is noticed by a server whose hits are all on others', async () => {
  const [master] = cluster.masters
  const isElsewhere = async (prefix) => {
    const names = ['s:*', 's:posts:', `s:${KEY}`, `e:${KEY}`].map((name) => `${prefix}:${name}`)
    return !(await Promise.all(names.map(cluster.masterOf))).includes(master)
  }
  let prefix = `app${candidates++}`
  while (!(await isElsewhere(prefix))) prefix = `app${candidates++}`
  const app = createSite({ prefix }).server(adapter())
  await app.warm(KEY)

  await master.admin.config('SET', 'min-replicas-to-write', '1')
  onTestFinished(() => master.admin.config('SET', 'min-replicas-to-write', '0').then(() => {}))
  await eventually(async () => expect(await app.read(KEY)).toBe('database'))
  await eventually(() => expect(app.health).toEqual(['outage']))
  await master.admin.config('SET', 'min-replicas-to-write', '0')
  await app.warm(KEY)
})

test('a crowd of writers is seen on every shard, and leaves no hold', async () => {
  const site = createSite()
  const [reader, writer] = [site.server(adapter()), site.server(adapter())]
  const keys = keysOf('posts', 300)
  await Promise.all([...keys, 'posts:other'].map(reader.read))
  await Promise.all(keys.map(writer.write))
  expect(new Set(await Promise.all(keys.map(reader.read)))).toEqual(new Set(['database']))
  const again = await Promise.all([...keys, 'posts:other'].map(reader.read))
  expect(new Set(again)).toEqual(new Set(['cache']))
})

/** Sites of every kind, each on its own so that none is saved by another's vigilance. */
async function sitesOn(master) {
  const adapters = {
    six: adapter(),
    five: adapter({}, Cluster5),
    scaled: adapter({ scaleReads: 'slave' }),
    tier: adapter({}, Cluster, true),
    departing: adapter(),
  }
  const sites = {}
  for (const [name, one] of Object.entries(adapters)) {
    const site = createSite({ prefix: await prefixOn(master), deadlineMs: 1000 })
    sites[name] = { ...site, app: site.server(one) }
    await sites[name].app.warm(KEY)
  }
  return sites
}

test.each([
  ['is demoted', 0, () => {}],
  ['dies', 1, (master) => master.stop()],
  ['goes silent', 2, (master) => master.process.kill('SIGSTOP')],
])(
  'a master that %s with writes that its replica lacks brings no entry back',
  async (_, shard, fail) => {
    const master = cluster.masters[shard]
    const replica = await cluster.addReplica(master)
    const { departing, ...staying } = await sitesOn(master)
    await cluster.stopReplicating(master, replica)
    for (const { app } of [departing, ...Object.values(staying)]) await app.write(KEY)
    expect(await staying.scaled.app.cache.get(KEY)).toBeUndefined()
    await departing.app.cache.close()

    await fail(master)
    await cluster.promote(replica, master)
    expect(await replica.admin.exists(`${departing.prefix}:s:${KEY}`)).toBe(1)

    await Promise.all(Object.values(staying).map(({ app }) => app.warm(KEY)))
    await departing.server(adapter()).warm(KEY)
    await warmLocally(staying.tier.app, KEY)
  },
)
