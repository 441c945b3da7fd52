import { lte, sql } from 'drizzle-orm'
import { describe, expect, test, vi } from 'vitest'
import { byId, count, find, is, unique, update } from '../payload/harness/calls.ts'
import { gate } from '../support/gate.ts'
import { remembered } from './computations.ts'
import { ageCatalogue, startLedger } from './ledger.ts'

const COUNT = 'SELECT count(*) AS n FROM orders'

/** What the catalogue tells on Postgres and on SQLite alike. */
export function catalogueSuite(origin) {
  const start = (...args) => startLedger(origin, ...args)

  describe('a view', () => {
    test("of Payload's tables is followed, through other views too", async () => {
      const site = await start([
        'CREATE VIEW large AS SELECT id, amount FROM orders WHERE amount > 10',
        'CREATE VIEW takings (n, amount) AS SELECT count(*), sum(amount) FROM large',
      ])
      await site.expectFollowed('SELECT * FROM takings', () => site.add('orders', { amount: 11 }))
    })

    test("is not if it asks the time, or reads a table of the app's", async () => {
      const site = await start([
        'CREATE TABLE clicks (id integer)',
        'CREATE VIEW clicked AS SELECT orders.id FROM orders, clicks',
        'CREATE VIEW due AS SELECT id FROM orders WHERE created_at < CURRENT_TIMESTAMP',
      ])
      await site.expectUnstored('SELECT * FROM clicked')
      await site.expectUnstored('SELECT * FROM due')
    })

    test('that another program redefines is noticed by the first miss ten seconds on', async () => {
      const site = await start(['CREATE VIEW answer AS SELECT count(*) AS n FROM orders'])
      await site.expectFollowed('SELECT n FROM answer', async () => {
        await site.outside('DROP VIEW answer')
        await site.outside('CREATE VIEW answer AS SELECT count(*) - 7 AS n FROM tallies')
        ageCatalogue()
        await count('tallies')(site.payload)
      })
      await site.expectFollowed('SELECT n FROM answer', () => site.add('tallies'))
    })

    test("in place of a collection's table is never cached, and the log says so", async () => {
      const site = await start([
        'ALTER TABLE mirrors RENAME TO mirrors_before',
        'CREATE VIEW mirrors AS SELECT id, note, updated_at, created_at FROM tallies',
      ])
      await site.expectUncached(find('mirrors'))
      await site.expectUnstored(() => find('mirrors')(site.payload), 'not a plain table')
      await site.expectCached(find('tallies'))
      expect(site.logs.filter(({ msg }) => /mirrors.* not in plain tables/.test(msg))).toHaveLength(
        1,
      )
    })
  })

  test("a delete is followed along foreign keys from the app's tables", async () => {
    const site = await start([
      'CREATE TABLE regions (id integer PRIMARY KEY)',
      'CREATE TABLE towns (id integer PRIMARY KEY, region integer REFERENCES regions ON DELETE CASCADE)',
      'ALTER TABLE tallies ADD town integer REFERENCES towns ON UPDATE CASCADE ON DELETE CASCADE',
      'INSERT INTO regions VALUES (1)',
      'INSERT INTO towns VALUES (1, 1)',
      'INSERT INTO tallies (town) VALUES (1)',
    ])
    await site.expectKept(() => site.run('INSERT INTO regions VALUES (2)'), count('tallies'))
    await site.expectFollowed('SELECT max(town) AS town FROM tallies', () =>
      site.run('UPDATE towns SET id = 2'),
    )
    await site.expectSeen(() => site.run('DELETE FROM regions'), count('tallies'))
    await site.expectKept(() => site.run('DELETE FROM regions'), count('orders'))
  })

  describe('the catalogue', () => {
    function spyOnDriver({ payload: { db } }) {
      const spy = db.pool ? vi.spyOn(db.pool, 'query') : vi.spyOn(db.client, 'execute')
      const readings = () =>
        spy.mock.calls.filter(([text]) => /pg_class|sqlite_master/.test(text.text ?? text))
      return { spy, readings }
    }

    test('costs a hit nothing however old it is, and many misses one statement', async () => {
      const site = await start()
      const { get, runs } = remembered(site, () => site.rowsOf(COUNT))
      await get()
      await site.expectCached(find('orders'))
      const { spy, readings } = spyOnDriver(site)
      ageCatalogue()
      await get()
      await site.expectHit(find('orders'))
      expect(spy).not.toHaveBeenCalled()

      await site.outside(
        `CREATE TABLE ${unique()} (id integer REFERENCES orders ON DELETE CASCADE)`,
      )
      await Promise.all([1, 2, 3].map((id) => byId('tallies', { id })(site.payload)))
      await site.expectHit(find('orders'))
      await get()
      expect([readings().length, runs()]).toEqual([1, 1])
    })

    test('while it cannot be read, nothing is stored and a raw write drops everything', async () => {
      const site = await start()
      const { db } = site.payload
      const [driver, method] = db.pool ? [db.pool, 'query'] : [db.client, 'execute']
      const original = driver[method]
      driver[method] = (text, ...rest) =>
        /pg_class|sqlite_master/.test(text.text ?? text)
          ? Promise.reject(new Error('No'))
          : original(text, ...rest)
      await site.expectCached(find('orders'))
      ageCatalogue()
      await site.expectUnstored(COUNT, 'catalogue unknown')
      await site.run("UPDATE tallies SET note = ''")
      await site.expectMiss(find('orders'))

      await site.run(`CREATE TABLE ${unique()} (id integer)`)
      await site.expectUncached(find('orders'))
      driver[method] = original
      ageCatalogue()
      await site.expectFollowed(COUNT, () => site.add('orders'))
      await site.expectCached(find('orders'))
    })
  })

  test('a statement gets its values as they were at the call', async () => {
    const site = await start()
    const { id } = await site.add('tallies')
    const { pool, client } = site.payload.db
    const own = await pool?.connect()
    const text = `UPDATE tallies SET note = ${own ? '$1' : '?'} WHERE id = ${id}`
    for (const send of own
      ? [(values) => own.query(text, values), (values) => own.query({ text, values })]
      : [
          (args) => client.execute({ sql: text, args }),
          (args) => client.batch([{ sql: text, args }]),
        ]) {
      const note = unique()
      const values = [note]
      const sent = send(values)
      values[0] = 'reused'
      await sent
      expect(await site.rowsOf(`SELECT note FROM tallies WHERE id = ${id}`)).toEqual([{ note }])
    }
    own?.release()
  })

  test("a temporary table that hides one of Payload's stops the caching", async () => {
    const site = await start()
    await site.expectKept(() => site.run('CREATE TEMP TABLE scratch (id integer)'), count('orders'))
    await site.run('CREATE TEMP TABLE orders AS SELECT * FROM orders WHERE 1 = 0')
    await site.rowsOf(COUNT)
    await site.expectUnstored(COUNT, 'connection settings changed')
    await site.expectUnstored(() => count('orders')(site.payload), 'connection settings changed')
  })

  describe("a raw read has the safeguards of Payload's", () => {
    test('against a filter by the present time, in any spelling', async () => {
      const site = await start()
      const { drizzle, tables } = site.payload.db
      const where = (filter) => () => drizzle.select().from(tables.orders).where(filter())
      const now = () => new Date().toISOString()
      for (const filter of [
        () => lte(tables.orders.createdAt, now()),
        () => sql`created_at < ${new Date()}`,
        () => sql`amount < ${Date.now()}`,
        () => sql`amount < ${BigInt(Math.floor(Date.now() / 1000))}`,
        () => sql.raw(`amount < ${Date.now()}`),
        () => sql.raw(`created_at < '${now()}'`),
        () => sql.raw(`created_at < '${now().slice(0, 10)}'`),
        () => sql`note <> ${now().slice(11, 19)}`,
        () => sql`note <> ${now().slice(0, 10).replaceAll('-', '')}`,
        () => sql.raw(`amount < ${now().slice(0, 10).replaceAll('-', '')}`),
        () => sql`note <> ${`[2001-01-01,${now()})`}`,
      ]) {
        await site.expectUnstored(where(filter), 'filtered by the present time')
      }
      await site.expectFollowed(`${COUNT} WHERE created_at > '2001-01-01'`, () =>
        site.add('orders'),
      )
    })

    test('against a collection that is listed as false, however it is reached', async () => {
      const site = await start([], { collections: { '*': true, offers: false } })
      await site.expectUnstored('SELECT count(*) FROM offers', 'listed as false')
      for (const read of [
        find('adverts', is('offer.note', 'x')),
        find('adverts', undefined, { sort: 'offer.note' }),
        find('stalls'),
      ]) {
        await site.expectUncached(read)
        await site.expectUnstored(() => read(site.payload), 'listed as false')
      }
      await site.expectCached(find('adverts'))
      await site.expectCached(find('stalls', undefined, { joins: false }))
    })

    test("in taking its collection's tags and lifetime", async () => {
      const site = await start([], { collections: { orders: { tags: ['till'], ttl: 5 } } })
      const { get, runs } = remembered(site, () => site.rowsOf(COUNT))
      await get()
      await get()
      await site.cache.invalidateTags(['till'])
      await get()
      await get()
      expect(runs()).toBe(2)
      ageCatalogue()
      await get()
      expect(runs()).toBe(3)
    })

    test('against a computation that does not wait for it', async () => {
      const site = await start()
      const { db } = site.payload
      const [driver, method] = db.pool ? [db.pool, 'query'] : [db.client, 'execute']
      const original = driver[method]
      const slow = gate()
      driver[method] = (...args) => slow.pass().then(() => original(...args))
      const reads = []
      await site.expectUnstored(async () => {
        reads.push(site.rowsOf(COUNT))
        return slow.reached.then(() => 'fallback')
      }, 'a read had not ended')
      slow.open()
      await Promise.all(reads)
    })

    test("with rawSql: false, where Payload's own reads still count", async () => {
      const site = await start([], { rawSql: false })
      await site.expectUnstored(COUNT, 'raw SQL with rawSql: false')
      const order = await site.add('orders')
      const { get, runs } = remembered(site, () => byId('orders', order)(site.payload))
      await get()
      await update('orders', await site.add('orders'), { note: 'other' })(site.payload)
      expect([await get(), runs()]).toEqual([await byId('orders', order)(site.plain), 1])
    })
  })
}
