import { memoryAdapter } from '@larder/adapter-memory'
import { payloadCache } from '@larder/payload-plugin'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { use } from '../payload/harness/site.ts'
import { recording, redis } from '../payload/harness/stores.ts'
import { gate } from '../support/gate.ts'
import { useClock } from './clock.ts'
import { ORIGINS, probe, shopContent } from './content.ts'
import { get, post, query } from './http.ts'
import { bypassed, HIT, openShop, STORED, startShop, unstored, useOrigin } from './shop.ts'

const origin = useOrigin()
const shop = use(() => openShop(origin))
const store = use(redis)

beforeEach(async () => {
  probe.read = () => undefined
  await shop.cache.clear()
})

const rename = (collection, name) => shop.payload.update({ collection, id: 1, data: { name } })

describe('a visitor', () => {
  test.each([
    'posts',
    'posts?depth=0&limit=1&sort=-title',
    'posts?where[slug][equals]=one&select[title]=true',
    'posts?draft=true',
    'posts/1',
    'posts/count',
    'globals/footer',
  ])('gets %s from the cache', async (path) => {
    expect((await shop.same(get(path))).cacheStatus).toBe(STORED)
    await shop.cached(get(path))
  })

  test('runs no hook on a hit', async () => {
    await shop.cached(get('probes/1'))
    const before = probe.calls
    await shop.ask(get('probes/1'))
    expect(probe.calls).toBe(before)
  })

  test.each(['authors', 'companies', 'users'])('sees an edit to populated %s', async (slug) => {
    await shop.cached(get('posts/1'))
    await rename(slug, 'Renamed')
    expect((await shop.same(get('posts/1'))).cacheStatus).toBe(STORED)
  })

  test('keeps a response through an edit to something else', async () => {
    await shop.cached(get('posts/1'))
    await rename('products', 'Renamed')
    await shop.payload.update({ collection: 'posts', id: 3, data: { title: 'Renamed' } })
    expect((await shop.same(get('posts/1'))).cacheStatus).toBe(HIT)
  })

  test('never gets a response that a write overtook', async () => {
    const { pass, reached, open } = gate()
    probe.read = () => pass().then(() => 'late')
    const slow = shop.ask(get('posts/3'))
    await reached
    probe.read = () => 'late'
    await shop.payload.update({ collection: 'posts', id: 3, data: { title: 'Overtaken' } })
    open()
    await slow
    expect((await shop.same(get('posts/3'))).sent.body).toContain('Overtaken')
  })

  test('sees a post that opens at noon at noon', async () => {
    const noon = Date.now() + 60_000
    const data = { name: 'Fair', opens: new Date(noon).toISOString() }
    await shop.payload.create({ collection: 'events', data })
    vi.useFakeTimers({ toFake: ['Date'], now: noon - 1 })
    onTestFinished(() => void vi.useRealTimers())
    expect((await shop.same(get('events'))).sent.body).not.toContain('Fair')
    vi.setSystemTime(noon)
    expect((await shop.same(get('events'))).sent.body).toContain('Fair')
  })

  test('gets a filter by a date of its own from the cache', async () => {
    await shop.cached(get(`posts?where[createdAt][less_than]=${new Date().toISOString()}`))
  })

  test.each([
    ['posts/99', 404],
    ['posts/2', 404],
    ['products', 403],
    ['posts?where[nothing][equals]=1', 400],
  ])('gets the error of %s from Payload', async (path, status) => {
    await shop.uncached(get(path, { origin: ORIGINS[0] }), unstored('error'))
    expect((await shop.ask(get(path))).sent.status).toBe(status)
  })

  test('gets an error in its own language', async () => {
    await shop.same(get('posts/99'))
    for (const headers of [{ 'accept-language': 'de' }, { cookie: 'payload-lng=de' }]) {
      expect((await shop.same(get('posts/99', headers))).sent.body).toContain('Nicht gefunden')
    }
  })

  test.each(['posts', 'posts/count'])('gets its own CORS headers on a hit for %s', async (path) => {
    await shop.cached(get(path, { origin: ORIGINS[0] }))
    for (const headers of [{ origin: ORIGINS[1] }, { origin: 'https://other.example' }, {}]) {
      expect((await shop.same(get(path, headers))).cacheStatus).toBe(HIT)
    }
  })

  test('shares a response whatever headers nothing reads', async () => {
    await shop.cached(get('posts'))
    const headers = { cookie: 'ga=1', 'accept-language': 'de', 'x-shop': 'a', 'user-agent': 'x' }
    expect((await shop.same(get('posts', headers))).cacheStatus).toBe(HIT)
  })

  test('gets what a POST with a method override asks for', async () => {
    const override = { 'x-payload-http-method-override': 'GET', 'if-none-match': '*' }
    await shop.cached(get('posts/1'))
    const shallow = await shop.cached(post('posts/1', { depth: 0 }, override))
    const deep = await shop.cached(post('posts/1', { depth: 1 }, override))
    expect(shallow.sent.body).not.toBe(deep.sent.body)
    const form = { ...override, 'content-type': 'application/x-www-form-urlencoded' }
    await shop.cached(get('posts', form, { method: 'POST', body: 'limit=1' }))
  })

  test('finds other methods and routes as they were', async () => {
    await shop.cached(get('posts'))
    for (const method of ['HEAD', 'OPTIONS']) await shop.uncached(get('posts', {}, { method }))
    await shop.uncached(get('users/me'))
    await shop.uncached(get('posts/versions'))
  })
})

describe('a request with a user', () => {
  test.each(['token', 'cookie', 'apiKey', 'strategy'])('goes past by its %s', async (kind) => {
    const headers = origin.editor[kind] ?? { 'x-staff': '1' }
    await shop.uncached(get('posts', headers), bypassed('signed in'))
    expect((await shop.cached(get('posts'))).sent.body).not.toContain('Draft')
    expect((await shop.same(get('posts', headers))).sent.body).toContain('Draft')
    await shop.uncached(get('posts/99', headers), bypassed('signed in'))
  })

  test('goes past under autoLogin', async () => {
    const admin = { autoLogin: { email: 'editor@example.com' } }
    const reply = await (await startShop(origin, {}, { admin })).ask(get('posts'))
    expect([reply.cacheStatus, reply.sent.body]).toEqual([
      bypassed('signed in'),
      expect.stringContaining('Draft'),
    ])
  })
})

describe('ETag', () => {
  test('gives 304 until the body changes', async () => {
    const { etag } = await shop.cached(get('authors/1'))
    expect(etag).toMatch(/^"[\w-]+"$/)
    for (const tag of [etag, `W/${etag}`, `"other", ${etag}`, '*']) {
      const reply = await shop.ask(get('authors/1', { 'if-none-match': tag, origin: ORIGINS[0] }))
      expect(reply).toMatchObject({ sent: { status: 304, body: '' }, etag, cacheStatus: HIT })
      expect(reply.header('access-control-allow-origin')).toBe(ORIGINS[0])
    }
    await shop.cache.clear()
    const recomputed = await shop.ask(get('authors/1', { 'if-none-match': etag }))
    expect(recomputed).toMatchObject({ sent: { status: 304 }, cacheStatus: STORED })
    await shop.cached(get('authors/1'))
    await rename('authors', 'Grace')
    expect((await shop.same(get('authors/1', { 'if-none-match': etag }))).etag).not.toBe(etag)
  })
})

describe('a purge', () => {
  test.each([
    ['of a pattern', (cache) => cache.invalidate('posts:*')],
    ['of a populated collection', (cache) => cache.invalidateCollection('authors')],
    ['by tag', (cache) => cache.invalidateTags(['blog'])],
    ['of all responses', (cache) => cache.invalidate('responses:*')],
    ['of everything', (cache) => cache.clear()],
  ])('%s drops a response', async (_, purge) => {
    await shop.cached(get('posts'))
    await purge(shop.cache)
    expect((await shop.same(get('posts'))).cacheStatus).toBe(STORED)
  })
})

describe('the options', () => {
  test('leave out a collection that is not listed, or that says responses: false', async () => {
    await shop.uncached(get('companies'), bypassed('not listed'))
    await shop.uncached(get('prices'), bypassed('responses: false'))
  })

  test('keep a response out that shows a collection with responses: false', async () => {
    const data = { title: 'Priced', price: 1, _status: 'published' }
    const { id } = await shop.payload.create({ collection: 'posts', data })
    onTestFinished(() => shop.payload.delete({ collection: 'posts', id }))
    await shop.uncached(get(`posts/${id}`), unstored('responses: false'))
    await shop.cached(get(`posts/${id}?depth=0`))
  })

  test('keep whatever reads a collection that is listed as false out', async () => {
    const strict = await startShop(origin, { collections: { '*': true, companies: false } })
    const reason = unstored('listed as false')
    await strict.uncached(get('authors/1'), reason)
    await strict.uncached(query('{ Companies { docs { name } } }'), reason)
    await strict.cached(get('authors/1?depth=0'))
    let runs = 0
    const count = () => strict.payload.count({ collection: 'companies' }).then(() => ++runs)
    for (const run of [1, 2]) expect(await strict.cache.remember('count', count)).toBe(run)
  })

  test('end a response after its ttl', async () => {
    const brief = await startShop(origin, { responses: { ttl: 60 } })
    const pass = useClock()
    await brief.cached(get('posts'))
    pass(61)
    expect((await brief.same(get('posts'))).cacheStatus).toBe(STORED)
  })

  test("leave Payload's handlers in place when off, and for other servers", async () => {
    const off = await startShop(origin, { responses: false })
    const handlersOf = ({ payload }) =>
      payload.collections.posts.config.endpoints.map(({ handler }) => handler)
    expect(handlersOf(off)).toEqual(handlersOf(origin.plain))
    expect(await off.same(get('posts'))).toMatchObject({ etag: undefined, cacheStatus: undefined })
  })

  test("leave an app's own route on a built-in path alone", async () => {
    const { collections } = shopContent()
    let calls = 0
    const handler = () => Response.json(++calls)
    collections[2].endpoints = [{ method: 'get', path: '/count', handler }]
    const own = await startShop(origin, {}, { collections })
    for (const body of ['1', '2'])
      expect((await own.ask(get('authors/count'))).sent.body).toBe(body)
    await own.cached(get('authors'))
  })

  test.each([
    [{ tll: 5 }, /unknown option tll/],
    [{ cdn: {} }, /tagHeader.*the name of a header/],
    [{ cdn: { tagHeader: 'Cache Tag' } }, /the name of a header/],
    [{ cdn: { tagHeader: 'xkey', maxTags: 1 } }, /maxTags.*2 or more/],
    [{ cdn: { tagHeader: 'xkey', repeatAfterMs: true } }, /repeatAfterMs.*or false/],
  ])('refuse %j', (responses, message) => {
    expect(() => payloadCache({ responses })).toThrow(message)
  })
})

describe('verify', () => {
  test('finds and drops a response whose hook reads something outside', async () => {
    const checked = await startShop(origin, { verify: 1 })
    const verdict = () =>
      new Promise((resolve) => {
        checked.cache.on('verify', ({ derived, paths }) => derived && resolve(paths))
      })
    probe.read = (req) => {
      req.responseHeaders = new Headers({ 'x-once': 'yes' })
      return 'before'
    }
    await checked.same(get('probes/1'))
    const agreed = verdict()
    expect((await checked.same(get('probes/1'))).cacheStatus).toBe(HIT)
    expect(await agreed).toEqual([])
    await new Promise((resolve) => setTimeout(resolve))

    probe.read = () => 'after'
    const differed = verdict()
    expect((await checked.ask(get('probes/1'))).sent.body).toContain('before')
    expect(await differed).toContain('body')
    await checked.same(get('probes/1'))
  })
})

test('the debug lines say what a response depended on, or what spoiled it', async () => {
  const logging = await startShop(origin, { debug: true })
  await logging.cached(get('authors/1'))
  await logging.same(get('events'))
  await logging.same(get('posts', origin.editor.token))
  await logging.cached(query('query Names { Authors { docs { name } } }'))
  expect(logging.logs.map(({ msg }) => msg)).toEqual(
    expect.arrayContaining(
      [
        /\[findByID] \[authors] Response stored .*depends on .*companies:#id=1/,
        /\[findByID] \[authors] Response HIT \/api\/authors\/1/,
        /\[events] Response not stored \(filtered by the present time\)/,
        /\[posts] Response SKIP \(signed in\)/,
        /\[graphql] \[Names] Response HIT/,
      ].map((line) => expect.stringMatching(line)),
    ),
  )
})

describe('on Redis', () => {
  test('a response is right while the store is down', async () => {
    const { adapter, stop } = await redis()
    onTestFinished(stop)
    const cut = await startShop(origin, { adapter })
    await cut.cached(get('authors/1'))
    await stop()
    await cut.payload.update({ collection: 'authors', id: 1, data: { name: 'Offline' } })
    await cut.uncached(get('authors/1'), bypassed('store unavailable'))
  })

  const onRedis = (keyPrefix, options = {}, config = {}) =>
    startShop(
      origin,
      { adapter: store.adapter, defaultCacheOptions: { keyPrefix }, ...options },
      config,
    )

  test('a hit is one call to the store, and hits on a server that has just started', async () => {
    const { adapter, calls } = recording(store.adapter)
    const [one, two] = [await onRedis('shared'), await onRedis('shared', { adapter })]
    await one.cached(get('posts'))
    expect((await two.same(get('posts'))).cacheStatus).toBe(HIT)
    calls.length = 0
    expect((await two.ask(get('posts'))).cacheStatus).toBe(HIT)
    expect(calls).toHaveLength(1)
  })

  test("a server that has yet to learn of a header does not serve another's answer", async () => {
    probe.read = ({ headers }) => headers.get('x-shop') ?? 'none'
    const [one, two] = [await onRedis('learning'), await onRedis('learning')]
    await one.cached(get('probes'))
    await two.same(get('probes', { 'x-shop': 'a' }))
    expect((await two.same(get('probes'))).cacheStatus).toBe(HIT)
  })

  test('a release with another access rule or version gets no old response', async () => {
    await (await onRedis('releases')).cached(get('authors'))
    const { collections } = shopContent()
    collections[2].access = { read: () => false }
    const strict = await onRedis('releases', {}, { collections })
    expect((await strict.ask(get('authors'))).sent.status).toBe(403)
    const next = await onRedis('releases', { responses: { version: '2' } })
    expect((await next.same(get('authors'))).cacheStatus).toBe(STORED)
  })
})

test('junk addresses and headers give short keys, with no value of a header in them', async () => {
  const { adapter, calls } = recording(memoryAdapter())
  const junked = await startShop(origin, { adapter })
  probe.read = ({ headers }) => String(headers.get('x-junk').length)
  await junked.cached(get(`probes?*:${'j'.repeat(8000)}`, { 'x-junk': 'private'.repeat(1000) }))
  const slots = calls.flatMap(({ args }) => args[0]).filter((slot) => /^responses:/.test(slot))
  expect(slots.length).toBeGreaterThan(0)
  for (const slot of slots) expect(slot).toMatch(/^(?!.*private).{1,300}$/)
})

test('no text of a request reaches the store', async () => {
  const { adapter, calls } = recording(memoryAdapter())
  const spied = await startShop(origin, { adapter })
  const secret = 'opensesame'
  probe.read = ({ headers }) => String(headers.get('x-key')?.length)
  for (const question of [
    get(`probes?preview=${secret}`, { 'x-key': secret }),
    get(`posts?where[slug][equals]=${secret}`),
    get(`posts?draft=true&where[title][like]=${secret}`),
    query(`query ${secret} { Posts(where: { slug: { equals: "${secret}" } }) { totalDocs } }`),
  ]) {
    await spied.cached(question)
  }
  expect(JSON.stringify(calls)).toContain('responses:posts:find:')
  expect(JSON.stringify(calls)).not.toContain(secret)
})

test('a query is purged by the key that its events show', async () => {
  const keys = []
  onTestFinished(shop.cache.on('miss', ({ key }) => keys.push(key)))
  const read = () => shop.measure((payload) => payload.count({ collection: 'authors' }))
  await read()
  expect((await read()).statements).toBe(0)
  await shop.cache.invalidate(keys)
  expect((await read()).statements).toBe(1)
})
