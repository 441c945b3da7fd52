import { AsyncLocalStorage } from 'node:async_hooks'
import { memoryAdapter } from '@larder/adapter-memory'
import pg from 'pg'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { count, find, is, local, readGlobal } from '../payload/harness/calls.ts'
import { ask, get, query } from '../responses/http.ts'
import { HIT } from '../responses/shop.ts'
import { ageCatalogue, startLedger } from './ledger.ts'

const shops = new AsyncLocalStorage()

/** A pool that tells the database whose request each connection serves, as such apps have. */
class ShopPool extends pg.Pool {
  connect(callback) {
    const shop = shops.getStore() ?? ''
    const ready = super.connect().then(async (client) => {
      await client.query("SELECT set_config('app.shop', $1, false)", [shop])
      return client
    })
    if (!callback) return ready
    ready.then((client) => callback(undefined, client, client.release), callback)
  }
}

const secure = (table, column) => `ALTER TABLE ${table} ENABLE ROW LEVEL SECURITY;
  CREATE POLICY own ON ${table} USING (${column} = current_setting('app.shop', true))`

export function rowSecuritySuite(origin) {
  /** Its role owns nothing, and may only read. */
  function start(options, setUp = []) {
    const connectionString = origin.database.url.replace('larder:larder', 'tenant:tenant')
    const db = { pool: { connectionString }, pg: { ...pg, Pool: ShopPool } }
    return startLedger(origin, setUp, { responses: true, ...options }, { db })
  }

  /** Each shop gets its own rows, each time. */
  async function expectApart(read) {
    for (const [shop, other] of ['ab', 'ab', 'ba', 'ba', 'ab']) {
      const answer = JSON.stringify(await shops.run(shop, read))
      expect(answer).toContain(`of ${shop}`)
      expect(answer).not.toContain(`of ${other}`)
    }
  }

  describe('under row security', () => {
    beforeAll(async () => {
      const { payload } = origin.plain
      const add = (collection, data) => payload.create({ collection, data })
      const stall = await add('stalls', {})
      for (const shop of ['a', 'b']) {
        const note = `of ${shop}`
        const offer = await add('offers', { shop, note, stall: stall.id })
        await add('adverts', { note: `advert ${note}`, offer: offer.id })
        await add('carts', { lines: [{ note }] })
        await add('drafts', { note })
        await payload.db.pool.query('INSERT INTO banner (note) VALUES ($1)', [note])
      }
      await payload.db.pool.query(`CREATE ROLE tenant LOGIN PASSWORD 'tenant';
        CREATE VIEW own_offers WITH (security_invoker) AS TABLE offers;
        GRANT SELECT ON ALL TABLES IN SCHEMA public TO tenant;
        ${secure('offers', 'shop')}; ${secure('carts_lines', 'right(note, 1)')};
        ${secure('_drafts_v', 'right(version_note, 1)')}; ${secure('banner', 'right(note, 1)')}`)
    })

    test('a table with no policy is cached for its owner, and for no other role', async () => {
      const { pool } = origin.plain.payload.db
      await pool.query('ALTER TABLE adverts ENABLE ROW LEVEL SECURITY')
      onTestFinished(() => pool.query('ALTER TABLE adverts DISABLE ROW LEVEL SECURITY'))
      await (await startLedger(origin, [], {})).expectCached(count('adverts'))
      const tenant = await start({})
      await count('adverts')(tenant.payload)
      expect((await tenant.measure(count('adverts'))).statements).toBe(1)
    })

    describe.each([true, false])('with rawSql: %s', (rawSql) => {
      test('the Local API and remember keep two shops apart', async () => {
        const site = await start({ rawSql })
        const reads = [
          find('offers'),
          find('carts'),
          local('findVersions', { collection: 'drafts' }),
          readGlobal('banner'),
          find('stalls', undefined, { depth: 1 }),
          find('adverts', { 'offer.note': { like: 'of' } }),
          () => site.rowsOf('SELECT note FROM offers'),
          () => site.rowsOf('SELECT note FROM own_offers'),
          async ({ db }) => (await db.pool.query('SELECT note FROM carts_lines')).rows,
        ]
        for (const [i, read] of reads.entries()) {
          await expectApart(() => read(site.payload))
          await expectApart(() => site.cache.remember(`shops:${i}`, () => read(site.payload)))
        }
        await site.expectCached(find('adverts', is('note', 'advert of a')))
        expect(site.logs.map(({ msg }) => msg).filter((line) => /Row security/.test(line))).toEqual(
          [expect.stringMatching(/on for (?=.*offers)(?=.*carts)(?=.*drafts)(?=.*banner)/)],
        )
      })

      test('REST and GraphQL keep two shops apart', async () => {
        const site = await start({ rawSql })
        for (const question of [
          get('offers'),
          get('stalls?depth=1'),
          get('adverts?depth=1&select[offer]=true'),
          get('adverts?depth=0&where[offer.note][like]=of'),
          get('globals/banner'),
          query('{ Offers { docs { note } } }'),
          query('{ Adverts { docs { offer { note } } } }'),
          query('{ Carts { docs { lines { note } } } }'),
        ]) {
          await expectApart(async () => (await ask(site.payload, question)).sent.body)
        }
        await expect
          .poll(async () => (await ask(site.payload, get('orders'))).cacheStatus)
          .toBe(HIT)
      })
    })

    test('what was stored before it was turned on is dropped, by a running server or a new one', async () => {
      const options = { adapter: memoryAdapter() }
      const running = await start({}, ["INSERT INTO tallies (note) VALUES ('of a'), ('of b')"])
      const stopped = await start(options)
      const remember = (site) => site.cache.remember('tallies', () => find('tallies')(site.payload))
      for (const site of [running, stopped]) {
        await remember(site)
        await site.expectCached(find('tallies'))
      }
      await running.outside(secure('tallies', 'right(note, 1)'))
      const started = await start(options)
      await expectApart(() => remember(started))

      ageCatalogue()
      await count('orders')(running.payload)
      await expectApart(() => remember(running))
      await expectApart(() => find('tallies')(running.payload))
    })

    test("it is noticed at once when this server's own SQL turns it on", async () => {
      const site = await startLedger(origin, ['CREATE POLICY every ON orders USING (true)'])
      await site.expectCached(find('orders'))
      const alter = (how) => `ALTER TABLE orders ${how} ROW LEVEL SECURITY`
      await site.payload.db.drizzle.transaction((tx) => tx.execute(alter('ENABLE')))
      await site.expectUnstored(() => find('orders')(site.payload), 'row security')
      await site.run(alter('DISABLE'))
      await site.expectCached(find('orders'))
    })
  })
}
