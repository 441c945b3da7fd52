import { parseCookies } from 'payload'
import { beforeEach, describe, expect, test } from 'vitest'
import { KnownInputs } from '../../packages/http/src/known-inputs.ts'
import { use } from '../payload/harness/site.ts'
import { gate } from '../support/gate.ts'
import { ORIGINS, probe } from './content.ts'
import { get, query } from './http.ts'
import { bypassed, HIT, openShop, unstored, useOrigin } from './shop.ts'

const origin = useOrigin()
const shop = use(() => openShop(origin))

let round = 0
beforeEach(() => void round++)

/** Each test has addresses of its own, so that it starts with nothing learnt. */
const WAYS = {
  'on REST': (headers) => get(`probes/1?round=${round}`, headers),
  'in a populated document': (headers) => get(`posts/3?round=${round}`, headers),
  'on GraphQL': (headers) => query(`{ Post(id: 3) { probe { seen } } } # ${round}`, headers),
}

const setHeaders = (headers) => (req) => {
  req.responseHeaders = new Headers(headers)
}

const VARYING = [
  ['get', (req) => req.headers.get('X-Shop'), { 'x-shop': 'a' }],
  ['has', (req) => `${req.headers.has('x-shop')}`, { 'x-shop': '' }],
  ['a cookie', (req) => parseCookies(req.headers).get('shop'), { cookie: 'shop=a' }],
  ['Origin', (req) => req.headers.get('origin'), { origin: ORIGINS[0] }],
  ['t', (req) => req.t('general:notFound'), { 'accept-language': 'de' }],
  ['i18n.t', (req) => req.i18n.t('general:notFound'), { cookie: 'payload-lng=de' }],
  ['i18n.language', (req) => req.i18n.language, { 'accept-language': 'de' }],
  ["a strategy's context", (req) => req.context.note, { 'x-note': 'a' }],
  ["a strategy's property", (req) => req.tenant, { 'x-tenant': 'a' }],
  ["a strategy's host", (req) => req.host, { 'x-real-host': 'a.example' }],
  ['in', (req) => `${'tenant' in req}`, { 'x-tenant': 'a' }],
  [
    'a header that it then changes',
    ({ headers }) => {
      headers.append('x-shop', 'z')
      return headers.get('x-shop')
    },
    { 'x-shop': 'a' },
  ],
  [
    'a call of the Local API',
    async (req) => {
      const args = { collection: 'products', overrideAccess: false, disableErrors: true, req }
      return (await req.payload.find(args)).docs[0]?.name
    },
    { 'x-shop': 'b' },
  ],
  [
    'a header that it sends back',
    (req) => setHeaders({ 'x-echo': `${req.headers.get('x-shop')}` })(req),
    { 'x-shop': 'a' },
  ],
  [
    'CORS headers of its own',
    setHeaders({ 'access-control-allow-origin': '*' }),
    { origin: ORIGINS[0] },
  ],
]

const SPOILING = [
  ['iterates', (req) => Object.fromEntries(req.headers)['x-shop'], 'read every header'],
  ['copies', (req) => new Headers(req.headers).get('x-shop'), 'read every header'],
  ['lists', (req) => [...req.headers.keys()].join(), 'read every header'],
  [
    'clones',
    (req) => (req.bodyUsed ? typeof req.clone : req.clone().headers.get('x-shop')),
    'read req.clone',
  ],
  ['sets a cookie', setHeaders({ 'set-cookie': 'visit=1' }), 'sets a cookie'],
  ['varies on everything', setHeaders({ vary: '*' }), 'Vary: *'],
  ['says private', setHeaders({ 'cache-control': 'private' }), 'Cache-Control'],
  [
    'reads dozens of headers',
    (req) => Array.from({ length: 40 }, (_, i) => req.headers.get(`x-${i}`)).join(),
    'read too much of the request',
  ],
]

describe.each(Object.entries(WAYS))('a hook %s', (_, asking) => {
  test.each(VARYING)('varies the response through %s', async (_, read, headers) => {
    probe.read = read
    const [without, given] = [await shop.cached(asking({})), await shop.cached(asking(headers))]
    expect(given.sent).not.toEqual(without.sent)
    for (const again of [{}, headers]) {
      expect((await shop.same(asking({ ...again, 'x-unread': '1' }))).cacheStatus).toBe(HIT)
    }
  })

  test.each(SPOILING)('that %s keeps the response out', async (_, read, reason) => {
    probe.read = read
    await shop.uncached(asking({ 'x-shop': 'a' }), unstored(reason))
    await shop.same(asking({ 'x-shop': 'b' }))
  })

  test('that reads a second header for some visitors varies on both', async () => {
    probe.read = ({ headers }) => (headers.get('x-shop') === 'a' ? headers.get('x-region') : 'all')
    const visitors = [{}, { 'x-shop': 'a' }, { 'x-shop': 'a', 'x-region': 'north' }].map(asking)
    for (const visitor of [...visitors, ...visitors]) await shop.cached(visitor)
    for (const visitor of visitors) expect((await shop.same(visitor)).cacheStatus).toBe(HIT)
  })

  test('that learns of a header by a way of its own can name it in Vary', async () => {
    for (const name of ['a', 'b']) {
      probe.read = (req) => setHeaders({ vary: 'Accept, X-Shop' })(req) ?? name
      await shop.cached(asking({ 'x-shop': name }))
    }
  })

  test('gives two tenants who ask at once their own answers', async () => {
    const { pass, reached, open } = gate()
    probe.read = ({ headers }) => pass().then(() => `for ${headers.get('x-shop')}`)
    const first = shop.ask(asking({ 'x-shop': 'a' }))
    await reached
    const second = shop.ask(asking({ 'x-shop': 'b' }))
    await new Promise((resolve) => setTimeout(resolve))
    open()
    expect((await first).sent.body).toContain('for a')
    expect((await second).sent.body).toContain('for b')
  })

  test("does not meet a strategy's headers for another request", async () => {
    probe.read = () => 'plain'
    await shop.cached(asking({}))
    await shop.uncached(asking({ 'x-visit': '1' }), bypassed('an auth strategy set headers'))
  })
})

test('a rule on x-shop needs no configuration', async () => {
  for (const path of ['products', 'products/count', 'globals/footer']) {
    for (const name of ['a', 'b']) await shop.cached(get(path, { 'x-shop': name }))
    await shop.same(get(path))
  }
})

test('a rule on the host needs no configuration', async () => {
  for (const name of ['a', 'b']) {
    const { sent } = await shop.cached(get('pages', {}, { host: `${name}.example` }))
    expect(sent.body).toContain(`Home of ${name}`)
  }
})

test('what is learnt of junk addresses is forgotten again', () => {
  const known = new KnownInputs()
  known.learn('route', 'first', ['header:x-shop'], [])
  for (let i = 0; i < 20_000; i++) known.learn('route', `junk ${i}`, [], [])
  expect(known.guess('route', 'first')).toEqual([])
})
