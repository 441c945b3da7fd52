import { expect, test, vi } from 'vitest'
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

test("with a host's cache, one warning names the routes whose shells are empty", async () => {
  const { payload, renderPage } = await startInNext(origin)
  const warn = vi.spyOn(payload.logger, 'warn')
  const route = (fallback) => ({ fallback, routeRegex: '^$', remainingPrerenderableParams: [{}] })
  const alter = ({ work }) => {
    const { dynamicRoutes } = work.incrementalCache.prerenderManifest
    Object.assign(dynamicRoutes, { '/a/[slug]': route(null), '/b/[slug]': route('/b/[slug]') })
  }
  for (const _ of [1, 2]) await renderPage({ alter })
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('instant = false" in the pages of /a/[slug], or')],
  ])
})
