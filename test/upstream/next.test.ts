import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { beginRequest } from '../next/next-runtime.ts'
import { count } from '../payload/harness/calls.ts'
import { smallContent } from '../payload/harness/content.ts'
import { sqlite } from '../payload/harness/databases.ts'
import { useDatabase } from '../payload/harness/site.ts'
import { route } from '../responses/http.ts'
import { startInNext } from './next-site.ts'

function content() {
  const base = smallContent()
  for (const collection of base.collections) collection.access = { read: () => true }
  return base
}

const origin = useDatabase(sqlite, content)

/** The Cache-Status of the second of two requests. */
async function secondStatus({ payload }, around) {
  const get = () => around(() => route(payload, new Request('http://localhost/api/posts')))
  await get()
  return (await get()).value.headers.get('cache-status')
}

test("today's release passes every check", async () => {
  const site = await startInNext(origin, { responses: true })
  expect(await site.computationsFor(site.inRequest())).toBe(1)
  expect(await secondStatus(site, site.inRequest())).toContain('hit')
  for (const type of ['prerender', 'cache']) {
    expect((await site.renderPage({ type })).revalidate).toBe(1e9)
  }
  expect(site.complaints()).toEqual([])
})

test.each([
  ['buildId', ({ work }) => delete work.buildId],
  ['cookies', ({ scope }) => delete scope.cookies],
])("a request's state without %s turns off responses alone", async (_, alter) => {
  const site = await startInNext(origin, { responses: true })
  expect(await secondStatus(site, site.inRequest(alter))).toContain('unsupported upstream')
  expect(await site.computationsFor(site.inRequest(alter))).toBe(1)
  site.expectOneLine("a request's state")
})

test('a request whose scope has another type is checked all the same', async () => {
  const site = await startInNext(origin, { responses: true })
  const alter = ({ scope }) => delete Object.assign(scope, { type: 'route' }).headers
  expect(await secondStatus(site, site.inRequest(alter))).toContain('unsupported upstream')
  expect(site.complaints()).toEqual([
    expect.stringContaining("a request's state"),
    expect.stringContaining('each render has a known type'),
  ])
})

test('a data cache that cannot be watched turns off computations', async () => {
  const site = await startInNext(origin)
  const alter = ({ work: { incrementalCache: cache } }) => {
    cache.get = cache.get.bind(cache)
  }
  expect(await site.computationsFor(site.inRequest(alter))).toBe(2)
  await site.expectCached(count('posts'))
  site.expectOneLine('IncrementalCache')
})

describe.each([
  ['are listed elsewhere', undefined],
  ['expire tags in another way', new Set([{ get() {}, dropTags() {} }])],
])("where the handlers of 'use cache' %s", (_, handlers) => {
  function startWithHandlers() {
    vi.stubGlobal(Symbol.for('@next/cache-handlers-set'), handlers)
    onTestFinished(() => void vi.unstubAllGlobals())
    return startInNext(origin)
  }

  test('computations are off', async () => {
    const site = await startWithHandlers()
    expect(await site.computationsFor(site.inRequest())).toBe(2)
    site.expectOneLine("'use cache'")
  })

  test('their results last a second', async () => {
    const site = await startWithHandlers()
    await site.expectShortLived({ type: 'cache' })
    site.expectOneLine("'use cache'")
  })
})

test('a render without a lifetime lasts a second, and others are followed as before', async () => {
  const site = await startInNext(origin)
  await site.expectShortLived({ alter: ({ scope }) => delete scope.expire })
  expect((await site.renderPage()).revalidate).toBe(1e9)
  site.expectOneLine('each render has a known type')
})

test('a render of an unknown type is given to the public API', async () => {
  const site = await startInNext(origin)
  const asked = []
  // This release's own unstable_cache does not know the type either, so only its call shows.
  const alter = ({ scope, work }) => {
    Object.assign(scope, { beginRead() {}, endRead() {} })
    work.incrementalCache.get = async (_, { revalidate }) => void asked.push(revalidate)
  }
  for (const _ of [1, 2]) await site.renderPage({ type: 'prerender-next', alter })
  expect(asked).toEqual([1, 1])
  site.expectOneLine('each render has a known type')
})

test('where the cache hides its handler, pages last a second', async () => {
  const site = await startInNext(origin)
  await site.expectShortLived({ alter: ({ work }) => delete work.incrementalCache.cacheHandler })
  site.expectOneLine('cacheHandler')
})

test("Next's own cache is given no page whose tags are in another header", async () => {
  const site = await startInNext(origin)
  beginRequest()
  await site.expectSame(count('posts'))
  const isStoredWith = async (header) => {
    const { cacheHandler } = beginRequest()
    await cacheHandler.set(
      `/${header}`,
      { kind: 'APP_PAGE', html: '', headers: { [header]: 'own' } },
      {},
    )
    return Boolean(await cacheHandler.get(`/${header}`, { kind: 'APP_PAGE' }))
  }
  const stored = []
  for (const header of ['x-next-cache-tags', 'x-a', 'x-b']) stored.push(await isStoredWith(header))
  expect(stored).toEqual([true, false, false])
  site.expectOneLine('x-next-cache-tags')
})
