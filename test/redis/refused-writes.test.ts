import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { redisAdapter } from '@larder/adapter-redis'
import { upstashAdapter } from '@larder/adapter-redis/upstash'
import { expect, onTestFinished, test } from 'vitest'
import { freePort } from '../support/free-port.ts'
import { startUpstashFront } from '../support/upstash-front.ts'
import { warmLocally } from './local-hits.ts'
import { commandsDuring, createSite, eventually, redisForTest, stopTheClock } from './site.ts'

const KEY = 'posts:1'

/** Ways for Redis to refuse writes while it answers reads. Each gives the way to end that. */
const REFUSALS = {
  async 'has too few replicas'(admin) {
    await admin.config('SET', 'min-replicas-to-write', '1')
    return () => admin.config('SET', 'min-replicas-to-write', '0')
  },
  async 'has paused writes'(admin) {
    await admin.client('PAUSE', 60_000, 'WRITE')
    return () => admin.client('UNPAUSE')
  },
  async 'has become a replica'(admin) {
    await admin.replicaof('127.0.0.1', await freePort())
    return () => admin.replicaof('NO', 'ONE')
  },
  async 'no longer permits writes'(admin) {
    await admin.acl('SETUSER', 'default', '-@write')
    return () => admin.acl('SETUSER', 'default', '+@write')
  },
  async 'cannot save'(admin, dir) {
    mkdirSync(join(dir, 'dump.rdb'))
    await admin.config('SET', 'save', '3600 1')
    await admin.bgsave()
    await eventually(async () => expect(await admin.info()).toContain('bgsave_status:err'))
    return () => admin.config('SET', 'save', '')
  },
}

async function start() {
  const { url, admin, dir } = await redisForTest()
  const { stop, ...front } = await startUpstashFront(url)
  onTestFinished(stop)
  const adapters = {
    plain: () => redisAdapter({ url }),
    tier: () => redisAdapter({ url, local: true }),
    upstash: () => upstashAdapter({ url: front.url, token: front.token }),
  }
  return { dir, admin, front, adapters }
}

test.for(Object.keys(REFUSALS))(
  'when Redis %s, servers that have only hits serve nothing old, then or afterwards',
  async (name) => {
    const { dir, admin, adapters } = await start()
    // Each has its own prefix, so that none is saved by another's vigilance.
    const sites = Object.values(adapters).map((adapter) => {
      const site = createSite({ deadlineMs: 500 })
      return { reader: site.server(adapter()), writer: site.server(adapters.plain()) }
    })
    for (const { reader, writer } of sites) {
      await writer.warm(KEY)
      await reader.warm(KEY)
    }
    await warmLocally(sites[1].reader, KEY)

    const end = await REFUSALS[name](admin, dir)
    await Promise.all(
      sites.map(async ({ reader, writer }) => {
        await writer.write(KEY)
        expect(writer.messages()).toContain('has not reached the store')
        // It exits, so what it owes is never sent.
        await writer.cache.close()
        expect(await reader.read(KEY)).toBe('database')
        await eventually(() => expect(reader.health.at(-1)).toBe('outage'))
      }),
    )
    await end()
    for (const { reader } of sites) await reader.warm(KEY)
  },
)

test('the check for refused writes costs a hit no command or request, and passes when Redis is full', async () => {
  const { admin, front, adapters } = await start()
  const site = createSite()
  const [plain, upstash] = [site.server(adapters.plain()), site.server(adapters.upstash())]
  for (const app of [plain, upstash]) await app.warm(KEY)
  const pass = stopTheClock()
  const hit = (app) => async () => {
    pass(1000)
    expect(await app.read(KEY)).toBe('cache')
  }

  for (let i = 0; i < 3; i++) expect(await commandsDuring(admin, hit(plain))).toHaveLength(1)
  front.requests.length = 0
  await hit(upstash)()
  expect([front.requests.flat().length, front.globalLocks]).toEqual([1, []])

  await admin.config('SET', 'maxmemory', '1')
  for (const app of [plain, upstash]) {
    await hit(app)()
    expect(app.errors).toEqual([])
  }
})
