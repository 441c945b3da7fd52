import { setTimeout as sleep } from 'node:timers/promises'
import { redisAdapter } from '@larder/adapter-redis'
import { Redis } from 'ioredis'
import { Redis as Redis5 } from 'ioredis-5'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startFaultProxy } from '../support/fault-proxy.ts'
import { isStopped } from '../support/is-stopped.ts'
import { createFleet } from './fleet.ts'
import { createSite, eventually, owned, redisForTest } from './site.ts'

/** The default, where other tests set one that never runs out. */
const deadlineMs = 250

/** A healthy Redis, a bystander with a warm entry, and a proxy for the server in trouble. */
async function setUp(prefix?: string) {
  const redis = await redisForTest()
  const site = createSite(prefix ? { prefix } : {})
  const bystander = site.server(redisAdapter({ url: redis.url }))
  await bystander.warm('pages:1')

  /** Call once the troubled server has had a hit again: until then it could still be owing. */
  async function expectContained(health: string[]) {
    expect(health).not.toContain('outage')
    expect(await bystander.read('pages:1')).toBe('cache')
    expect(bystander.cache.stats().misses).toBe(1)
  }
  return { ...redis, site, bystander, expectContained }
}

describe.each([
  ['a URL', (url) => ({ url })],
  ['a local tier', (url) => ({ url, local: true })],
  ['ioredis 5', (url) => ({ client: owned(new Redis5(url)) })],
  ['ioredis 6', (url) => ({ client: owned(new Redis(url)) })],
])('with %s, the other servers lose nothing when', (_, options) => {
  async function troubled() {
    const scene = await setUp()
    const app = scene.site.server(redisAdapter(options(scene.proxy.url)), { deadlineMs })
    const settle = async () => {
      await app.warm('posts:9', 'pages:1')
      await scene.expectContained(app.health)
    }
    return { ...scene, app, settle }
  }

  test('a reader has its connection closed', async () => {
    const { proxy, app, settle } = await troubled()
    await app.warm('posts:1')
    for (const passage of proxy.passages()) passage.cut()
    await settle()
  })

  test('one reply is late', async () => {
    const { proxy, app, settle } = await troubled()
    await app.warm('posts:1')
    proxy.passages()[0].stall('answers')
    expect(await app.read('posts:2')).toBe('database')
    expect(app.messages()).toContain('no answer within 250 ms')
    proxy.open()
    await settle()
  })

  test('a new connection is slow to be ready', async () => {
    const { proxy, site, expectContained } = await setUp()
    proxy.silence()
    const app = site.server(redisAdapter(options(proxy.url)), { deadlineMs })
    expect(await app.read('pages:1')).toBe('database')
    proxy.open()
    await app.warm('pages:1')
    await expectContained(app.health)
  })

  test.each(['silence', 'down'])('a writer sits out short trouble (%s)', async (fault) => {
    const { proxy, site, app, settle, url } = await troubled()
    const reader = site.server(redisAdapter({ url }))
    await reader.warm('posts:1')
    await app.warm('posts:1')
    proxy[fault]()
    site.commit('posts:1')
    const writing = app.cache.invalidate('posts:1')
    // The trouble lasts until one reconnection is refused, or until a later call is past its deadline.
    if (fault === 'down') await proxy.nextClient()
    else expect(await app.read('posts:2')).toBe('database')
    proxy.open()
    await writing
    expect(await reader.read('posts:1')).toBe('database')
    await settle()
  })
})

describe('the other servers lose nothing when', () => {
  test('a socket has died without a word', async () => {
    const { proxy, site, expectContained } = await setUp()
    const app = site.server(redisAdapter({ url: proxy.url }), { deadlineMs })
    await app.warm('posts:1')
    proxy.passages()[0].stall()
    await app.write('posts:1')
    await app.warm('posts:1')
    await expectContained(app.health)
  })

  test('a server reconnects after the record of servers was evicted', async () => {
    const { proxy, admin, site, expectContained } = await setUp()
    const app = site.server(redisAdapter({ url: proxy.url }), { deadlineMs })
    await app.warm('posts:1')
    expect(await admin.del(await admin.keys('*:servers:*'))).toBe(1)
    proxy.passages()[0].cut()
    await app.warm('posts:2')
    await site.server(redisAdapter({ url: proxy.url })).warm('pages:1')
    await expectContained(app.health)
  })

  test('a server is so far away that every reply is late', async () => {
    const { port, site, bystander, expectContained } = await setUp()
    const far = await startFaultProxy(port, () => 200)
    onTestFinished(far.stop)
    const app = site.server(redisAdapter({ url: far.url }), { deadlineMs })
    for (let i = 0; i < 2; i++) {
      await app.read('posts:1')
      await app.write('posts:1')
    }
    await app.cache.close()
    await expectContained(app.health)
    await bystander.warm('posts:1')
  })

  test('300 visitors ask for one large list at once, and all of them hit', async () => {
    const { url, site, expectContained } = await setUp()
    const docs = Array.from({ length: 2200 }, (_, id) => ({
      id,
      title: crypto.randomUUID(),
      text: crypto.randomUUID().repeat(2).slice(0, 48),
    }))
    expect(JSON.stringify(docs).length).toBeGreaterThan(242_000)
    // Under many keys too, since identical reads may share one command.
    const keys = Array.from({ length: 300 }, (_, i) => `posts:list:${i % 3 ? i : 0}`)
    const filler = site.server(redisAdapter({ url }))
    for (const key of new Set(keys)) await filler.cache.set(key, docs)

    const app = site.server(redisAdapter({ url }), { deadlineMs })
    await app.warm('pages:1')
    const lists = await Promise.all(keys.map((key) => app.cache.getOrSet(key, () => [])))
    expect(lists.map((list) => list.length)).toEqual(keys.map(() => docs.length))
    expect(lists.at(-1)).toEqual(docs)
    await expectContained(app.health)
  })

  test.each(['blocked', 'frozen'])(
    'a process is %s for longer than an outage takes, with calls under way',
    async (how) => {
      const { url, expectContained } = await setUp('larder')
      const fleet = createFleet(url)
      const member = await fleet.start({ options: { deadlineMs } })
      await eventually(async () => expect(await member.read('posts:1')).toBe('cache'))
      const pid = await member.call('pid')
      const before = await member.call('troubles')

      const stall = async (call, ms) => {
        const result = member.call('stallDuring', call, 'posts:1', how, ms)
        if (how === 'frozen') {
          await eventually(() => expect(isStopped(pid)).toBe(true))
          // This is the length of the freeze. A longer one must do no harm either.
          await sleep(ms)
          process.kill(pid, 'SIGCONT')
        }
        return result
      }
      expect(await stall('read', 1500)).toBe('first')
      await stall('write', 2200)
      expect(await member.read('posts:1')).toBe('database')
      expect(await member.call('troubles')).toEqual(before)
      await expectContained(before)
    },
  )
})

describe('a script that writes and exits at once', () => {
  async function runScript(scriptUrl: (redis) => Promise<string>) {
    const scene = await redisForTest()
    const fleet = createFleet(scene.url, { version: 'a' })
    const site = await fleet.start()
    for (const key of ['posts:1', 'posts:2']) {
      await eventually(async () => expect(await site.read(key)).toBe('cache'))
    }
    const script = await fleet.start({ url: await scriptUrl(scene), options: { deadlineMs } })
    script.call('writeAndExit', 'posts:1').catch(() => {})
    const [warnings] = await script.exited
    return { site, warnings }
  }

  test.each([75, 150])('has invalidated, with Redis %i ms away each way', async (ms) => {
    const { site, warnings } = await runScript(async ({ port }) => {
      const far = await startFaultProxy(port, () => ms)
      onTestFinished(far.stop)
      return far.url
    })
    expect(warnings).toBe(0)
    expect([await site.read('posts:1'), await site.read('posts:2')]).toEqual(['database', 'cache'])
  })

  test('says once that it could not', async () => {
    const { warnings } = await runScript(async ({ proxy }) => {
      proxy.silence()
      return proxy.url
    })
    expect(warnings).toBe(1)
  })
})
