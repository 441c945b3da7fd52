import { once } from 'node:events'
import { createServer, get as httpGet } from 'node:http'
import { NodeNextRequest, NodeNextResponse } from 'next/dist/server/base-http/node.js'
import { sendResponse } from 'next/dist/server/send-response.js'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { use } from '../payload/harness/site.ts'
import { gate } from '../support/gate.ts'
import { authentication, ORIGINS, probe } from './content.ts'
import { ask, get, post, query, route, toRequest } from './http.ts'
import { openShop, startShop, unstored, useOrigin } from './shop.ts'
import { startVarnish } from './varnish.ts'

const origin = useOrigin()
const authHeaders = ['X-Staff', 'X-Note', 'X-Tenant', 'X-Real-Host', 'X-Visit']
const XKEY = { tagHeader: 'xkey', authHeaders, repeatAfterMs: false }

beforeEach(() => {
  probe.read = () => undefined
})

/** A shop behind Varnish. `delay` runs between Payload's answer and its way to Varnish. */
async function openEdge(cdn = {}, varnishOptions = {}) {
  const hooks = { delay() {}, purged() {} }
  const onInvalidate = ({ tags, changes }) => varnish.purge(tags).then(() => hooks.purged(changes))
  const shop = await openShop(origin, { responses: { cdn: { ...XKEY, ...cdn } }, onInvalidate })
  const varnish = await startVarnish(async (request) => {
    const response = await route(shop.payload, request)
    await hooks.delay()
    return response
  }, varnishOptions)

  /** Expects what the uncached server says, and tells whether Varnish had it. */
  async function same(question) {
    const [{ sent }, reply] = [
      await ask(origin.plain.payload, question),
      await varnish.ask(question),
    ]
    const allowed = new Headers(sent.headers).get('access-control-allow-origin')
    expect(reply.sent).toMatchObject({ status: sent.status, body: sent.body })
    expect(reply.header('access-control-allow-origin')).toBe(allowed)
    return reply.fromCdn
  }

  return {
    ...shop,
    hooks,
    varnish,
    same,
    twice: async (question) => [await same(question), await same(question)],
    edit: (collection, id, data) => shop.payload.update({ collection, id, data }),
    stop: () => Promise.all([varnish.stop(), shop.stop()]),
  }
}

const KEPT = [false, true]
const PASSED = [false, false]

describe('behind Varnish', () => {
  const edge = use(openEdge)
  beforeEach(() => edge.cache.clear())

  test.each(['authors', 'companies', 'users'])('an edit to %s purges a post', async (slug) => {
    expect(await edge.twice(get('posts/1'))).toEqual(KEPT)
    expect(await edge.twice(get('probes/1'))).toEqual(KEPT)
    await edge.edit(slug, 1, { name: `New ${slug}` })
    expect(await edge.twice(get('posts/1'))).toEqual(KEPT)
    expect(await edge.same(get('probes/1'))).toBe(true)
  })

  test('a new document, a deletion, a global and raw SQL each purge', async () => {
    const { payload } = edge
    const questions = [get('authors'), get('authors/count'), get('globals/footer?depth=0')]
    const raw = "UPDATE authors SET name = 'Raw'"
    for (const write of [
      () => payload.create({ collection: 'authors', data: { name: 'Grace' } }),
      () => payload.delete({ collection: 'authors', where: { name: { equals: 'Grace' } } }),
      () => payload.updateGlobal({ slug: 'footer', data: { words: 'Farewell' } }),
      () => payload.db.execute({ drizzle: payload.db.drizzle, raw }),
      () => {},
    ]) {
      for (const question of questions) expect((await edge.twice(question))[1]).toBe(true)
      await write()
    }
  })

  test.each([
    ['a pattern', (cache) => cache.invalidate('posts:*')],
    ['a tag', (cache) => cache.invalidateTags(['blog'])],
    ['a document', (cache) => cache.invalidateDocument('posts', 1)],
    ['the responses', (cache) => cache.invalidate('responses:*')],
    ['everything', (cache) => cache.clear()],
  ])('a purge by hand of %s reaches it', async (_, purge) => {
    await edge.twice(get('posts/1'))
    await purge(edge.cache)
    expect(await edge.twice(get('posts/1'))).toEqual(KEPT)
  })

  test('tenants, hosts, origins and languages each get their own', async () => {
    probe.read = (req) => req.t('general:notFound')
    const questions = [
      ...['a', 'b'].map((shop) => get('products', { 'x-shop': shop })),
      ...['a', 'b'].map((shop) => get('pages?depth=0', {}, { host: `${shop}.example` })),
      ...ORIGINS.map((origin) => get('authors', { origin })),
      ...['en', 'de'].map((language) => get('probes', { 'accept-language': language })),
    ]
    for (const question of questions) expect(await edge.twice(question)).toEqual(KEPT)
    for (const question of questions) expect(await edge.same(question)).toBe(true)
  })

  test.each(['token', 'cookie', 'strategy'])('an editor with a %s is kept apart', async (kind) => {
    const headers = origin.editor[kind] ?? { 'x-staff': '1' }
    expect(await edge.twice(get('posts', headers))).toEqual(PASSED)
    expect(await edge.twice(get('posts'))).toEqual(KEPT)
    expect(await edge.twice(get('posts', headers))).toEqual(PASSED)
  })

  test.each(['posts/99', 'products', 'prices', 'companies', 'events', 'users/me'])(
    '%s is never kept',
    async (path) => expect(await edge.twice(get(path))).toEqual(PASSED),
  )

  test('a response that a write overtakes while it is computed is not kept', async () => {
    const { pass, reached, open } = gate()
    probe.read = () => pass()
    const slow = edge.varnish.ask(get('posts/3'))
    await reached
    probe.read = () => undefined
    await edge.edit('posts', 3, { title: 'Overtaken' })
    open()
    expect((await slow).cacheStatus).toBe(unstored('overtaken by a write'))
    expect(await edge.twice(get('posts/3'))).toEqual(KEPT)
  })
})

test('the second purge drops a response that was on its way to Varnish during a write', async () => {
  const edge = await openEdge({ repeatAfterMs: 1 }, { bans: true })
  onTestFinished(edge.stop)
  const [travel, again] = [gate(), gate()]
  const { purge } = edge.varnish
  // The test decides when the delay is over.
  let purges = 0
  edge.varnish.purge = async (tags) => {
    if (++purges === 2) await again.pass()
    await purge(tags)
  }
  const purgedAgain = new Promise((resolve) => {
    edge.hooks.purged = (changes) => changes.length === 0 && resolve()
  })

  edge.hooks.delay = travel.pass
  const slow = edge.varnish.ask(get('authors/1'))
  await travel.reached
  await edge.edit('authors', 1, { name: 'In flight' })
  travel.open()
  await slow
  const stale = await edge.varnish.ask(get('authors/1'))
  expect([stale.fromCdn, stale.sent.body.includes('In flight')]).toEqual([true, false])

  again.open()
  await purgedAgain
  expect(await edge.twice(get('authors/1'))).toEqual(KEPT)
})

describe('the headers', () => {
  const withCdn = (cdn = {}, more = {}) =>
    startShop(origin, { responses: { cdn: { ...XKEY, ...cdn } }, onInvalidate() {}, ...more })
  const shop = use(() => openShop(origin, { responses: { cdn: XKEY, ttl: 60 }, onInvalidate() {} }))
  const cdnHeaders = ({ header }) => ['cache-control', 'vary', 'xkey'].map(header)
  const PRIVATE = ['private, no-store', null, null]

  test('are the same for a miss, a hit and a 304', async () => {
    const miss = await shop.ask(get('products', { 'x-shop': 'a' }))
    const hit = await shop.ask(get('products', { 'x-shop': 'a' }))
    const unchanged = await shop.ask(get('products', { 'x-shop': 'a', 'if-none-match': miss.etag }))
    for (const reply of [miss, hit, unchanged]) {
      expect(cdnHeaders(reply)).toEqual([
        expect.stringMatching(/^public, max-age=0, s-maxage=([1-5]\d|60)$/),
        'authorization, cookie, x-staff, x-note, x-tenant, x-real-host, x-visit, origin, x-shop',
        expect.stringMatching(/^[\da-f]{12}( [\da-f]{12})+$/),
      ])
    }
  })

  test.each([
    ['an editor', () => get('posts', origin.editor.token)],
    ["an editor's error", () => get('posts/99', origin.editor.token)],
    ['an error', () => get('posts/99')],
    ['GraphQL', () => query('{ Posts { totalDocs } }')],
    ['a method override', () => post('posts', {}, { 'x-http-method-override': 'GET' })],
    ["a strategy's context", () => get('posts', { 'x-note': 'a' })],
    ["a strategy's property", () => get('probes?1', { 'x-tenant': 'a' }), (req) => req.tenant],
    ['a spoiled response', () => get('probes?2'), (req) => `${[...req.headers]}`],
    [
      'a password hash',
      () => get('probes?3'),
      async ({ payload }) =>
        (await payload.findByID({ collection: 'users', id: 1, showHiddenFields: true })).hash,
    ],
  ])('say private for %s', async (_, question, read = () => undefined) => {
    probe.read = read
    for (const _ of [1, 2]) expect(cdnHeaders(await shop.ask(question()))).toEqual(PRIVATE)
  })

  test('keep a response that varies from a CDN that ignores Vary', async () => {
    const cloudflare = await withCdn({ tagHeader: 'Cache-Tag' })
    const varying = await cloudflare.ask(get('products', { 'x-shop': 'a' }))
    expect([...cdnHeaders(varying), varying.header('cache-tag')]).toEqual([...PRIVATE, null])
    const plain = await cloudflare.ask(get('pages?depth=0'))
    expect(plain.header('cache-tag')).toMatch(/^\w+(,\w+)+$/)
  })

  test('leave Cloudflare no max-age to raise for browsers', async () => {
    const { header } = await (await withCdn({ tagHeader: 'Cache-Tag' })).ask(get('authors'))
    expect(header('cache-control')).toBe('no-cache')
    expect(header('cdn-cache-control')).toMatch(/^max-age=[1-9]\d*$/)
  })

  test("take a hook's lifetime for CDNs off a response that is private", async () => {
    probe.read = (req) => {
      req.responseHeaders = new Headers({ 'CDN-Cache-Control': 'max-age=60' })
    }
    const lifetimeFor = async (headers) =>
      (await shop.ask(get('probes?4', headers))).header('cdn-cache-control')
    expect([await lifetimeFor({}), await lifetimeFor(origin.editor.token)]).toEqual([
      'max-age=60',
      null,
    ])
  })

  test('have one Vary line when Next.js has set one before the route', async () => {
    const server = createServer(async (incoming, outgoing) => {
      const res = new NodeNextResponse(outgoing).appendHeader('vary', 'rsc')
      const response = await route(shop.payload, toRequest(get('authors')))
      await sendResponse(new NodeNextRequest(incoming), res, response)
    }).listen(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(() => void server.close().closeAllConnections())
    const [reply] = await once(httpGet(`http://127.0.0.1:${server.address().port}`), 'response')
    expect(reply.headersDistinct.vary).toEqual([
      expect.stringMatching(/^rsc, authorization, cookie/),
    ])
  })

  test("warn that Vercel's CDN will keep nothing", async () => {
    const { logs } = await withCdn({ tagHeader: 'Vercel-Cache-Tag' })
    expect(logs.map(({ msg }) => msg).join()).toContain('keeps no response that varies on Cookie')
  })

  test('say private if a strategy looked something up', async () => {
    authentication.note = ({ payload }) => payload.count({ collection: 'companies' })
    onTestFinished(() => void Object.assign(authentication, { note() {} }))
    expect(cdnHeaders(await shop.ask(get('authors')))).toEqual(PRIVATE)
  })

  test('vary on what a strategy reads beyond the headers that it is said to read', async () => {
    const varnish = await withCdn({ authHeaders: ['X-Staff'] })
    expect((await varnish.ask(get('authors'))).header('vary')).toContain('x-tenant')
    const cloudflare = await withCdn({ authHeaders: ['X-Staff'], tagHeader: 'Cache-Tag' })
    expect(cdnHeaders(await cloudflare.ask(get('authors')))).toEqual(PRIVATE)
  })

  test('let a CDN keep what varies on the headers that it is said to tell apart', async () => {
    const listing = await withCdn({ vary: ['X-Shop'] })
    probe.read = ({ headers }) => headers.get('x-country')
    expect((await listing.ask(get('products', { 'x-shop': 'a' }))).header('xkey')).toBeTruthy()
    expect(cdnHeaders(await listing.ask(get('probes')))).toEqual(PRIVATE)
  })

  test('keep a translated response from a CDN that cannot see the language cookie', async () => {
    probe.read = ({ t }) => t('general:notFound')
    const tagsWith = async (vary) =>
      (await (await withCdn({ vary })).ask(get('probes', { cookie: 'payload-lng=de' }))).header(
        'xkey',
      )
    expect(await tagsWith(['Accept-Language'])).toBeNull()
    expect(await tagsWith(['Accept-Language', 'Cookie'])).toBeTruthy()
  })

  test.each([2, 8])('hold at most %i tags, which a write still meets', async (maxTags) => {
    const purged = []
    const few = await withCdn({ maxTags }, { onInvalidate: ({ tags }) => purged.push(...tags) })
    const tags = (await few.ask(get('posts'))).header('xkey').split(' ')
    expect(tags.length).toBeLessThanOrEqual(maxTags)
    await few.payload.update({ collection: 'companies', id: 1, data: { name: `${maxTags}` } })
    expect(tags.some((tag) => purged.includes(tag))).toBe(true)
  })

  test('need to be told what a custom strategy reads, and who purges', async () => {
    await expect(withCdn({ authHeaders: undefined })).rejects.toThrow(/"users".*authHeaders/)
    const { logs } = await withCdn({}, { onInvalidate: undefined })
    expect(logs.map(({ msg }) => msg).join()).toContain('no onInvalidate purges the CDN')
  })
})
