import { afterAll, expect, test } from 'vitest'
import { startPayloadOnD1 } from '../kv/payload-on-d1.ts'

const { miniflare } = await startPayloadOnD1(new URL('worker.ts', import.meta.url))
afterAll(() => miniflare.dispose())

const SITES = { memory: 'memory', KV: 'default' }
const HIT = { cacheStatus: 'Larder; hit', statements: '0' }

async function send(site, path, { headers = {}, data = undefined } = {}) {
  const response = await miniflare.dispatchFetch(`http://localhost${path}`, {
    method: data ? 'POST' : 'GET',
    headers: { 'x-site': site, 'content-type': 'application/json', ...headers },
    body: data && JSON.stringify(data),
  })
  return {
    sent: [response.status, await response.text()],
    etag: response.headers.get('etag'),
    cacheStatus: response.headers.get('cache-status'),
    statements: response.headers.get('x-statements'),
  }
}

async function local(site, method, args) {
  return JSON.parse((await send(site, '/local', { data: { method, args } })).sent[1])
}

/** A post for each of two shops, and a function that renames their author. */
async function seed(site, shops) {
  const { id } = await local(site, 'create', { collection: 'authors', data: { name: 'Ada' } })
  for (const slug of shops) {
    const data = { slug, title: `For ${slug}`, author: id, _status: 'published' }
    await local(site, 'create', { collection: 'posts', data })
  }
  return (name) => local(site, 'update', { collection: 'authors', id, data: { name } })
}

test.each(Object.entries(SITES))('REST responses are cached in workerd on %s', async (_, site) => {
  const shops = [`${site} a`, `${site} b`]
  const rename = await seed(site, shops)
  for (const name of ['Grace', 'Edith']) {
    for (const shop of shops) {
      const headers = { 'x-shop': shop }
      const { sent } = await send('uncached', '/api/posts', { headers })
      expect(sent[1]).toContain(`For ${shop}`)
      const { etag, ...first } = await send(site, '/api/posts', { headers })
      expect(first.sent).toEqual(sent)
      expect(await send(site, '/api/posts', { headers })).toMatchObject({ sent, ...HIT })
      const again = await send(site, '/api/posts', {
        headers: { ...headers, 'if-none-match': etag },
      })
      expect(again.sent).toEqual([304, ''])
      expect((await send(site, '/api/posts?copy', { headers })).sent).toEqual(sent)
      expect(await send(site, '/api/posts?copy', { headers })).toMatchObject({ sent, ...HIT })
      const listed = await send(site, '/api/posts?list', { headers })
      expect(listed).toMatchObject({ sent, cacheStatus: expect.stringContaining('every header') })
    }
    await rename(name)
  }
})

test('GraphQL queries are cached in workerd on KV', async () => {
  const rename = await seed(SITES.KV, ['c', 'd'])
  const data = { query: '{ Posts { docs { title author { name } } } }' }
  for (const name of ['Grace', 'Edith']) {
    await rename(name)
    for (const shop of ['c', 'd']) {
      const ask = () => send(SITES.KV, '/api/graphql', { headers: { 'x-shop': shop }, data })
      const docs = [{ title: `For ${shop}`, author: { name } }]
      const sent = [200, JSON.stringify({ data: { Posts: { docs } } })]
      expect((await ask()).sent).toEqual(sent)
      expect(await ask()).toMatchObject({ sent, ...HIT })
    }
  }
})
