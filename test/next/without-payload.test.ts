import './next-runtime.ts'
import { memoryAdapter } from '@larder/adapter-memory'
import { createCache } from '@larder/core'
import { Checks, integrate, PurgeTags } from '@larder/core/integration'
import { Pages, prepareNext } from '@larder/next'
import { expect, onTestFinished, test, vi } from 'vitest'
import { beginRequest, render } from './next-runtime.ts'

const hostHandler = () => ({
  get: async (_key: string, _context: object) => null,
  set: async () => {},
  revalidateTag: vi.fn(async (_tags: string[]) => {}),
})

test("a host's first cache avoids empty shells before any render or read", async () => {
  onTestFinished(() => {
    vi.unstubAllGlobals()
    Reflect.deleteProperty(globalThis, '__incrementalCache')
  })
  const nextConfig = { partialPrefetching: true }
  vi.stubGlobal(Symbol.for('@next/router-server-methods'), { '': { nextConfig } })
  prepareNext()

  const cacheHandler = hostHandler()
  const route = { fallback: null, routeRegex: '^/a/', remainingPrerenderableParams: [{}] }
  Reflect.set(globalThis, '__incrementalCache', {
    cacheHandler,
    hasCustomCacheHandler: true,
    prerenderManifest: { routes: {}, dynamicRoutes: { '/a/[slug]': route } },
  })
  const get = (key) => cacheHandler.get(key, { kind: 'APP_PAGE' })
  expect(await get('/a/one')).toEqual({ value: null, lastModified: -1 })
  expect(await get('/b/one')).toBe(null)
})

test('a write revalidates a page that read its keys, and no other, with no Payload', async () => {
  const adapter = memoryAdapter()
  const cache = integrate(createCache({ adapter }))
  const [tagger, log] = [new PurgeTags('secret'), vi.fn()]
  const checks = new Checks(log)
  const source = {
    cache,
    adapter,
    prefix: 'larder',
    tagger,
    checks,
    database: 'shop',
    owner: {},
    log,
  }
  const pages = new Pages(source, { repeatAfterMs: false })
  const cacheHandler = hostHandler()
  const tagsOfPage = async (key: string) => {
    const read = () => pages.follow(() => cache.getOrSet(key, async () => []))
    return (await render(read, { cacheHandler })).scope.tags
  }
  const [posts, users] = [await tagsOfPage('posts:all'), await tagsOfPage('users:all')]

  beginRequest({ CurCacheHandler: new Proxy(class {}, { construct: () => cacheHandler }) })
  expect(await pages.revalidate(tagger.ofWrite(cache.changedBy(['posts:*'])))).toBe(true)
  const revalidated = cacheHandler.revalidateTag.mock.calls.flatMap(([tags]) => tags)
  expect(revalidated.some((tag) => posts.includes(tag))).toBe(true)
  expect(revalidated.some((tag) => users.includes(tag))).toBe(false)
  expect(log).not.toHaveBeenCalled()
})
