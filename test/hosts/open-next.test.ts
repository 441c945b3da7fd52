import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { Miniflare } from 'miniflare'
import { expect, test } from 'vitest'
import { render } from '../next/next-runtime.ts'
import { use } from '../payload/harness/site.ts'
import { gate } from '../support/gate.ts'
import { range, startSite, usePosts } from './site.ts'

const database = usePosts(130)

const ENTRY = `
  export { default as Cache } from '@opennextjs/aws/adapters/cache.js'
  export { default as cdn } from '@opennextjs/aws/overrides/cdnInvalidation/dummy.js'
  export { runWithOpenNextRequestContext } from '@opennextjs/aws/utils/promise.js'
  export { default as pages } from '@opennextjs/cloudflare/overrides/incremental-cache/kv-incremental-cache'
  export { D1NextModeTagCache } from '@opennextjs/cloudflare/overrides/tag-cache/d1-next-tag-cache'
`

const TABLE =
  'CREATE TABLE revalidations (tag TEXT NOT NULL, revalidatedAt INTEGER NOT NULL, stale INTEGER, ' +
  'expire INTEGER, UNIQUE(tag) ON CONFLICT REPLACE)'

/** OpenNext's own cache handler, with its pages in Miniflare's KV and its tags in D1. */
const host = use(async () => {
  // OpenNext's modules are written for a bundler.
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['next'],
    write: false,
  })
  const code = Buffer.from(outputFiles[0].contents).toString('base64')
  const own = await import(`data:text/javascript;base64,${code}`)
  const miniflare = new Miniflare({
    host: '127.0.0.1',
    cf: false,
    modules: true,
    script: 'export default {}',
    d1Databases: ['NEXT_TAG_CACHE_D1'],
    kvNamespaces: ['NEXT_INC_CACHE_KV'],
  })
  const env = await miniflare.getBindings()
  await env.NEXT_TAG_CACHE_D1.exec(TABLE)
  Object.assign(globalThis, {
    [Symbol.for('__cloudflare-context__')]: { env },
    __openNextAls: new AsyncLocalStorage(),
    openNextConfig: {},
    nextVersion: '16.5.2',
    incrementalCache: own.pages,
    tagCache: new own.D1NextModeTagCache(),
    cdnInvalidationHandler: own.cdn,
  })

  const cacheHandler = new own.Cache()
  // With no `waitUntil`, a request ends only when its background work has.
  const inRequest = (work) => own.runWithOpenNextRequestContext({}, work)
  return {
    cacheHandler,
    inRequest,
    newTagCache: () => new own.D1NextModeTagCache(),
    async store(path, tags) {
      const headers = { 'x-next-cache-tags': tags.join() }
      const page = { kind: 'APP_PAGE', html: path, rscData: Buffer.from(''), headers }
      // OpenNext goes by whole milliseconds.
      await sleep(2)
      await inRequest(() => cacheHandler.set(path, page, {}))
      await sleep(2)
    },
    has: async (path) => (await inRequest(() => cacheHandler.get(path, {}))) !== null,
    stop: () => miniflare.dispose(),
  }
})

const start = (pages = {}) =>
  startSite(database, host, { pages: { repeatAfterMs: false, ...pages } })

test('a page that shows 120 posts has tags that one query of D1 takes', async () => {
  const site = await start()
  const tags = await site.tagsOf(range(1, 120))
  expect(tags.length).toBeLessThanOrEqual(100)
  await host.store('/long', tags)
  expect(await host.has('/long')).toBe(true)
  await site.save(120)
  expect(await host.has('/long')).toBe(false)
})

test("a page refreshes although its 'use cache' results add up to over 100 tags", async () => {
  const site = await start()
  const tags = new Set()
  for (const part of range(0, 12)) {
    for (const tag of await site.tagsOf(range(1 + 10 * part, 10), { type: 'cache', tags: [] })) {
      tags.add(tag)
    }
  }
  expect(tags.size).toBeGreaterThan(100)
  // OpenNext's middleware does this with each request.
  globalThis.tagCache = host.newTagCache()
  for (const id of [1, 120]) {
    await host.store('/parts', [...tags])
    await site.save(130)
    expect(await host.has('/parts')).toBe(true)
    await site.save(id)
    expect(await host.has('/parts')).toBe(false)
  }
})

test('a second write in one request drops the page that was stored after the first', async () => {
  const site = await start()
  const tags = await site.tagsOf([1])
  await site.inRequest(async () => {
    await site.edit(1)
    await host.store('/between', tags)
    expect(await host.has('/between')).toBe(true)
    await site.edit(1)
  })
  expect(await host.has('/between')).toBe(false)
})

test('the repeat drops a page that was being rendered, and the request waits for it', async () => {
  const again = gate()
  let calls = 0
  const cacheHandler = {
    async revalidateTag(...args) {
      if (++calls === 2) await again.pass()
      await host.cacheHandler.revalidateTag(...args)
    },
  }
  const { inRequest } = host
  const site = await startSite(
    database,
    { cacheHandler, inRequest },
    { pages: { repeatAfterMs: 1 } },
  )
  const tags = await site.tagsOf([1])
  const written = gate()
  const request = site.inRequest(() => site.edit(1).then(written.open))
  await Promise.all([again.reached, written.pass()])
  await host.store('/late', tags)
  expect(await host.has('/late')).toBe(true)
  again.open()
  await request
  expect(await host.has('/late')).toBe(false)
})

test('a write outside any request is not taken for revalidated', async () => {
  const site = await start()
  await render(() => site.edit(1), { cacheHandler: host.cacheHandler, type: 'request' })
  expect(site.errors()).toEqual([expect.stringContaining('outside a request')])
})
