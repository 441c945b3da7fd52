import { cacheGraphQL } from '@larder/payload-plugin/graphql'
import { beforeEach, expect, test } from 'vitest'
import { use } from '../payload/harness/site.ts'
import { ORIGINS } from './content.ts'
import { GRAPHQL_POST, get, post, query, route, toReply, toRequest } from './http.ts'
import { bypassed, HIT, openShop, STORED, startShop, unstored, useOrigin } from './shop.ts'

const origin = useOrigin()
const shop = use(() => openShop(origin))
beforeEach(() => shop.cache.clear())

const POSTS = '{ Posts { docs { title author { name company { name } } writer { name } } } }'
const BY_ID = 'query Post($id: Int!) { Post(id: $id) { title } }'
const RENAME = 'mutation Rename { updateAuthor(id: 1, data: { name: "Grace" }) { name } }'

test.each(['authors', 'companies', 'users'])('a query is kept until %s change', async (slug) => {
  await shop.cached(query(POSTS))
  await shop.payload.update({ collection: slug, id: 1, data: { name: `New ${slug}` } })
  const { sent, cacheStatus } = await shop.same(query(POSTS))
  expect([sent.body, cacheStatus]).toEqual([expect.stringContaining(`New ${slug}`), STORED])
})

test('variables, the operation name and Accept each choose the entry', async () => {
  for (const id of [1, 3]) await shop.cached(query(BY_ID, {}, { variables: { id } }))
  const two = 'query A { Post(id: 1) { title } } query B { Post(id: 1) { slug } }'
  for (const operationName of ['A', 'B']) await shop.cached(query(two, {}, { operationName }))
  for (const accept of ['application/json', 'application/graphql-response+json']) {
    await shop.cached(query(POSTS, { accept }))
  }
})

test('a mutation runs each time, and a query beside it is kept', async () => {
  const document = `${RENAME} query Read { Author(id: 1) { name } }`
  const read = query(document, {}, { operationName: 'Read' })
  await shop.cached(read)
  const write = query(document, {}, { operationName: 'Rename' })
  const escaped = { ...write, body: write.body.replace('mutation', '\\u006dutation') }
  for (const question of [write, write, escaped]) {
    const { result, statements } = await shop.measure(() => shop.ask(question))
    expect([result.cacheStatus, statements > 0]).toEqual([bypassed('not a query'), true])
  }
  expect((await shop.same(read)).sent.body).toContain('Grace')
})

test.each(['{ Posts { docs { title } } Products { totalDocs } }', '{ nothing }', '{'])(
  'the errors of %s are not kept',
  (source) => shop.uncached(query(source), unstored('errors')),
)

test('a request that is no query reaches Payload as it was', async () => {
  const malformed = { ...query(''), body: '{"query":' }
  await expect(shop.ask(malformed)).rejects.toThrow('Invalid JSON')
  await shop.uncached(post('graphql', [{ query: POSTS }]), bypassed('not a query'))
  const text = get('graphql', {}, { method: 'POST', body: POSTS })
  await shop.uncached(text, bypassed('not a query'))
})

test.each(['token', 'cookie', 'apiKey', 'strategy'])('a user goes past by its %s', async (kind) => {
  const headers = origin.editor[kind] ?? { 'x-staff': '1' }
  await shop.uncached(query(POSTS, headers), bypassed('signed in'))
  expect((await shop.cached(query(POSTS))).sent.body).not.toContain('Draft')
  expect((await shop.same(query(POSTS, headers))).sent.body).toContain('Draft')
})

test('a hit has the CORS headers of its own request, whatever else that sends', async () => {
  await shop.cached(query(POSTS, { origin: ORIGINS[0] }))
  const headers = { origin: ORIGINS[1], cookie: 'ga=1', 'accept-language': 'de' }
  expect((await shop.same(query(POSTS, headers))).cacheStatus).toBe(HIT)
})

test('a query that touches a collection with responses: false is not kept', async () => {
  await shop.uncached(query('{ Prices { docs { name } } }'), unstored('responses: false'))
})

test("an app's check around Payload's handler varies the answer", async () => {
  const handler = GRAPHQL_POST(shop.payload.config)
  const guarded = async (request) =>
    request.headers.get('x-key') === 'open' ? handler(request) : new Response('no', { status: 401 })
  const send = async (headers) =>
    toReply(await route(shop.payload, toRequest(query(POSTS, headers)), guarded))
  await send({ 'x-key': 'open' })
  expect((await send({ 'x-key': 'open' })).cacheStatus).toBe(HIT)
  expect((await send({})).sent).toMatchObject({ status: 401, body: 'no' })
})

test("the strategies see what an app's code around Payload's handler adds", async () => {
  const signingIn = (request) => {
    request.headers.set('x-staff', '1')
    return GRAPHQL_POST(shop.payload.config)(request)
  }
  const reply = await toReply(await route(shop.payload, toRequest(query(POSTS)), signingIn))
  expect(reply.sent.body).toContain('Draft')
  expect(reply.cacheStatus).not.toBe(STORED)
})

test('a token that signs nobody in is a visitor, and bad variables get their error', async () => {
  await shop.cached(query(POSTS, { cookie: 'payload-token=expired' }))
  await shop.uncached(query(POSTS, {}, { variables: '' }), unstored('status 400'))
})

test('a handler that answers from a copy of the request is not cached', async () => {
  const copying = (request) => GRAPHQL_POST(shop.payload.config)(request.clone())
  const reply = await toReply(await route(shop.payload, toRequest(query(POSTS)), copying))
  expect(reply.cacheStatus).toBe(unstored("not Payload's handler"))
})

test('it needs no `responses` option, and does nothing where the plugin is disabled', async () => {
  await (await startShop(origin, { responses: false })).cached(query(POSTS))
  await (await startShop(origin, { disabled: true })).uncached(query(POSTS), undefined)
})

test('verify runs a query again after its answer', async () => {
  const checked = await startShop(origin, { verify: 1 })
  const verdict = new Promise((resolve) => {
    checked.cache.on('verify', ({ derived, paths }) => derived && resolve(paths))
  })
  await checked.same(query(POSTS))
  await checked.same(query(POSTS))
  expect(await verdict).toEqual([])
})

test('a missing argument gets the right call as its error', () => {
  expect(() => cacheGraphQL(() => {})).toThrow('cacheGraphQL(config, GRAPHQL_POST(config))')
})
