import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { memoryAdapter } from '@larder/adapter-memory'
import { redisAdapter } from '@larder/adapter-redis'
import { getCache, payloadCache } from '@larder/payload-plugin'
import { Redis } from 'ioredis'
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { smallContent } from '../payload/harness/content.ts'
import { sqlite } from '../payload/harness/databases.ts'
import { openServer, PATIENT } from '../payload/harness/server.ts'
import { use, useDatabase } from '../payload/harness/site.ts'
import { gate } from '../support/gate.ts'
import { startRedis } from '../support/redis-server.ts'
import { createCacheHandler, nextPages, render } from './next-runtime.ts'

const origin = useDatabase(sqlite, smallContent)
const other = useDatabase(sqlite, smallContent)
const redis = use(async () => {
  const server = await startRedis()
  const client = new Redis(server.url)
  return { client, stop: () => Promise.all([client.disconnect(), server.stop()]) }
})

const builds = mkdtempSync(join(tmpdir(), 'larder-builds-'))
afterAll(() => rmSync(builds, { recursive: true }))

function build(id = 'A'.repeat(21), code = '') {
  const folder = mkdtempSync(join(builds, 'next-'))
  mkdirSync(join(folder, 'server'))
  writeFileSync(join(folder, 'BUILD_ID'), id)
  writeFileSync(join(folder, 'server/page.js'), code)
  return join(folder, 'server')
}

const BUILD = build()

/** The handler and the plugin meet in the process, and each test stands for a new one. */
const newProcess = () => Reflect.deleteProperty(globalThis, Symbol.for('larder.pageSources'))

beforeEach(async () => {
  newProcess()
  await redis.client.flushall()
})

const adapter = () => redisAdapter({ client: redis.client })

async function startPayload({ database } = origin, options = {}) {
  const cache = payloadCache({ ...PATIENT, adapter: adapter(), collections: true, ...options })
  const server = await openServer(database, { plugins: [cache, nextPages({ url: false })] })
  onTestFinished(server.stop)
  return server
}

function startHandler({ serverDistDir = BUILD, ...options } = {}) {
  const Handler = createCacheHandler({ adapter: adapter(), deadlineMs: 30_000, ...options })
  const open = () => new Handler({ serverDistDir })
  return {
    open,
    /** Calls the handler as Next.js does for a visit. */
    async visit(path: string, compute: () => unknown, tags: string[] = [], release = {}) {
      const { header = 'x-next-cache-tags', ...state } = release
      const cacheHandler = open()
      const found = await cacheHandler.get(path, { kind: 'APP_PAGE' })
      if (found) return { html: found.value.html, isHit: true }
      const { value: html, scope } = await render(compute, { cacheHandler, tags, ...state })
      const headers = { [header]: scope.tags.join() }
      const cacheControl = { revalidate: false }
      await cacheHandler.set(path, { kind: 'APP_PAGE', html, headers }, { cacheControl })
      return { html, isHit: false }
    },
  }
}

async function addPost(payload, slug = 'one') {
  const { id } = await payload.create({ collection: 'posts', data: { title: 'First', slug } })
  return {
    title: async () => {
      const where = { slug: { equals: slug }, id: { equals: id } }
      return (await payload.find({ collection: 'posts', where })).docs[0].title
    },
    retitle: (title) => payload.update({ collection: 'posts', id, data: { title } }),
  }
}

test.each(['plain', 'a,b@c %41; é 😀'])('a page stands until %s changes', async (slug) => {
  const { payload } = await startPayload()
  const { visit } = startHandler()
  const post = await addPost(payload, slug)
  await visit('/', post.title)
  await payload.create({ collection: 'authors', data: { name: 'Unrelated' } })
  expect(await visit('/', post.title)).toEqual({ html: 'First', isHit: true })
  await post.retitle('Second')
  expect(await visit('/', post.title)).toEqual({ html: 'Second', isHit: false })
})

test("never creates the shared root stamp, which is the plugin's to own", async () => {
  const { visit, open } = startHandler()
  await visit('/', () => 'No reads')
  await open().revalidateTag('own')
  expect((await visit('/', () => '')).isHit).toBe(true)
  expect((await redis.client.keys('*')).filter((key) => key.endsWith(':*'))).toEqual([])
})

test("a page outlives its queries' TTL", async () => {
  const { payload } = await startPayload(origin, { defaultCacheOptions: { ttl: 30 } })
  const post = await addPost(payload)
  await redis.client.flushall()
  const { visit } = startHandler()
  await visit('/', post.title)
  for (const key of await redis.client.keys('*')) {
    if ((await redis.client.ttl(key)) < 3600) await redis.client.del(key)
  }
  expect((await visit('/', post.title)).isHit).toBe(true)
})

test('a hit is one command', async () => {
  const { payload } = await startPayload()
  const { visit } = startHandler()
  const post = await addPost(payload)
  await visit('/', post.title)
  const sent = vi.spyOn(redis.client, 'sendCommand')
  onTestFinished(() => sent.mockRestore())
  expect((await visit('/', post.title)).isHit).toBe(true)
  expect(sent).toHaveBeenCalledTimes(1)
})

test('a tag that is revalidated during the render keeps the page out', async () => {
  const { visit, open } = startHandler()
  await visit('/', () => open().revalidateTag('own'), ['own'])
  expect(await visit('/', () => 'New', ['own'])).toEqual({ html: 'New', isHit: false })
  expect((await visit('/', () => '')).isHit).toBe(true)
})

test('a page that Next.js stores again after a failed render keeps its stamps', async () => {
  const { payload } = await startPayload()
  const { visit, open } = startHandler()
  const post = await addPost(payload)
  const handler = open()
  const { scope } = await render(post.title, { cacheHandler: handler })
  const page = {
    kind: 'APP_PAGE',
    html: 'First',
    headers: { 'x-next-cache-tags': `${scope.tags}` },
  }
  await handler.set('/', page, { cacheControl: { revalidate: 1 } })

  const failing = open()
  const { value } = await failing.get('/', { kind: 'APP_PAGE' })
  await failing.set('/', value, { cacheControl: { revalidate: 30 } })
  expect((await open().get('/', { kind: 'APP_PAGE' })).cacheControl).toEqual({ revalidate: 30 })
  await post.retitle('Second')
  expect((await visit('/', post.title)).html).toBe('Second')
})

test('clear() drops pages that read nothing too', async () => {
  const { payload } = await startPayload()
  await (await addPost(payload)).title()
  const { visit } = startHandler()
  await visit('/', () => 'Old')
  await getCache(payload).clear()
  expect((await visit('/', () => 'New')).html).toBe('New')
})

test('two databases on one prefix share no pages', async () => {
  const post = await addPost((await startPayload()).payload)
  await startHandler().visit('/', post.title)
  expect((await startHandler().visit('/', post.title)).isHit).toBe(true)

  newProcess()
  const { visit } = startHandler()
  expect((await visit('/', () => 'Not started')).html).toBe('Not started')
  await startPayload(other)
  expect((await visit('/', () => 'Other')).html).toBe('Other')
})

describe('builds', () => {
  const shownBy = async (serverDistDir, html) =>
    (await startHandler({ serverDistDir }).visit('/', () => html)).html

  test('copies of one share pages, and another does not', async () => {
    await shownBy(build('a'.repeat(21)), 'First')
    expect(await shownBy(build('a'.repeat(21)), 'Copy')).toBe('First')
    expect(await shownBy(build('b'.repeat(21)), 'Second')).toBe('Second')
  })

  test('two with one fixed id are told apart by their code', async () => {
    await shownBy(build('fixed', 'one()'), 'First')
    expect(await shownBy(build('fixed', 'one()'), 'Copy')).toBe('First')
    expect(await shownBy(build('fixed', 'two()'), 'Second')).toBe('Second')
  })
})

test('with another prefix than the plugin, it warns once and goes by tags', async () => {
  const { payload, logs } = await startPayload()
  const { visit, open } = startHandler({ keyPrefix: 'other' })
  const post = await addPost(payload)
  await visit('/', post.title)
  expect((await visit('/', post.title)).isHit).toBe(true)
  await render(() => post.retitle('Second'), { cacheHandler: open(), type: 'request' })
  expect((await visit('/', post.title)).html).toBe('Second')
  expect(logs.filter(({ msg }) => /another store or keyPrefix/.test(msg))).toHaveLength(1)
})

test.each([
  [{}, /adapter: expected an adapter/],
  [{ adapter: memoryAdapter() }, /such as redisAdapter\(\)/],
  [{ adapter: memoryAdapter(), prefix: 'x' }, /unknown option prefix \(known: adapter, keyPrefix/],
])('refuses bad options: %#', (options, message) => {
  expect(() => createCacheHandler(options)).toThrow(message)
})

test("a result of 'use cache' from the build is used while its proof holds", async () => {
  const { payload } = await startPayload()
  const post = await addPost(payload)
  const results = { get: async (tags) => ({ tags, value: new ReadableStream() }), updateTags() {} }
  vi.stubGlobal(Symbol.for('@next/cache-handlers-set'), new Set([results]))
  onTestFinished(() => void vi.unstubAllGlobals().unstubAllEnvs())
  const cacheHandler = startHandler().open()
  const tagsOfResult = async () =>
    (await render(post.title, { cacheHandler, type: 'cache' })).scope.tags
  const isUsed = async (tags) => Boolean(await results.get(tags))
  const rendered = await tagsOfResult()
  vi.stubEnv('NEXT_PHASE', 'phase-production-build')
  const built = await tagsOfResult()
  expect([await isUsed(rendered), await isUsed(built)]).toEqual([true, true])
  await post.retitle('Second')
  expect([await isUsed(rendered), await isUsed(built)]).toEqual([false, false])
})

test('a page that ended while one of its reads was running is not stored', async () => {
  const server = await startPayload()
  const post = await addPost(server.payload)
  const { visit } = startHandler()
  const slow = gate()
  server.intercept('find', (proceed) => slow.pass().then(proceed))
  await visit('/', () => Promise.race([post.title(), slow.reached.then(() => 'Fallback')]))
  slow.open()
  expect(await visit('/', post.title)).toEqual({ html: 'First', isHit: false })
})
