import { AsyncLocalStorage } from 'node:async_hooks'
import { memoryAdapter } from '@larder/adapter-memory'
import { createCache } from '@larder/core'
import { integrate } from '@larder/core/integration'
import { ResponseCache, startObserving } from '@larder/http'
import { expect, onTestFinished, test, vi } from 'vitest'

const STORED = 'Larder; fwd=miss; stored'
const HIT = 'Larder; hit'

const framework = {
  dataOf: ({ url, method }) => [url, method],
  ownsProperty: (_, name) => ['url', 'method', 'headers', 'signal'].includes(name),
}

startObserving()

/** A server with no Payload, whose one route answers with a cached read. */
function serve(load, { Responses = ResponseCache, isRecorded = true } = {}) {
  const cache = integrate(createCache({ adapter: memoryAdapter() }))
  onTestFinished(() => cache.close())
  const responses = new Responses({ cache, framework, release: () => 'v1' })
  const app = async () => Response.json(await cache.getOrSet('menu:main', load))

  async function get() {
    const request = new Request('http://localhost/menu')
    const response = await responses.respond({
      request,
      priorReads: responses.begin(request),
      route: 'responses:app',
      label: 'app',
      isGet: true,
      reasonToBypass: () => undefined,
      run: (reads) => (reads && isRecorded ? reads.record(app) : app()),
    })
    return [response.headers.get('cache-status'), await response.json()]
  }
  return { cache, get }
}

test('a response is a hit until something that its handler read is invalidated', async () => {
  let dish = 'soup'
  const { cache, get } = serve(() => dish)
  expect(await get()).toEqual([STORED, 'soup'])
  dish = 'stew'
  expect(await get()).toEqual([HIT, 'soup'])
  await cache.invalidate(['menu:*'])
  expect(await get()).toEqual([STORED, 'stew'])
})

test('a response is not stored if its handler ran outside `reads.record`', async () => {
  const { get } = serve(() => 'soup', { isRecorded: false })
  const unstored = ['Larder; fwd=miss; detail="cannot watch the request"', 'soup']
  expect([await get(), await get()]).toEqual([unstored, unstored])
})

test("a driver's read of a storage does not count, even with a second copy of the core", async () => {
  vi.resetModules()
  const copy = await import('@larder/http')
  const host = new AsyncLocalStorage()
  const { get } = serve(() => host.getStore().query(), { Responses: copy.ResponseCache })
  const getOnHost = () => host.run({ query: () => 'soup' }, get)
  expect(await getOnHost()).toEqual([STORED, 'soup'])
  expect(await getOnHost()).toEqual([HIT, 'soup'])
})
