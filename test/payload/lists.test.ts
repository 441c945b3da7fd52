import { describe, expect, onTestFinished, test } from 'vitest'
import { mongo, postgres, postgresAt, sqlite, standaloneMongo } from './harness/databases.ts'
import { use, useDatabase } from './harness/site.ts'
import { memory, redis } from './harness/stores.ts'
import { playHistory } from './lists/history.ts'
import { keptListSuite } from './lists/kept.ts'
import { selectSuite, sqliteSelectSuite } from './lists/select.ts'
import { openShop, shopContent } from './lists/shop.ts'

const SEED = Number(process.env.LARDER_SEED ?? 1)
const STEPS = Number(process.env.LARDER_STEPS ?? 16)

const first = use(postgres)
const onPostgres = (name, args) => () => postgresAt(first.server.url(name), args)

describe.for([
  ['Postgres', onPostgres('shop', { schemaName: 'shop' }), redis, true],
  [
    'Postgres without transactions',
    onPostgres('bare', { transactionOptions: false, idType: 'uuid' }),
    memory,
    false,
  ],
  ['SQLite', sqlite, memory, false],
  ['MongoDB', mongo, memory, true],
  ['MongoDB without transactions', standaloneMongo, memory, true],
])('lists on %s', ([name, startDatabase, startStore, comparesChildTables]) => {
  const origin = useDatabase(startDatabase, shopContent)
  const store = use(startStore)
  const site = use(async () => ({ ...(await openShop(origin, store.adapter)), origin }))

  test(`two servers answer as the database does (seed ${SEED})`, async () => {
    const other = await openShop(origin, store.adapter)
    onTestFinished(other.stop)
    expect(await playHistory([site, other], { seed: SEED, steps: STEPS })).toBeGreaterThan(0.5)
  }, 3_600_000)

  keptListSuite(site, { comparesChildTables })
  // Each database once is enough for these, since the history above has such reads too.
  if (!name.includes('without')) selectSuite(site, { comparesChildTables })
})

// Its transactions cannot overlap in one process, so there is no history of two writers.
describe('lists on SQLite with transactions', () => {
  const origin = useDatabase(() => sqlite({ transactionOptions: {} }), shopContent)
  const site = use(async () => ({ ...(await openShop(origin, memory().adapter)), origin }))
  keptListSuite(site, { comparesChildTables: true })
  sqliteSelectSuite(site)
})
