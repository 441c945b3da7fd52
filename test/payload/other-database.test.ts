import { redisAdapter } from '@larder/adapter-redis'
import { getCache, payloadCache } from '@larder/payload-plugin'
import { reload } from 'payload'
import pg from 'pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startFaultProxy } from '../support/fault-proxy.ts'
import { startMongo } from '../support/mongo-server.ts'
import { startPostgres } from '../support/postgres-server.ts'
import { importReleased, RELEASES } from '../support/released.ts'
import { startSwitchboard } from '../support/switchboard.ts'
import { create, find, unique } from './harness/calls.ts'
import { smallContent, text } from './harness/content.ts'
import { mongoAt, postgresAt, sqlite } from './harness/databases.ts'
import { openServer } from './harness/server.ts'
import { use } from './harness/site.ts'
import { linesOf, SMALL_LISTED } from './harness/small-site.ts'
import { redis } from './harness/stores.ts'

const CURRENT = { payloadCache, redisAdapter }
const RELEASED = {}
for (const commit of RELEASES) {
  RELEASED[commit] = await importReleased(commit, ['payload-plugin', 'adapter-redis'])
}

const store = use(redis)
const mongo = use(startMongo)
const cluster = use(async () => {
  const server = await startPostgres({ flags: ['-c', 'fsync=off'] })
  await seed(await postgresAt(server.url('seeded')))
  return server
})

async function seed(database) {
  const server = await openServer(database, { db: { push: true } })
  await create('posts', { title: 'first' })(server.payload)
  await server.stop()
  return database
}

async function run(statement: string, name = 'postgres') {
  const client = new pg.Client(cluster.url(name))
  await client.connect()
  await client.query(statement).finally(() => client.end())
}

async function newPostgres(name = unique()) {
  await run(`CREATE DATABASE ${name} TEMPLATE seeded`)
  return { ...(await postgresAt(cluster.url(name))), name }
}

const newMongo = async () => seed(await mongoAt(mongo.url(unique())))
const newSqlite = async () => seed(owned(await sqlite()))

function owned<Resource extends { stop(): unknown }>(resource: Resource) {
  onTestFinished(async () => void (await resource.stop()))
  return resource
}

/** The same database at another port of this host. */
const through = ({ port }, { url }) => postgresAt(url.replace(/:\d+\//, `:${port}/`))

function withNewField() {
  const content = smallContent()
  content.collections[1].fields.push(text('draftIdea'))
  return content
}

/** Starts servers that share one Redis and one prefix. */
function deployment() {
  const defaultCacheOptions = { keyPrefix: unique() }
  const starter =
    (mode: string) =>
    async (database, { release = CURRENT, ...options } = {}) => {
      const adapter = release.redisAdapter({ url: store.url })
      const plugins = [release.payloadCache({ ...SMALL_LISTED, adapter, defaultCacheOptions })]
      const inMode = (work) => {
        vi.stubEnv('NODE_ENV', mode)
        return work().finally(vi.unstubAllEnvs)
      }
      const server = await inMode(() => openServer(database, { plugins, ...options }))
      onTestFinished(server.stop)
      async function read() {
        const { result, statements } = await server.measure(find('posts'))
        return { title: result.docs[0].title, isHit: statements === 0 }
      }
      return {
        ...server,
        read,
        /** Every answer is right, and before long one is a hit. */
        async warm(title: string) {
          for (let reads = 0; reads < 3; reads++) {
            const answer = await read()
            expect(answer.title).toBe(title)
            if (answer.isHit) return
          }
          expect.fail('No read was a hit.')
        },
        retitle: (title: string) =>
          server.payload.update({ collection: 'posts', where: {}, data: { title } }),
        hotReload: () =>
          inMode(async () => reload(await server.configure({ plugins }), server.payload, true)),
      }
    }
  return { production: starter('production'), development: starter('development') }
}

async function expectBothWays(one, other) {
  for (const [reader, writer] of [
    [one, other],
    [other, one],
  ]) {
    const title = unique()
    await reader.warm((await writer.read()).title)
    await writer.retitle(title)
    await reader.warm(title)
  }
}

describe('a development server on another database', () => {
  test.for([
    ['Postgres beside Postgres', newPostgres, newPostgres],
    ['SQLite beside Postgres', newPostgres, newSqlite],
    ['SQLite beside SQLite', newSqlite, newSqlite],
    ['MongoDB beside MongoDB', newMongo, newMongo],
  ] as const)('costs production nothing: %s', async ([_, live, local]) => {
    const { production, development } = deployment()
    const site = await production(await live())
    await site.warm('first')
    const expectWarm = async () =>
      expect(await site.read()).toEqual({ title: 'first', isHit: true })

    const dev = await development(await local(), { content: withNewField, db: { push: true } })
    await expectWarm()
    for (const disturb of [
      () => dev.retitle('local'),
      () => getCache(dev.payload).clear(),
      dev.hotReload,
      () => dev.retitle('local again'),
    ]) {
      await disturb()
      await dev.read()
      await expectWarm()
    }
    expect(await dev.read()).toEqual({ title: 'local again', isHit: false })
    expect(linesOf(dev)).toEqual([expect.stringContaining('for another database')])
    expect(linesOf(site)).toEqual([])
  })

  test('is heard by a server that starts on its database later', async () => {
    const { production, development } = deployment()
    await production(await newPostgres())
    const local = await newPostgres()
    const dev = await development(local)
    await dev.retitle('unheard')
    const preview = await production(local)
    await preview.warm('unheard')
    await dev.retitle('heard')
    await preview.warm('heard')
  })

  test('is heard by one on its database that started before production', async () => {
    const { production, development } = deployment()
    const local = await newPostgres()
    const earlier = await development(local)
    await production(await newPostgres())
    await earlier.warm('first')
    await (await development(local)).retitle('second')
    await earlier.warm('second')
  })
})

describe("a development server that may be on production's database shares invalidations", () => {
  test('through a pooler, as another role, and beside staging', async () => {
    const { production, development } = deployment()
    const live = await newPostgres()
    await run("CREATE ROLE developer LOGIN SUPERUSER PASSWORD 'developer'")
    const url = live.url.replace('larder:larder', 'developer:developer')
    const pooler = owned(await startFaultProxy(cluster.port))
    const site = await production(live)
    await production(await newPostgres())
    await expectBothWays(site, await development(await through(pooler, { url })))
  })

  test('on one SQLite file, and its hot reload is heard', async () => {
    const { production, development } = deployment()
    const live = await newSqlite()
    const site = await production(live)
    const dev = await development(live, { content: withNewField, db: { push: true } })
    await site.warm('first')
    await dev.hotReload()
    expect(await site.read()).toEqual({ title: 'first', isHit: false })
    await expectBothWays(site, dev)
  })

  test('on one MongoDB database at another address', async () => {
    const { production, development } = deployment()
    const live = await newMongo()
    const site = await production(live)
    const proxy = owned(await startFaultProxy(mongo.port))
    const url = live.url.replace(`:${mongo.port}/`, `:${proxy.port}/`)
    await expectBothWays(site, await development(await mongoAt(url)))
  })

  test("when production's role may not ask which cluster it is", async () => {
    const { production, development } = deployment()
    const live = await newPostgres()
    const grants = `CREATE ROLE site LOGIN PASSWORD 'site' IN ROLE pg_read_all_data, pg_write_all_data;
      REVOKE EXECUTE ON FUNCTION pg_control_system() FROM PUBLIC`
    await run(grants, live.name)
    const site = await production(await postgresAt(live.url.replace('larder:larder', 'site:site')))
    const pooler = owned(await startFaultProxy(cluster.port))
    await expectBothWays(site, await development(await through(pooler, live)))
  })

  test('after a restore in place under a running site', async () => {
    const { production, development } = deployment()
    const live = await newPostgres()
    const site = await production(live)
    // Payload keeps its first connection out of the pool, where nothing listens for its errors.
    for (const client of site.payload.db.pool._clients) client.on('error', () => {})
    await run(`DROP DATABASE ${live.name} WITH (FORCE)`)
    await newPostgres(live.name)
    const pooler = owned(await startFaultProxy(cluster.port))
    await expectBothWays(site, await development(await through(pooler, live)))
  })

  test('once production notices that its address leads to another cluster', async () => {
    // Fake timers would also run the Redis client's watchdog five minutes ahead.
    const intervals = vi.spyOn(globalThis, 'setInterval')
    onTestFinished(() => intervals.mockRestore())
    const { production, development } = deployment()
    const live = await newPostgres()
    const address = owned(await startSwitchboard())
    address.connectTo(cluster.port)
    const site = await production(await through(address, live))
    const { _clients: connections } = site.payload.db.pool
    const successor = owned(await startPostgres({ flags: ['-c', 'fsync=off'] }))
    const moved = await seed(await postgresAt(successor.url(live.name)))
    for (const client of connections) client.on('error', () => {})
    await run(`DROP DATABASE ${live.name} WITH (FORCE)`)
    address.connectTo(successor.port)
    await site.warm('first')

    const dev = await development(moved)
    await dev.retitle('second')
    const [review] = intervals.mock.calls.find(([, ms]) => ms === 300_000)
    review()
    await expect.poll(site.read, { timeout: 20_000 }).toEqual({ title: 'second', isHit: true })
    await dev.retitle('third')
    await site.warm('third')
  })

  describe.for(RELEASES)('with release %s, which leaves no notice', (commit) => {
    test('that has the root stamp, beside staging', async () => {
      const { production, development } = deployment()
      const live = await newPostgres()
      const site = await production(live, { release: RELEASED[commit] })
      await site.warm('first')
      await production(await newPostgres())
      await expectBothWays(site, await development(live))
    })

    test('while staging has the root stamp', async () => {
      const { production, development } = deployment()
      const live = await newPostgres()
      await (await production(await newPostgres())).warm('first')
      const site = await production(live, { release: RELEASED[commit] })
      await site.warm('first')
      const dev = await development(live)
      await dev.retitle('second')
      await site.warm('second')
      await site.retitle('third')
      expect((await dev.read()).title).toBe('third')
    })
  })
})
