import {
  setCacheControlHeaders,
  setCacheTagsHeaders,
  setVaryHeaders,
} from '@netlify/plugin-nextjs/dist/run/headers.js'
import { describe, expect, test } from 'vitest'
import { ask, get, toRequest } from '../responses/http.ts'
import { startNetlify } from './netlify-platform.ts'
import { range, startSite, usePosts } from './site.ts'

const database = usePosts(12)

const cdn = { tagHeader: 'Netlify-Cache-Tag' }

/** Each gives a site, and the tags under which Netlify's CDN keeps what shows a post. */
const SETUPS = {
  async pages(netlify, pages = {}) {
    const site = await startSite(database, netlify, { pages })
    return { ...site, tagsFor: (id) => site.tagsOf([id]) }
  },
  async responses(netlify) {
    const onInvalidate = ({ tags }) => netlify.purgeCache(tags)
    const options = { pages: false, responses: { cdn }, onInvalidate }
    const site = await startSite(database, netlify, options)
    const tagsFor = async (id) =>
      (await ask(site.payload, get(`posts/${id}`))).header(cdn.tagHeader).split(',')
    return { ...site, tagsFor }
  },
}

describe.each(Object.entries(SETUPS))('purges of %s', (_, setUp) => {
  test('a second save two seconds after the first is purged at once', async () => {
    const netlify = await startNetlify()
    const site = await setUp(netlify)
    const [edited, other] = [await site.tagsFor(1), await site.tagsFor(2)]
    await site.save(1)
    await netlify.pass(2000)
    await site.save(1)
    expect(netlify.hasPurged(edited, 2000)).toBe(true)
    await netlify.pass(11_000)
    expect([netlify.hasPurged(edited, 4000), netlify.hasPurged(other, 0)]).toEqual([true, false])
    expect([netlify.refusals(), site.errors()]).toEqual([0, []])
  })

  test('no save is lost while others keep the limit used up', async () => {
    const netlify = await startNetlify()
    const site = await setUp(netlify)
    const saves = []
    for (const id of range(1, 12)) {
      saves.push({ tags: await site.tagsFor(id), at: netlify.now() })
      await site.save(id)
      await netlify.pass(700)
    }
    await netlify.pass(11_000)
    expect(netlify.refusals()).toBeGreaterThan(0)
    // A purge that comes this late also drops what was being made during the write.
    expect(saves.filter(({ tags, at }) => !netlify.hasPurged(tags, at + 2000))).toEqual([])
  })
})

test.each([false, 2000])('no page is lost with a repeatAfterMs of %s', async (repeatAfterMs) => {
  const netlify = await startNetlify()
  const site = await SETUPS.pages(netlify, { repeatAfterMs })
  const tags = await site.tagsFor(3)
  for (const id of [1, 2, 3]) await site.save(id)
  expect(netlify.hasPurged(tags, 0)).toBe(false)
  await netlify.pass(5500)
  expect([netlify.hasPurged(tags, 0), site.errors()]).toEqual([true, []])
  await netlify.pass(11_000)
})

test("Netlify's runtime keys a response on its whole query and on the user", async () => {
  const netlify = await startNetlify()
  const { payload } = await SETUPS.responses(netlify)
  const question = get('posts?limit=1')
  const reply = await netlify.inRequest(() => ask(payload, question))
  const response = new Response(null, { headers: reply.sent.headers })
  setCacheControlHeaders(response, toRequest(question), {})
  setCacheTagsHeaders(response.headers, {})
  setVaryHeaders(response.headers, toRequest(question), {})
  const sent = Object.fromEntries(response.headers)
  expect(sent['netlify-vary'].split(',')).toEqual([
    'query',
    expect.stringMatching(/^header=.*\|authorization\b/),
    expect.stringMatching(/^cookie=.*\|payload-token$/),
  ])
  expect(sent).toMatchObject({
    'cache-control': 'public, max-age=0',
    'netlify-cdn-cache-control': expect.stringMatching(/s-maxage=\d+, durable$/),
    'netlify-cache-tag': expect.stringMatching(/^\w+(,\w+)+$/),
  })
})
