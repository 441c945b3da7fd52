import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout } from 'node:timers/promises'
import { beforeEach, expect, test } from 'vitest'
import { use } from '../payload/harness/site.ts'
import { gate } from '../support/gate.ts'
import { useClock } from './clock.ts'
import { probe } from './content.ts'
import { get, query } from './http.ts'
import { HIT, openShop, STORED, startShop, unstored, useOrigin } from './shop.ts'

const origin = useOrigin()
const shop = use(() => openShop(origin))
beforeEach(() => shop.cache.clear())

const QUESTIONS = [get('probes/1'), query('{ Probe(id: 1) { seen } }')]

function answerWith(headers) {
  probe.read = (req) => {
    req.responseHeaders = new Headers(headers)
    return 'a signed link'
  }
}

test.for([
  { 'cache-control': 'max-age=0' },
  { 'cache-control': 'public, max-age=60, s-maxage=0' },
  { 'cache-control': 'max-age=soon' },
  { 'cache-control': 'max-age=60, only-on-tuesdays' },
  { 'cache-control': 'max-age=60', age: '60' },
  { 'cdn-cache-control': 'no-store' },
  { 'surrogate-control': 'max-age=0' },
  { expires: '0' },
  { expires: 'never' },
  { pragma: 'no-cache' },
])('a response with %j is not stored', async (headers) => {
  answerWith(headers)
  for (const question of QUESTIONS) await shop.uncached(question, unstored('Cache-Control'))
})

test.for([
  () => ({ 'cache-control': 'max-age=30' }),
  () => ({ 'cache-control': 'Public, max-age=0, S-MaxAge="30"' }),
  () => ({ 'cache-control': 'max-age=200', 'cdn-cache-control': 'max-age=30' }),
  () => ({ expires: new Date(Date.now() + 30_000).toUTCString() }),
])('a response ends when its own headers say, and tells its age (%#)', async (headers) => {
  const pass = useClock()
  for (const question of QUESTIONS) {
    answerWith(headers())
    expect((await shop.same(question)).cacheStatus).toBe(STORED)
    pass(10)
    const hit = await shop.ask(question)
    expect([hit.cacheStatus, Number(hit.header('age')) >= 10]).toEqual([HIT, true])
    pass(21)
    expect((await shop.ask(question)).cacheStatus).not.toBe(HIT)
  }
})

const nameOf = async ({ payload }) =>
  (await payload.findByID({ collection: 'authors', id: 1 })).name

test('a fallback for a read that was too slow is not stored', async () => {
  for (const question of QUESTIONS) {
    await shop.cache.clear()
    const slow = gate()
    probe.read = (req) => {
      shop.intercept('findOne', (proceed) => slow.pass().then(proceed))
      return Promise.race([nameOf(req), slow.reached.then(() => 'fallback')])
    }
    const { sent, cacheStatus } = await shop.ask(question)
    expect([sent.body, cacheStatus]).toEqual([
      expect.stringContaining('fallback'),
      unstored('a read had not ended'),
    ])
    slow.open()
    probe.read = nameOf
    expect((await shop.cached(question)).sent.body).toContain('Ada')
  }
})

test('nor is one for a read that ends after its timeout and before the response', async () => {
  const slow = gate()
  probe.read = async (req) => {
    shop.intercept('findOne', (proceed) => slow.pass().then(proceed))
    const read = nameOf(req)
    const name = await Promise.race([read, slow.reached.then(() => setTimeout(5, 'fallback'))])
    slow.open()
    await read
    return name
  }
  const { sent, cacheStatus } = await shop.ask(get('probes/1'))
  expect(sent.body).toContain('fallback')
  expect(cacheStatus).toBe(unstored('a timer fired during a read'))
})

test('a timeout that is met, and a pause in a hook, cost no hit', async () => {
  probe.read = async (req) => {
    await setTimeout(5)
    return Promise.race([nameOf(req), setTimeout(60_000, 'fallback', { ref: false })])
  }
  expect((await shop.cached(get('posts/3'))).sent.body).toContain('Ada')
})

test('a fallback is stored for a missing document, and not for a hook that failed', async () => {
  const find = ({ payload }, collection, id) =>
    payload.findByID({ collection, id }).catch(() => 'none')
  probe.read = (req) => find(req, 'authors', 99)
  await shop.cached(get('probes/1'))
  probe.read = (req) => {
    probe.read = () => Promise.reject(new Error('The service is down.'))
    return find(req, 'probes', 1)
  }
  expect((await shop.ask(get('probes/1?failing'))).cacheStatus).toBe(unstored('failed'))
})

test('a response to a visitor who has left is not stored', async () => {
  const leaving = new AbortController()
  probe.read = () => leaving.abort()
  const { cacheStatus } = await shop.ask(get('probes/1', {}, { signal: leaving.signal }))
  expect(cacheStatus).toBe(unstored('aborted'))
})

test('a response is not stored if a queue ran its read in another async context', async () => {
  const elsewhere = AsyncLocalStorage.snapshot()
  probe.read = (req) =>
    elsewhere(() => req.payload.count({ collection: 'authors', req }).then(JSON.stringify))
  for (const question of QUESTIONS) {
    await shop.uncached(question, unstored('a read lost its async context'))
  }
})

test('verify finds no fault in a response that has a lifetime', async () => {
  const checked = await startShop(origin, { verify: 1 })
  const verdict = new Promise((resolve) => {
    checked.cache.on('verify', ({ derived, paths }) => derived && resolve(paths))
  })
  answerWith({ 'cache-control': 'max-age=60' })
  for (const _ of [1, 2]) await checked.ask(get('probes/1'))
  expect(await verdict).toEqual([])
})

test('a fallback is not stored for a read whose own hooks were too slow', async () => {
  const slow = gate()
  probe.read = ({ payload }) => {
    probe.read = () => slow.pass()
    const read = payload.findByID({ collection: 'probes', id: 1 })
    return Promise.race([read, slow.reached.then(() => 'fallback')])
  }
  expect((await shop.ask(get('probes/1'))).cacheStatus).toBe(unstored('a read had not ended'))
  slow.open()
})

test('a fallback is dropped when the work that it gave up on comes to read', async () => {
  const service = gate()
  let late = Promise.resolve()
  probe.read = (req) => {
    late = service.pass().then(() => nameOf(req))
    return 'fallback'
  }
  await shop.ask(get('probes/1'))
  await shop.settled()
  service.open()
  await late
  probe.read = nameOf
  expect((await shop.cached(get('probes/1'))).sent.body).toContain('Ada')
})
