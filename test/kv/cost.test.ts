import { expect, test, vi } from 'vitest'
import { createWorld, finish, pass, SPREAD } from './world.ts'

// These are the counts in docs/guides/cloudflare.md, as [keys read, keys written].
test.each([
  {
    grain: 'collection',
    tags: [],
    bill: { first: [3, 3], hit: [3, 0], miss: [3, 1], write: [0, 1], refill: [3, 1] },
  },
  {
    grain: 'collection',
    tags: ['shop'],
    bill: { first: [4, 4], hit: [4, 0], miss: [4, 1], write: [0, 1], refill: [4, 1] },
  },
  {
    grain: 'key',
    tags: [],
    bill: { first: [5, 5], hit: [5, 0], miss: [5, 2], write: [0, 1], refill: [5, 1] },
  },
])(
  'grain $grain with tags $tags costs the documented operations',
  async ({ grain, tags, bill }) => {
    const { isolate, lisbon, namespace } = createWorld()
    const { request, kv } = isolate(lisbon, { cache: { grain } })
    const get = vi.spyOn(kv, 'get')
    const read = (id: number) => request().getOrSet(`posts:find:id=${id}`, () => id, { tags })

    async function billOf(work: () => Promise<unknown>) {
      await pass(SPREAD)
      Object.assign(namespace.billed, { get: 0, put: 0 })
      await finish(work())
      return [namespace.billed.get, namespace.billed.put]
    }

    expect({
      first: await billOf(() => read(1)),
      hit: await billOf(() => read(1)),
      miss: await billOf(() => read(2)),
      write: await billOf(() => request().invalidate('posts:*')),
      refill: await billOf(() => read(1)),
    }).toEqual(bill)
    // Each of the four reads is one operation against the cap on a request.
    expect(get).toHaveBeenCalledTimes(4)
  },
)
