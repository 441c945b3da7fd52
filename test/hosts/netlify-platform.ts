import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, vi } from 'vitest'

const runtime = (name) =>
  createRequire(import.meta.url)(`@netlify/plugin-nextjs/dist/run/handlers/${name}.cjs`)
const { createRequestContext, runWithRequestContext } = runtime('request-context')

/** The delays that Larder uses for purges, which the test's clock takes over. */
const DELAYS = [2000, 5500]

/**
 * Netlify's own runtime, with a server on loopback for its blobs and its purge API. That server
 * keeps the documented limit: it refuses a call with a tag that was purged twice in five seconds.
 */
export async function startNetlify() {
  const blobs = new Map()
  const purges = []
  let [now, refusals, running] = [0, 0, 0]
  const server = createServer(async (request, response) => {
    const body = await text(request)
    if (request.url === '/api/v1/purge') {
      const tags = JSON.parse(body).cache_tags
      const recent = purges.filter(({ at }) => at > now - 5000)
      const isRefused = tags.some((tag) => recent.filter((one) => one.tag === tag).length >= 2)
      if (isRefused) refusals++
      else purges.push(...tags.map((tag) => ({ tag, at: now })))
      return response.writeHead(isRefused ? 429 : 202).end()
    }
    if (request.method === 'PUT') blobs.set(request.url, body)
    response.writeHead(blobs.has(request.url) ? 200 : 404).end(blobs.get(request.url))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}`

  const { fetch, setTimeout } = globalThis
  const timers = []
  vi.stubGlobal('fetch', (to, init) => fetch(url + new URL(to).pathname, init))
  vi.stubGlobal('setTimeout', (run, ms, ...args) =>
    DELAYS.includes(ms) ? timers.push({ run, at: now + ms }) : setTimeout(run, ms, ...args),
  )
  const store = { deployID: 'a'.repeat(24), siteID: 'site', token: 'test', primaryRegion: 'here' }
  const context = { ...store, edgeURL: url, uncachedEdgeURL: url }
  vi.stubEnv('NETLIFY_BLOBS_CONTEXT', btoa(JSON.stringify(context)))
  vi.stubEnv('USE_REGIONAL_BLOBS', 'true')
  vi.stubEnv('NETLIFY_PURGE_API_TOKEN', 'test')
  vi.stubEnv('SITE_ID', 'site')
  // This keeps the runtime from printing each refusal.
  vi.stubEnv('NETLIFY_DEV', 'true')
  onTestFinished(() => {
    vi.unstubAllGlobals()
    vi.unstubAllEnvs()
    server.close().closeAllConnections()
  })
  runtime('wait-until').setupWaitUntil()

  const waitUntil = (work) => {
    running++
    work.finally(() => running--)
  }
  // This also fails for a timer that the host was not asked to wait for.
  const settled = () =>
    expect.poll(() => running - timers.length, { interval: 2, timeout: 30_000 }).toBe(0)

  return {
    cacheHandler: new (runtime('cache').NetlifyCacheHandler)({}),
    inRequest: (work) =>
      runWithRequestContext(createRequestContext(undefined, { waitUntil }), work),
    /** What `purgeCache` of `@netlify/functions` does. */
    async purgeCache(tags) {
      const body = JSON.stringify({ cache_tags: tags })
      const { ok, status } = await fetch(`${url}/api/v1/purge`, { method: 'POST', body })
      if (!ok) throw new Error(`Cache purge API call returned an unexpected status code: ${status}`)
    },
    now: () => now,
    refusals: () => refusals,
    hasPurged: (tags, since) => purges.some(({ tag, at }) => at >= since && tags.includes(tag)),
    async pass(ms) {
      const end = now + ms
      await settled()
      while (timers.sort((a, b) => a.at - b.at)[0]?.at <= end) {
        const { at, run } = timers.shift()
        now = at
        run()
        await settled()
      }
      now = end
    },
  }
}
