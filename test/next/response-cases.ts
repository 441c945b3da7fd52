import { expect, onTestFinished, test, vi } from 'vitest'

const HIT = 'Larder; hit'

const WAYS = {
  REST: (read, headers) => [`/api/categories/1?read=${read}`, { headers }],
  GraphQL: (read, headers) => [
    `/api/graphql?read=${read}`,
    {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query: '{ Category(id: 1) { title } }' }),
    },
  ],
}

/** Cached responses on a probed site, whose hook on categories does what the URL asks. */
export function testResponses(world) {
  /** Expects the uncached server's response, and gives `Cache-Status`. */
  async function same([path, init]) {
    const [expected, response] = [
      await fetch(world.truth.url + path, init),
      await fetch(world.second.url + path, init),
    ]
    const sent = async (one) => [
      one.status,
      [...one.headers].filter(([name]) => !/^(date|etag|cache-status)$/.test(name)),
      await one.text(),
    ]
    expect(await sent(response)).toEqual(await sent(expected))
    return response.headers.get('cache-status')
  }

  async function warm(question) {
    for (let tries = 1; (await same(question)) !== HIT; tries++) expect(tries).toBeLessThan(20)
  }

  for (const [way, asking] of Object.entries(WAYS)) {
    test.each([
      ['nothing', {}, { cookie: 'ga=1' }],
      ['header', { 'x-shop': 'a' }, { cookie: 'ga=1' }],
      ['cookie', { cookie: 'shop=a' }, { cookie: 'ga=1; shop=a' }],
      ['request cookie', { cookie: 'shop=a' }, { cookie: 'shop=a; ga=1' }],
      ['all cookies', { cookie: 'shop=a' }, { 'x-shop': 'a' }],
    ])(`${way} varies on just what a hook reads of Next.js: %s`, async (read, headers, unread) => {
      await warm(asking(read, {}))
      await warm(asking(read, headers))
      expect(await same(asking(read, { ...headers, ...unread }))).toBe(HIT)
    })

    test.each([
      ['all headers', 'read every header'],
      ['set cookie', 'sets a cookie'],
      ['data cache', 'used a cache of Next.js'],
    ])(`${way} keeps no response whose hook uses Next.js for: %s`, async (read, reason) => {
      for (const shop of ['a', 'b', 'b']) {
        expect(await same(asking(read, { 'x-shop': shop }))).toContain(reason)
      }
    })

    test(`${way} keeps draft mode apart`, async () => {
      await warm(asking('draft mode', {}))
      const [path, init] = asking('enable draft mode', {})
      const [cookie] = (await fetch(world.second.url + path, init)).headers
        .get('set-cookie')
        .split(';')
      expect(await same(asking('draft mode', { cookie }))).toContain('draft mode')
    })
  }

  test('Next.js reads nothing of a request that would keep it from a CDN', async () => {
    const cdn = await world.site.start({ CACHE: 'responses', PAGES: 'off', PROBE_CDN: '1' })
    onTestFinished(cdn.stop)
    await vi.waitFor(async () => {
      const { headers } = await fetch(`${cdn.url}/api/posts`)
      expect([headers.get('cache-status'), headers.has('cache-tag')]).toEqual([HIT, true])
    }, 10_000)
  })

  test('a client that has the body gets 304, and HEAD is left as it was', async () => {
    await warm(['/api/posts', {}])
    const etag = (await fetch(`${world.second.url}/api/posts`)).headers.get('etag')
    const again = await fetch(`${world.second.url}/api/posts`, {
      headers: { 'if-none-match': etag },
    })
    expect(again.status).toBe(304)
    await same(['/api/posts', { method: 'HEAD' }])
  })

  test('verify runs hooks that use next/headers after the answer, and finds no fault', async () => {
    const checking = await world.site.start({ CACHE: 'responses', CACHE_VERIFY: '1', PAGES: 'off' })
    onTestFinished(checking.stop)
    const headers = await world.tagged.authorization()
    const stats = async () => (await fetch(`${checking.url}/api/larder/stats`, { headers })).json()
    const countVerified = async () => (await fetch(`${checking.url}/api/probe-verified`)).json()

    for (const asking of Object.values(WAYS)) {
      for (const read of ['header', 'cookie']) {
        const [path, init] = asking(read, { 'x-shop': 'a', cookie: 'shop=a' })
        const before = await countVerified()
        await vi.waitFor(async () => {
          await (await fetch(checking.url + path, init)).text()
          expect(await countVerified()).toBeGreaterThan(before)
        }, 30_000)
      }
    }
    const { verified, differed, errors } = await stats()
    expect([verified > 0, differed, errors]).toEqual([true, 0, 0])
  })
}
