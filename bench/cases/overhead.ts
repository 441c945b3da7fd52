import { deepStrictEqual, strictEqual } from 'node:assert'
import { redisAdapter } from '@larder/adapter-redis'
import { getCache, payloadCache } from '@larder/payload-plugin'
import { Redis } from 'ioredis'
import { byId, bySlug, edit, listOfTen } from '../fixtures/reads.ts'
import type { Route } from '../fixtures/servers.ts'
import { getAndSetCache } from '../fixtures/simple-caches.ts'
import { CACHED, type Site, withSite } from '../fixtures/site.ts'
import { race } from '../race.ts'
import { atMost, type Result, toRows } from '../result.ts'

const READS = { 'a miss by id': byId, 'a miss by slug': bySlug, 'a miss on ten posts': listOfTen }
const INPUTS = 10
const BARE = 'GET and SET, no invalidation'

async function raceOverhead({ open }: Site, route: Route, warmUpMs: number): Promise<Result[]> {
  const adapter = redisAdapter({ url: route.redisUrl })
  const cached = await open(payloadCache({ ...CACHED, adapter }), route)
  const cache = getCache(cached)
  // A database of its own, so that flushing it leaves Larder's alone.
  const client = new Redis(route.redisUrl, { db: 1 })
  const simple = await open(getAndSetCache(client), route)
  const plain = await open(undefined, route)

  const results: Result[] = []
  function report(column: string, times: Record<string, number>, bound?: number) {
    const extra = (name: string) => 100 * (Number(times[name]) / Number(times['No cache']) - 1)
    const claim = `per cent slower than no cache${bound ? '' : ', beside GET and SET'}`
    results.push({
      title: `Misses and writes, ${route.label}`,
      column,
      unit: 'ns',
      rows: toRows(times),
      baseline: 'No cache',
      targets: [atMost(claim, extra('Larder, Redis'), bound ?? extra(BARE))],
    })
  }

  // At depth 0 no population can hit, so every database call is a miss.
  for (const [column, read] of Object.entries(READS)) {
    const expected: unknown[] = []
    for (let i = 0; i < INPUTS; i++) expected.push(await read(plain, i, 0))
    const times = await race({
      contenders: {
        'Larder, Redis': (i): unknown => read(cached, i, 0),
        [BARE]: (i): unknown => read(simple, i, 0),
        'No cache': (i): unknown => read(plain, i, 0),
      },
      inputs: INPUTS,
      warmUpMs,
      async prepare() {
        await Promise.all([cache.clear(), client.flushdb()])
        // The first miss after a clear also reads the database's catalogue, which no other does.
        await cached.count({ collection: 'posts' })
      },
      consume: (answer) => Number(answer !== null),
      check(answers) {
        const { hits, skips } = cache.stats()
        strictEqual(hits + skips, 0, 'not every read was a miss')
        deepStrictEqual(answers, expected)
      },
    })
    report(column, times)
  }
  client.disconnect()

  let edits = 0
  const times = await race({
    contenders: {
      'Larder, Redis': (i) => edit(cached, i, `Edit ${++edits}`),
      'No cache': (i) => edit(plain, i, `Edit ${++edits}`),
    },
    inputs: 4,
    warmUpMs,
    consume: (post) => post.title.length,
    check: (posts) => strictEqual(posts.at(-1)?.title, `Edit ${edits}`),
  })
  report('a write', times, 28)
  return results
}

export default function overhead(): Promise<Result[]> {
  return withSite(async (site) => [
    ...(await raceOverhead(site, site.near, 1500)),
    ...(await raceOverhead(site, site.far, 200)),
  ])
}
