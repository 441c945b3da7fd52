import { redisAdapter } from '@larder/adapter-redis'
import { afterEach, expect, test, vi } from 'vitest'
import { render } from '../next/next-runtime.ts'
import { use } from '../payload/harness/site.ts'
import { startRedis } from '../support/redis-server.ts'
import { range, startSite, usePosts } from './site.ts'

const database = usePosts(61)
const redis = use(startRedis)

afterEach(() => void vi.unstubAllEnvs())

const MAX_TAGS = 56
const OWN_TAGS = ['_N_T_/layout', 'the-apps-own']

async function start(hasPages = true) {
  const revalidated: string[] = []
  const cacheHandler = { revalidateTag: async (tags) => void revalidated.push(...tags) }
  const host = { cacheHandler, inRequest: (work) => work() }
  const site = await startSite(database, host, {
    adapter: redisAdapter({ url: redis.url }),
    pages: hasPages && { repeatAfterMs: false, maxTags: MAX_TAGS },
  })
  const resultOf = (id) => site.tagsOf([id], { type: 'cache', tags: [] })
  return {
    ...site,
    resultOf,
    /** The tags of a page that makes no read, and only takes those of its results as Next.js does. */
    async pageOf(ids) {
      const { scope } = await render(() => {}, { cacheHandler, tags: OWN_TAGS })
      for (const id of ids) {
        const [tags, outer] = [await resultOf(id), scope.tags]
        outer.push(...tags.filter((tag) => !outer.includes(tag)))
      }
      return scope.tags
    },
    async isReachedBy(id, tags) {
      revalidated.length = 0
      await site.save(id)
      return tags.some((tag) => revalidated.includes(tag))
    },
  }
}

test.each(['phase-production-build', 'phase-production-server'])(
  "in %s, no number of 'use cache' results takes a page past the limit",
  async (phase) => {
    const site = await start()
    vi.stubEnv('NEXT_PHASE', phase)
    const [few, many] = [await site.pageOf(range(1, 3)), await site.pageOf(range(1, 60))]
    vi.unstubAllEnvs()
    expect(many.length).toBeLessThanOrEqual(MAX_TAGS)
    expect(many).toEqual(expect.arrayContaining(OWN_TAGS))
    for (const id of [1, 60]) expect(await site.isReachedBy(id, many)).toBe(true)
    expect([await site.isReachedBy(3, few), await site.isReachedBy(61, few)]).toEqual([true, false])
  },
)

test("a 'use cache' result in one process does not outlast another's write", async () => {
  const handlers = Reflect.get(globalThis, Symbol.for('@next/cache-handlers-set'))
  const held = { tags: [] }
  // The servers of earlier tests have changed the real ones.
  const memory = { get: async () => held, updateTags() {} }
  const real = [...handlers]
  handlers.clear()
  handlers.add(memory)
  try {
    const [site, other] = [await start(), await start(false)]
    held.tags = await site.resultOf(1)
    await other.edit(2)
    expect(await memory.get()).toBe(held)
    await other.edit(1)
    expect(await memory.get()).toBeUndefined()
  } finally {
    handlers.clear()
    for (const handler of real) handlers.add(handler)
  }
})
