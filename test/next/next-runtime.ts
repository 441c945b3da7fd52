// Next's storages work only if this came first.
import 'next/dist/server/node-environment-baseline.js'
import { createRequire } from 'node:module'
import { IncrementalCache } from 'next/dist/server/lib/incremental-cache/index.js'
import { initializeCacheHandlers } from 'next/dist/server/use-cache/handlers.js'
import { onTestFinished, vi } from 'vitest'

export { nextPages } from '@larder/payload-plugin/next'
export { createCacheHandler } from '@larder/payload-plugin/next/cache-handler'

// Required as Next.js does it, so that a test which replaces the plugin's import leaves these real.
const required = (name) => createRequire(import.meta.url)(`next/dist/server/app-render/${name}`)
const { workAsyncStorage } = required('work-async-storage.external.js')
const { workUnitAsyncStorage } = required('work-unit-async-storage.external.js')

initializeCacheHandlers(1e6)

const REQUEST = { headers: new Headers(), cookies: new Map(), draftMode: {} }

/**
 * Runs some work in the state that Next.js sets up for a render. The e2e tests use real ones.
 * `alter` changes that state, as another release might.
 */
export async function render(
  compute,
  { cacheHandler, tags = [], type = 'prerender-legacy', alter = (_) => {} },
) {
  const own = type === 'request' ? REQUEST : { tags: [...tags], revalidate: 1e9, expire: 1e9 }
  const scope = { type, phase: 'render', ...own }
  const incrementalCache = createCache({
    CurCacheHandler: new Proxy(class {}, { construct: () => cacheHandler }),
  })
  const work = { route: '/', page: '/page', buildId: 'build', incrementalCache }
  alter({ scope, work })
  const value = await workAsyncStorage.run(work, () => workUnitAsyncStorage.run(scope, compute))
  return { value, scope, work }
}

function createCache(more) {
  return new IncrementalCache({
    fs: { existsSync: () => false },
    serverDistDir: '/nowhere',
    maxMemoryCacheSize: 1e6,
    requestHeaders: {},
    previewProps: { previewModeId: 'id' },
    prerenderManifest: { routes: {}, dynamicRoutes: {}, notFoundRoutes: [] },
    ...more,
  })
}

/** Starts a request on Next's own cache, which is in memory here, and gives the cache for it. */
export function beginRequest(more = {}) {
  const cache = createCache(more)
  vi.stubGlobal('__incrementalCache', cache)
  onTestFinished(() => {
    vi.unstubAllGlobals()
    Reflect.deleteProperty(globalThis, Symbol.for('@next/cache-handlers'))
  })
  return cache
}
