import { deepStrictEqual, strictEqual } from 'node:assert'
import { Redis } from 'ioredis'
import type { Payload } from 'payload'
import { type Content, type Database, withPair } from '../fixtures/pair.ts'
import { type Servers, withServers } from '../fixtures/servers.ts'
import { duel, grow, ratioOf, type Times, toResults } from '../growth.ts'
import { atMost, type Result, toRows } from '../result.ts'

const collection = 'products'

const shop: Content = () => ({
  collections: [
    {
      slug: collection,
      fields: [
        { name: 'sku', type: 'text', unique: true },
        { name: 'stock', type: 'number' },
      ],
    },
  ],
})

/** Sets the stock of all `size` products. */
type Write = (app: Payload, size: number, stock: number) => Promise<unknown>

const inOneCall: Write = async (app, _, stock) => {
  const { errors } = await app.update({ collection, where: {}, data: { stock }, depth: 0 })
  deepStrictEqual(errors, [])
}

const allAtOnce: Write = (app, size, stock) =>
  Promise.all(
    Array.from({ length: size }, (_, i) =>
      app.update({ collection, id: i + 1, data: { stock }, depth: 0 }),
    ),
  )

/** Another server has the last product cached before each write, and has to see the change. */
function duelWrite(servers: Servers, database: Database, size: number, write: Write) {
  return withPair(servers, database, shop, async (pair): Promise<Times> => {
    const { db } = pair.plain
    const rows = Array.from({ length: size }, (_, i) => ({ sku: `sku-${i}`, stock: 0 }))
    await db.drizzle.insert(db.tables.products).values(rows)
    const other = await pair.open('cached')
    const last = (app: Payload) => app.findByID({ collection, id: size })
    let stock = 0
    return duel({
      // Thousands of documents take many seconds, and warm the code up by themselves.
      ...(size > 1000 ? { rounds: 1, warmUps: 0 } : { rounds: size > 100 ? 3 : 9 }),
      prepare: async (side) => side === 'cached' && last(other),
      run: (side) => write(pair[side], size, ++stock),
      check: async (_, side) =>
        strictEqual((await last(side === 'cached' ? other : pair.plain)).stock, stock),
    }).finally(() => other.destroy())
  })
}

/** What Redis did since its figures were reset, in nanoseconds. */
async function loadOn(redis: Redis) {
  const scripts = (await redis.info('commandstats')).matchAll(/_eval\w*:calls=\d+,usec=(\d+)/g)
  const slow = (await redis.slowlog('GET', -1)) as [id: number, at: number, micros: number][]
  return {
    'Time in scripts': 1000 * [...scripts].reduce((sum, [, micros]) => sum + Number(micros), 0),
    'The longest command': 1000 * Math.max(0, ...slow.map(([, , micros]) => micros)),
  }
}

export default function scalingWrites(): Promise<Result[]> {
  return withServers(async (servers) => {
    const redis = new Redis(servers.near.redisUrl)
    await redis.config('SET', 'slowlog-log-slower-than', 100, 'slowlog-max-len', 100_000)
    const loads = new Map<number, Record<string, number>>()
    const watched: Write = async (app, size, stock) => {
      await Promise.all([redis.config('RESETSTAT'), redis.slowlog('RESET')])
      await inOneCall(app, size, stock)
      const load = await loadOn(redis)
      if (load['Time in scripts'] > 0) loads.set(size, load)
    }

    const bulk = await grow('Documents in a write, on SQLite with no transaction', 500, (size) =>
      duelWrite(servers, 'SQLite', size, watched),
    )
    redis.disconnect()
    const results = toResults('A write', [
      bulk,
      await grow('Documents in a write, on Postgres', 50, (size) =>
        duelWrite(servers, 'Postgres', size, inOneCall),
      ),
      await grow('Concurrent writers, on Postgres', 5, (size) =>
        duelWrite(servers, 'Postgres', size, allAtOnce),
      ),
    ])
    const claim = 'times as long as no cache, for 5,000 documents with no transaction'
    results.at(-1)?.targets.push(atMost(claim, ratioOf(bulk.tenfold), 1.5))
    for (const [size, load] of loads) {
      results.push({
        title: 'Redis during the write on SQLite',
        column: `${size.toLocaleString('en')} documents`,
        unit: 'ns',
        rows: toRows(load),
        targets: [],
      })
    }
    return results
  })
}
