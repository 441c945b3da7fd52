import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { redisAdapter } from '@larder/adapter-redis'
import { upstashAdapter } from '@larder/adapter-redis/upstash'
import { createCache } from '@larder/core'
import { Redis as Upstash } from '@upstash/redis'
import { build } from 'esbuild'
import { Miniflare } from 'miniflare'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startFaultProxy } from '../support/fault-proxy.ts'
import { gate } from '../support/gate.ts'
import { startUpstashFront } from '../support/upstash-front.ts'
import { createSite, eventually, redisForTest, stopTheClock } from './site.ts'

async function setUp(frontOptions = {}) {
  const redis = await redisForTest()
  const front = await startUpstashFront(redis.url, frontOptions)
  onTestFinished(front.stop)
  return { redis, front, rest: { url: front.url, token: front.token }, site: createSite() }
}

const CLIENTS = [
  ['a URL', (rest) => rest],
  ['deserialization on', (rest) => ({ client: new Upstash(rest) })],
  [
    'deserialization off',
    (rest) => ({ client: new Upstash({ ...rest, automaticDeserialization: false }) }),
  ],
]

test.each(CLIENTS)(
  'a hit is one request, and text comes back as it went (%s)',
  async (_, options) => {
    const { front, rest, site } = await setUp()
    const app = site.server(upstashAdapter(options(rest)), { lock: true })
    stopTheClock()
    for (const value of ['123456789012345678901', 'null', '{"a":1}', '"quoted"', 'OK', '', 1e21]) {
      await app.write('posts:1')
      site.rows.set('posts:1', value)
      expect(await app.read('posts:1')).toBe('database')
      front.requests.length = 0
      expect(await app.read('posts:1')).toBe('cache')
      expect(front.requests.map((commands) => commands.map(([name]) => name))).toEqual([['mget']])
    }
    expect(front.globalLocks).toEqual([])
  },
)

test.each(CLIENTS)(
  'a value too large for a request is reported without its text (%s)',
  async (_, options) => {
    const { rest, site } = await setUp({ maxRequestBytes: 10_000 })
    const app = site.server(upstashAdapter(options(rest)))
    site.rows.set('posts:1', 'private '.repeat(2000))
    expect([await app.read('posts:1'), await app.read('posts:1')]).toEqual(['database', 'database'])
    expect(app.messages()).toContain('max request size exceeded')
    expect(inspect(app.errors, { depth: null, showHidden: true })).not.toContain('private')
    expect(app.health).toEqual([])
  },
)

/** Holds back the response to the next request that names `text`, once it has been run. */
function holdResponse(front, text: string) {
  const response = gate()
  front.delayResponses((commands) => {
    if (!JSON.stringify(commands).includes(text)) return
    front.delayResponses(undefined)
    return response.pass()
  })
  return response
}

/** A server with two warm entries, and a replica that gets no further write unasked. */
async function withLaggingReplica(options) {
  const { front, rest, site } = await setUp()
  const given = options(rest)
  const app = site.server(upstashAdapter(given))
  const other = site.server(upstashAdapter(rest))
  stopTheClock()
  await app.warm('posts:1', 'pages:1')
  await expect.poll(() => other.read('pages:1')).toBe('cache')
  await front.freezeReplica()
  return { front, site, app, other, client: given.client }
}

describe.each([
  ...CLIENTS,
  ['no sync tokens', (rest) => ({ client: new Upstash({ ...rest, readYourWrites: false }) })],
])('a process sees its own write on a lagging replica (%s)', (_, options) => {
  test('after a slow read that began before it', async () => {
    const { front, app, other } = await withLaggingReplica(options)
    const held = holdResponse(front, 'pages')
    const slow = app.read('pages:1')
    await held.reached
    await app.write('posts:1')
    held.open()
    await slow

    // Another process shows that the replica does lag.
    expect((await other.ask('posts:1')).from).toBe('cache')
    expect(await app.read('posts:1')).toBe('database')
    await app.warm('posts:1')
  })

  test('after an earlier write whose response came later', async () => {
    const { front, site, app } = await withLaggingReplica(options)
    const held = holdResponse(front, 'pages')
    const slow = app.cache.invalidate('pages:1')
    await held.reached
    await front.freezeReplica()
    site.commit('posts:1')
    await app.cache.invalidate('posts:1')
    held.open()
    await slow
    expect(await app.read('posts:1')).toBe('database')
  })
})

test("a slow command of the app's own client does not hide a write", async () => {
  const { front, app, client } = await withLaggingReplica(CLIENTS[1][1])
  const held = holdResponse(front, 'session')
  const slow = client.mget('session')
  await held.reached
  await app.write('posts:1')
  held.open()
  await slow
  expect(await app.read('posts:1')).toBe('database')

  // One read on the primary is enough to go back to the replicas.
  await app.warm('posts:1')
  front.requests.length = 0
  expect(await app.read('pages:1')).toBe('cache')
  expect(front.requests.flat().map(([name]) => name)).toEqual(['mget'])
})

test('a full database is still invalidated, with no flag that Upstash does not document', async () => {
  const { redis, front, rest, site } = await setUp()
  const [writer, reader] = [site.server(upstashAdapter(rest)), site.server(upstashAdapter(rest))]
  await reader.warm('posts:1')
  await expect.poll(() => writer.read('posts:1')).toBe('cache')
  await redis.admin.config('SET', 'maxmemory', '1')
  await writer.write('posts:1')
  expect(await reader.read('posts:1')).toBe('database')
  expect([...writer.health, ...reader.health]).toEqual([])
  expect(JSON.stringify(front.requests)).not.toContain('allow-oom')
})

test.each([
  [{ url: undefined, token: 'token' }, /url: expected the REST URL/],
  [{ url: '', token: '' }, /url: expected the REST URL/],
  [{ url: 'http://127.0.0.1:1', token: undefined }, /token: expected the REST token/],
])('an unset variable fails when a cache starts, and not before (%#)', (options, message) => {
  const adapter = upstashAdapter(options)
  expect(() => createCache({ adapter })).toThrow(message)
})

test('a wrong token is an outage, and is in no error', async () => {
  const { rest, site } = await setUp()
  const app = site.server(upstashAdapter({ ...rest, token: 'secret' }))
  expect(await app.read('posts:1')).toBe('database')
  expect(app.messages()).toContain('WRONGPASS')
  expect(inspect(app.errors, { depth: null, showHidden: true })).not.toMatch(/secret|posts:1/)
})

test.each([undefined, 'shutting down'])(
  'an aborted client cannot pass off a lost invalidation as done (%s)',
  async (reason) => {
    const { rest, site } = await setUp()
    const signal = AbortSignal.abort(reason)
    const client = new Upstash({ ...rest, signal, enableAutoPipelining: false })
    const app = site.server(upstashAdapter({ client }))
    await app.cache.invalidate('posts:1')
    expect(app.health).toEqual(['outage'])
  },
)

test.each(['down', 'silence'])('a write during an outage (%s) is not forgotten', async (fault) => {
  const { front, rest, site } = await setUp()
  const proxy = await startFaultProxy(front.port)
  onTestFinished(proxy.stop)
  const url = `http://127.0.0.1:${proxy.port}`
  const app = site.server(upstashAdapter({ ...rest, url }), { deadlineMs: 300, holdMs: 100 })
  await app.warm('posts:1')
  proxy[fault]()
  await app.write('posts:1')
  expect(await app.read('posts:1')).toBe('database')
  proxy.open()
  await app.warm('posts:1')
  expect(app.health.slice(-2)).toEqual(['outage', 'recovery'])
})

test('with waitUntil, a miss hands over the storing of its entry', async () => {
  const { rest, site } = await setUp()
  const handed = []
  const app = site.server(upstashAdapter({ ...rest, waitUntil: (work) => handed.push(work) }))
  await app.read('posts:1')
  expect(handed).not.toEqual([])
  await Promise.all(handed)
  expect(await site.server(upstashAdapter(rest)).read('posts:1')).toBe('cache')
})

test('REST and ioredis clients share one database', async () => {
  const { redis, rest, site } = await setUp()
  const tier = site.server(redisAdapter({ url: redis.url, local: true }))
  const edge = site.server(upstashAdapter(rest))
  await tier.warm('posts:{1}')
  expect(await edge.read('posts:{1}')).toBe('cache')
  await edge.write('posts:{1}')
  await eventually(() => tier.read('posts:{1}'))

  site.rows.set('posts:2', 'compressed '.repeat(10_000))
  await tier.warm('posts:2')
  expect([await edge.read('posts:2'), await edge.read('posts:2')]).toEqual(['database', 'cache'])
})

test('it bundles without ioredis or Node, and runs in workerd', async () => {
  const { rest } = await setUp()
  const contents = `
    import { upstashAdapter } from '@larder/adapter-redis/upstash'
    import { createCache } from '@larder/core'
    const cache = createCache({ adapter: upstashAdapter(${JSON.stringify(rest)}), deadlineMs: 20000 })
    let loads = 0
    export default {
      async fetch({ method }) {
        if (method === 'POST') await (await cache.hold('posts:*')).release()
        return Response.json(await cache.getOrSet('posts:1', () => ++loads))
      },
    }`
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)),
    bundle: true,
    format: 'esm',
    conditions: ['workerd'],
    metafile: true,
    write: false,
  })
  expect(Object.keys(metafile.inputs).filter((path) => path.includes('ioredis'))).toEqual([])

  const script = outputFiles[0].text
  const worker = new Miniflare({
    script,
    modules: true,
    compatibilityDate: '2025-08-15',
    host: '127.0.0.1',
    cf: false,
  })
  onTestFinished(() => worker.dispose())
  const answers = []
  for (const method of ['GET', 'GET', 'POST', 'GET']) {
    answers.push(await (await worker.dispatchFetch(await worker.ready, { method })).json())
  }
  expect(answers).toEqual([1, 1, 2, 2])
})
