import { AsyncLocalStorage } from 'node:async_hooks'
import { parseCookies } from 'payload'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { use } from '../payload/harness/site.ts'
import { authentication, probe } from './content.ts'
import { get, post, query } from './http.ts'
import { bypassed, HIT, openShop, startShop, unstored, useOrigin } from './shop.ts'

const origin = useOrigin()
const shop = use(() => openShop(origin))

let round = 0
beforeEach(() => {
  round++
  authentication.note = () => undefined
})

const WAYS = {
  REST: (headers) => get(`probes/1?round=${round}`, headers),
  GraphQL: (headers) => query(`{ Probe(id: 1) { seen } } # ${round}`, headers),
}

const SHOP = Symbol('shop')
const REGISTERED = Symbol.for('app.shop')
const TWINS = { a: Symbol('shop'), b: Symbol('shop') }
const shops = new WeakMap()
const storage = new AsyncLocalStorage()

const hidden = (target, name, value) => Object.defineProperty(target, name, { value })
const byProperty = (holder, name) => [
  (req, value) => Reflect.set(holder(req), name, value),
  (req) => holder(req)[name],
]
const byWeakMap = (holder) => [
  (req, value) => shops.set(holder(req), value),
  (req) => shops.get(holder(req)),
]
const itself = (req) => req

/** How a shop is noted on any `Request`, and how a hook finds it. */
const ON_ANY_REQUEST = {
  'a property': byProperty(itself, 'shop'),
  'a symbol': byProperty(itself, SHOP),
  'a registered symbol': byProperty(itself, REGISTERED),
  'a fixed property': [(req, value) => hidden(req, SHOP, value), (req) => req[SHOP]],
  'an object': [(req, id) => Object.assign(req, { shop: { id } }), (req) => req.shop?.id],
  'one of two like symbols': [
    (req, value) => Reflect.set(req, TWINS[value], true),
    (req) => Object.keys(TWINS).find((name) => TWINS[name] in req),
  ],
  'the name of a property': [
    (req, value) => Reflect.set(req, `shop ${value}`, true),
    (req) => Object.keys(req).find((name) => name.startsWith('shop ')),
  ],
  'its prototype': [
    (req, value) =>
      Object.setPrototypeOf(req, hidden(Object.create(Request.prototype), SHOP, value)),
    (req) => req[SHOP],
  ],
  'a symbol on its headers': byProperty((req) => req.headers, SHOP),
  'a new header': [
    (req, value) => req.headers.set('x-new', value),
    (req) => req.headers.get('x-new'),
  ],
}

const ON_PAYLOADS_REQUEST = {
  'a WeakMap of headers': byWeakMap((req) => req.headers),
  'a symbol in its context': byProperty((req) => req.context, SHOP),
  'a hidden property of its context': [
    (req, value) => hidden(req.context, 'shop', value),
    (req) => req.context.shop,
  ],
  'its query': byProperty((req) => req.query, SHOP),
  'its search parameters': [
    (req, value) => req.searchParams.set('shop', value),
    (req) => req.searchParams.get('shop'),
  ],
}

/** Each of three visitors gets the uncached server's answer, no two the same, and then a hit. */
async function expectKeptApart(questionOf, server = shop) {
  const bodies = new Set()
  for (const name of [undefined, 'a', 'b', 'a', undefined]) {
    bodies.add((await server.cached(questionOf(name))).sent.body)
  }
  expect(bodies.size).toBe(3)
}

const withShop = (name) => (name ? { 'x-site': name } : {})

describe.each(Object.entries(WAYS))('on %s', (_, asking) => {
  const all = { ...ON_ANY_REQUEST, ...ON_PAYLOADS_REQUEST }

  test.each(Object.entries(all))('a strategy may note the shop in %s', async (_, [note, read]) => {
    authentication.note = (req) => req.headers.has('x-site') && note(req, req.headers.get('x-site'))
    probe.read = read
    await expectKeptApart((name) => asking(withShop(name)))
  })

  test.each(Object.entries(ON_ANY_REQUEST))(
    'a server may note a shop of its own choosing in %s',
    async (_, [note, read]) => {
      probe.read = read
      await expectKeptApart((name) => ({
        ...asking({}),
        serve(request, next) {
          if (name) note(request, name)
          return next(request)
        },
      }))
    },
  )

  test.each([
    ['a header', withShop, (headers) => headers.get('x-site')],
    ['all headers', withShop, (headers) => Object.fromEntries(headers)['x-site']],
    ['a cookie', (name) => ({ cookie: `shop=${name}` }), (all) => parseCookies(all).get('shop')],
    ['the language', (name) => ({ 'accept-language': name }), (all) => all.get('accept-language')],
    ['a copied cookie', (name) => ({ cookie: name }), (all) => Object.fromEntries(all).cookie],
  ])('a server may pass %s on in a WeakMap', async (_, headersOf, find) => {
    probe.read = ({ headers }) => shops.get(headers)
    const serve = (request, next) =>
      shops.set(request.headers, find(request.headers)) && next(request)
    await expectKeptApart((name) => ({ ...asking(headersOf(name)), serve }))
  })

  test.each([
    ['text', (name) => name, (store) => store],
    ['an object', (id) => ({ shop: { id } }), (store) => store?.shop.id],
    ['a Map', (name) => new Map([['shop', name]]), (store) => store?.get('shop')],
  ])('a server may pass a shop of its own choosing on as %s', async (_, wrap, unwrap) => {
    probe.read = () => unwrap(storage.getStore())
    await expectKeptApart((name) => ({
      ...asking({}),
      serve: (request, next) => (name ? storage.run(wrap(name), next, request) : next(request)),
    }))
  })

  test('a storage counts only if it is read, and must then hold plain data', async () => {
    const serve = (request, next) => storage.run({ id: Math.random(), log() {} }, next, request)
    probe.read = () => 'plain'
    await shop.cached({ ...asking({}), serve })
    round++
    probe.read = () => storage.getStore().log()
    await shop.uncached({ ...asking({}), serve }, unstored('read an AsyncLocalStorage'))
    const trusting = await startShop(origin, { responses: { ignoreAsyncStorage: true } })
    await trusting.cached({ ...asking({}), serve })
  })

  test('a strategy runs once for each request, so it may take a header out', async () => {
    let runs = 0
    authentication.note = ({ context, headers }) => {
      runs++
      context.shop = headers.get('x-site')
      headers.delete('x-site')
    }
    probe.read = ({ context }) => context.shop
    await expectKeptApart((name) => asking(withShop(name)))
    for (const headers of [withShop('c'), { 'x-staff': '1' }]) {
      runs = 0
      await shop.ask(asking(headers))
      expect(runs).toBe(1)
    }
  })

  test('a hook may read a copy of the request, or call the methods of Headers itself', async () => {
    for (const read of [
      (req) => Headers.prototype.get.call(req.headers, 'x-site'),
      (req) => new Headers(new Request(req.url, { headers: req.headers }).headers).get('x-site'),
    ]) {
      round++
      probe.read = read
      const bodies = new Set()
      for (const name of ['a', 'b', 'a'])
        bodies.add((await shop.same(asking(withShop(name)))).sent.body)
      expect(bodies.size).toBe(2)
    }
  })

  test('a hook gets the very objects that the strategy got', async () => {
    const partsOf = (req) => [req, req.headers, req.i18n, req.searchParams, req.payloadDataLoader]
    let given = []
    authentication.note = (req) => {
      given = partsOf(req)
    }
    probe.read = (req) =>
      partsOf(req)
        .map((part, i) => part === given[i])
        .join()
    expect((await shop.cached(asking({}))).sent.body).toContain(',true,true,true,true')
  })

  test('what a strategy looked up counts as the database has it now', async () => {
    authentication.note = async (req) =>
      shops.set(req.headers, (await req.payload.findByID({ collection: 'companies', id: 1 })).name)
    probe.read = (req) => shops.get(req.headers)
    for (const name of ['Before', 'After']) {
      await shop.payload.update({ collection: 'companies', id: 1, data: { name } })
      await shop.same(asking({}))
      const { sent, cacheStatus } = await shop.same(asking({}))
      expect([sent.body, cacheStatus]).toEqual([expect.stringContaining(name), HIT])
    }
  })

  test('a request id that no hook reads costs no hit', async () => {
    probe.read = () => 'plain'
    const withId = (id) => ({
      ...asking({ 'x-request-id': id }),
      serve: (request, next) =>
        next(Object.assign(request, { id: request.headers.get('x-request-id'), log() {} })),
    })
    await shop.cached(withId('1'))
    expect((await shop.same(withId('2'))).cacheStatus).toBe(HIT)
  })

  test('a response is not stored if a hook reads something that is not plain data', async () => {
    class Shop {
      #name
      constructor(name) {
        this.#name = name
      }
      get name() {
        return this.#name
      }
    }
    probe.read = (req) => req.shop.name
    for (const name of ['a', 'b']) {
      const serve = (request, next) => next(Object.assign(request, { shop: new Shop(name) }))
      await shop.uncached({ ...asking({}), serve }, unstored('read req.shop'))
    }
  })

  test('a strategy that reads every header keeps responses out, unless told not to', async () => {
    authentication.note = (req) => [...req.headers]
    probe.read = (req) => req.headers.get('x-site')
    await shop.uncached(asking({}), bypassed('an auth strategy: read every header'))
    const trusting = await startShop(origin, { responses: { ignoreHeaders: ['*'] } })
    await expectKeptApart((name) => asking(withShop(name)), trusting)
  })
})

// On GraphQL, Payload itself gives only the hooks of populated documents the request as it is.
test.each([
  ['REST', WAYS.REST],
  ['GraphQL', (headers) => query('{ Post(id: 3) { probe { seen } } }', headers)],
])('on %s a strategy may note the shop in a WeakMap of requests', async (_, asking) => {
  authentication.note = (req) => shops.set(req, req.headers.get('x-site'))
  probe.read = (req) => shops.get(req)
  await expectKeptApart((name) => asking(withShop(name)))
})

test('a hook may read the headers of a Request made from its own', async () => {
  probe.read = (req) => new Request(req).headers.get('x-site')
  await expectKeptApart((name) => WAYS.REST(withShop(name)))
})

test('a method override does not hide what the server read', async () => {
  probe.read = () => storage.getStore()
  const serve = (request, next) => storage.run(request.headers.get('x-site'), next, request)
  const override = { 'x-http-method-override': 'GET' }
  await expectKeptApart((name) => ({
    ...post('probes/1', {}, { ...override, ...withShop(name) }),
    serve,
  }))
})

test('ignoreHeaders lets visitors share what a strategy has only looked at', async () => {
  authentication.note = (req) => parseCookies(req.headers).get('session')
  probe.read = () => 'plain'
  const sharing = await startShop(origin, { responses: { ignoreHeaders: ['Cookie'] } })
  await sharing.cached(WAYS.REST({ cookie: 'ga=1' }))
  expect((await sharing.same(WAYS.REST({ cookie: 'ga=2' }))).cacheStatus).toBe(HIT)
})

test('an access rule of findByID gets the Payload instance itself', async () => {
  const { access } = shop.payload.collections.users.config
  const { read } = access
  onTestFinished(() => void Object.assign(access, { read }))
  access.read = ({ req }) => req.payload === shop.payload && req.payload.db === shop.payload.db
  expect((await shop.cached(get('users/1'))).sent.status).toBe(200)
})

test('the request is left as it was found', async () => {
  const shapes = []
  const serve = async (request, next) => {
    const response = await next(Object.assign(request, { shop: 'a' }))
    const accessors = (object) =>
      Object.entries(Object.getOwnPropertyDescriptors(object)).filter(([, { get }]) => get)
    shapes.push([request.shop, accessors(request), accessors(request.headers)])
    return response
  }
  probe.read = (req) => req.shop
  await shop.same({ ...get('probes?left'), serve })
  expect(shapes[1]).toEqual(shapes[0])
})
