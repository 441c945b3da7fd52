import { redisAdapter } from '@larder/adapter-redis'
import { payloadCache } from '@larder/payload-plugin'
import { expect, onTestFinished, test, vi } from 'vitest'
import { smallContent } from '../payload/harness/content.ts'
import { sqlite } from '../payload/harness/databases.ts'
import { openServer, PATIENT } from '../payload/harness/server.ts'
import { use, useDatabase } from '../payload/harness/site.ts'
import { startRedis } from '../support/redis-server.ts'
import { nextPages, render } from './next-runtime.ts'

const { database } = useDatabase(sqlite, smallContent)
const redis = use(startRedis)

const EVERY_PAGE = '_N_T_/layout'

/** Starts a process whose pages are kept by a host, and renders one. */
async function coldStart(buildId) {
  const adapter = redisAdapter({ url: redis.url })
  const plugins = [
    payloadCache({ ...PATIENT, adapter, collections: true }),
    nextPages({ url: false, repeatAfterMs: false }),
  ]
  const { payload, stop } = await openServer(database, { plugins })
  onTestFinished(stop)
  const revalidated = []
  await render(() => payload.count({ collection: 'posts' }), {
    cacheHandler: { revalidateTag: async (tags) => void revalidated.push(...tags) },
    alter: ({ work }) => Object.assign(work, { buildId }),
  })
  return { payload, revalidatedAll: revalidated.includes(EVERY_PAGE) }
}

async function build(id) {
  vi.stubEnv('NEXT_PHASE', 'phase-production-build')
  return coldStart(id).finally(() => vi.unstubAllEnvs())
}

test("a host keeps a build's pages if nothing was written since, at every cold start", async () => {
  const { payload } = await build('quiet')
  expect((await coldStart('quiet')).revalidatedAll).toBe(false)
  await payload.create({ collection: 'posts', data: {} })
  expect((await coldStart('quiet')).revalidatedAll).toBe(false)
})

test('a write between the build and the start revalidates every page, once', async () => {
  const { payload } = await build('busy')
  await payload.create({ collection: 'posts', data: {} })
  expect((await coldStart('busy')).revalidatedAll).toBe(true)
  expect((await coldStart('busy')).revalidatedAll).toBe(false)
})

test('so does a build that left no note in the store', async () => {
  expect((await coldStart('unseen')).revalidatedAll).toBe(true)
  expect((await coldStart('unseen')).revalidatedAll).toBe(false)
})

test('after a rollback, the pages catch up with the writes that the other deployment took', async () => {
  await build('earlier')
  expect((await coldStart('earlier')).revalidatedAll).toBe(false)
  const { payload } = await coldStart('later')
  await payload.create({ collection: 'posts', data: {} })
  expect((await coldStart('earlier')).revalidatedAll).toBe(true)
  expect((await coldStart('earlier')).revalidatedAll).toBe(false)
})
