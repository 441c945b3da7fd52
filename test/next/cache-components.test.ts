import { expect, onTestFinished, test, vi } from 'vitest'
import './next-runtime.ts'
import { smallContent } from '../payload/harness/content.ts'
import { sqlite } from '../payload/harness/databases.ts'
import { useDatabase } from '../payload/harness/site.ts'
import { startInNext } from '../upstream/next-site.ts'

const origin = useDatabase(sqlite, smallContent)

test("a hit comes after a staged request's static stage, and then waits no more", async () => {
  const { payload, inRequest } = await startInNext(origin)
  const read = () => payload.count({ collection: 'posts' })
  await read()
  const stages = { currentStage: 'static' }
  const inStages = inRequest(({ scope }) => Object.assign(scope, { stagedRendering: stages }))
  await inStages(async () => {
    setTimeout(() => Object.assign(stages, { currentStage: 'dynamic' }))
    await read()
    expect(stages.currentStage).toBe('dynamic')

    let hasYielded = false
    setImmediate(() => {
      hasYielded = true
    })
    await read()
    expect(hasYielded).toBe(false)
  })
})

test.each([
  ['partialPrefetching', true, { partialPrefetching: true }],
  ['no partialPrefetching', false, {}],
  ['minimal mode', false, { partialPrefetching: true }, true],
])(
  "with a host's cache and %s, empty shells are avoided and named: %s",
  async (_, isAtRisk, nextConfig, minimalMode = false) => {
    const { payload, renderPage } = await startInNext(origin)
    const warn = vi.spyOn(payload.logger, 'warn')
    const route = (fallback, routeRegex) => ({
      fallback,
      routeRegex,
      remainingPrerenderableParams: [{}],
    })
    const dynamicRoutes = { '/a/[slug]': route(null, '^/a/'), '/b/[slug]': route('/b', '^/b/') }
    const handlers = []
    const alter = ({ work }) => {
      const cache = Object.assign(work.incrementalCache, { minimalMode })
      handlers.push(cache.cacheHandler)
      Object.assign(cache.prerenderManifest, { dynamicRoutes })
      vi.stubGlobal('__incrementalCache', cache)
    }
    vi.stubGlobal(Symbol.for('@next/router-server-methods'), { '': { nextConfig } })
    onTestFinished(() => void vi.unstubAllGlobals())
    for (const _ of [1, 2]) await renderPage({ alter })

    const warning = [expect.stringContaining('in the pages of /a/[slug], or')]
    expect(warn.mock.calls).toEqual(isAtRisk ? [warning] : [])
    const get = (key) => handlers[1].get(key, { kind: 'APP_PAGE' })
    expect((await get('/a/one'))?.lastModified).toBe(isAtRisk ? -1 : undefined)
    expect(await get('/b/one')).toBe(null)
  },
)
