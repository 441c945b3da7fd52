import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { byId, count, find, unique, update } from '../payload/harness/calls.ts'
import { remembered } from './computations.ts'
import { ageCatalogue, startLedger } from './ledger.ts'

const COUNT = 'SELECT count(*) AS n FROM orders'
const ADD = 'INSERT INTO orders DEFAULT VALUES'
const CHANGED = 'connection settings changed'

export function postgresCatalogueSuite(origin) {
  const start = (...args) => startLedger(origin, ...args)

  describe('a write is seen', () => {
    test('straight to a partition, even one that another program has just made', async () => {
      const site = await start([
        `ALTER TABLE events RENAME TO events_before;
         CREATE TABLE events (LIKE events_before INCLUDING DEFAULTS) PARTITION BY RANGE (id);
         CREATE TABLE events_low PARTITION OF events FOR VALUES FROM (0) TO (100)`,
      ])
      const insert = (table, id) => () => site.run(`INSERT INTO ${table} (id) VALUES (${id})`)
      await site.expectSeen(insert('events_low', 50), find('events'))
      await site.expectFollowed('SELECT count(*) FROM events', insert('events_low', 51))
      await site.expectFollowed('SELECT count(*) FROM events_low', () => site.add('events'))
      await site.outside('CREATE TABLE events_high PARTITION OF events DEFAULT')
      await site.expectSeen(insert('events_high', 100), find('events'))
      await site.expectKept(insert('events_high', 101), find('orders'))
      await site.expectSeen(() => site.run('DROP TABLE events_high'), find('events'))
    })

    test('to a child that its own transaction made, and to a parent', async () => {
      const site = await start([
        'CREATE TABLE noted (note varchar); ALTER TABLE orders INHERIT noted',
      ])
      const write = () =>
        site.payload.db.drizzle.transaction(async (tx) => {
          await tx.execute('CREATE TABLE old_orders () INHERITS (orders)')
          await tx.execute('INSERT INTO old_orders DEFAULT VALUES')
        })
      await site.expectSeen(write, count('orders'))
      await site.expectSeen(() => site.run("UPDATE noted SET note = 'all'"), find('orders'))
      await site.expectSeen(() => site.run('DELETE FROM old_orders'), count('orders'))
      await site.expectUnstored('SELECT count(*) FROM noted')
    })

    test("through a view, be it raw or Payload's own", async () => {
      const site = await start([
        `CREATE VIEW all_tallies AS TABLE tallies; DROP TABLE late CASCADE;
         CREATE VIEW late AS SELECT id, note, updated_at, created_at FROM all_tallies`,
      ])
      const tally = await site.add('tallies')
      const write = () => site.run(`UPDATE late SET note = '${unique()}'`)
      await site.expectSeen(write, byId('tallies', tally))
      await site.expectKept(write, find('orders'))
      await site.expectSeen(update('late', tally, { note: 'Payload' }), byId('tallies', tally))
      const direct = { collection: 'late', id: tally.id, data: { note: 'no transaction' } }
      await site.expectSeen(({ db }) => db.updateOne(direct), byId('tallies', tally))
    })

    test('by a trigger, a rule or a default, unless its function writes nothing', async () => {
      const site = await start([
        `CREATE TABLE fired (id int); CREATE TABLE ruled (id int); CREATE TABLE stamped (id int);
         CREATE FUNCTION fire() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN ${ADD}; RETURN NEW; END';
         CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.id = 2; RETURN NEW; END';
         CREATE FUNCTION number() RETURNS int LANGUAGE sql AS '${ADD} RETURNING id';
         CREATE TABLE numbered (id int, number int DEFAULT number());
         CREATE TRIGGER fire AFTER INSERT ON fired EXECUTE FUNCTION fire();
         CREATE TRIGGER stamp BEFORE INSERT ON stamped FOR EACH ROW EXECUTE FUNCTION stamp();
         CREATE RULE also AS ON INSERT TO ruled DO ALSO ${ADD}`,
      ])
      const insert = (table) => () => site.run(`INSERT INTO ${table} VALUES (1)`)
      for (const table of ['fired', 'ruled', 'numbered']) {
        await site.expectSeen(insert(table), count('orders'))
      }
      await site.expectKept(insert('stamped'), count('orders'))
    })

    test('in a function that a SELECT calls, in whatever way', async () => {
      const site = await start([
        `CREATE FUNCTION bump() RETURNS int LANGUAGE sql SET search_path = public AS '${ADD} RETURNING id';
         CREATE FUNCTION innocent() RETURNS int STABLE LANGUAGE plpgsql AS 'BEGIN RETURN bump(); END';
         CREATE FUNCTION bumped(tallies) RETURNS int LANGUAGE sql AS 'SELECT bump()';
         CREATE FUNCTION harmless() RETURNS int LANGUAGE sql AS 'SELECT 1';
         CREATE FUNCTION standard() RETURNS int STABLE LANGUAGE sql RETURN bump();
         CREATE VIEW bumping AS SELECT bump();
         CREATE MATERIALIZED VIEW bumped_once AS TABLE bumping;
         INSERT INTO tallies DEFAULT VALUES`,
      ])
      for (const text of [
        'SELECT bump()',
        'SELECT public.innocent()',
        'SELECT t.bumped FROM tallies t',
        'TABLE bumping',
        'SELECT standard()',
        'REFRESH MATERIALIZED VIEW bumped_once',
        'BEGIN; SELECT bump(); COMMIT',
      ]) {
        await site.expectSeen(() => site.run(text), count('orders'))
      }
      await site.expectKept(() => site.run('SELECT harmless(), gen_random_uuid()'), count('orders'))
      await site.expectKept(() => site.run('TABLE bumped_once'), count('orders'))
      await site.outside(`CREATE FUNCTION newest() RETURNS void LANGUAGE sql AS '${ADD}'`)
      await site.expectSeen(() => site.run('SELECT newest()'), count('orders'))
    })
  })

  describe('reading the catalogue', () => {
    const countReadings = (pool) => {
      const spy = vi.spyOn(pool, 'query')
      return () => spy.mock.calls.filter(([{ text }]) => /pg_class/.test(text)).length
    }

    test('keeps nobody waiting for a full pool, and takes one place in its queue', async () => {
      const db = { pool: { connectionString: origin.database.url, max: 2 } }
      const site = await start(['CREATE TABLE audit (note text)'], {}, { db })
      const { pool } = site.payload.db
      const readings = countReadings(pool)
      const onLastConnection = (work) => async () => {
        const client = await pool.connect()
        await work(client).finally(() => client.release())
      }
      const audit = (client) => client.query('INSERT INTO audit VALUES (gen_random_uuid()::text)')
      await site.expectKept(onLastConnection(audit), count('orders'))
      expect(readings()).toBe(0)

      // With the timers stopped, a statement that waited for the reading would never end.
      const aliased = (client) => client.query('SELECT * FROM audit AS unheard_of (n)')
      await site.outside(`CREATE FUNCTION unseen() RETURNS void LANGUAGE sql AS '${ADD}'`)
      onTestFinished(() => void vi.useRealTimers())
      await site.expectSeen(
        onLastConnection(async (client) => {
          await client.query('BEGIN')
          vi.useFakeTimers({ toFake: ['setTimeout', 'Date'] })
          await aliased(client)
          vi.setSystemTime(Date.now() + 11_000)
          await client.query('SELECT unseen()')
          vi.useRealTimers()
          expect([readings(), pool.waitingCount]).toEqual([1, 1])
          await client.query('COMMIT')
        }),
        count('orders'),
      )
      await site.expectKept(onLastConnection(aliased), count('orders'))
    })

    test('goes round a lock beneath a view', async () => {
      const site = await start([
        `CREATE MATERIALIZED VIEW slow AS SELECT 1 AS n; CREATE VIEW over_slow AS TABLE slow;
         CREATE VIEW over_offers AS SELECT id FROM offers`,
      ])
      const locker = await site.plain.db.pool.connect()
      try {
        await locker.query('BEGIN; REFRESH MATERIALIZED VIEW slow; LOCK offers')
        await site.expectKept(async () => {
          ageCatalogue()
          await site.run("UPDATE tallies SET note = ''")
        }, count('orders'))
        const fresh = await start()
        await fresh.expectFollowed(COUNT, () => fresh.add('orders'))
        const { rows } = await locker.query('SELECT FROM pg_locks WHERE NOT granted')
        expect(rows).toEqual([])
      } finally {
        await locker.query('ROLLBACK').finally(() => locker.release())
      }
      await site.expectFollowed('SELECT count(*) FROM over_offers', () => site.add('offers'))
    })
  })

  test('text that only looks like an operator or the present is stored', async () => {
    const site = await start(['CREATE EXTENSION pg_trgm'])
    await site.expectFollowed(`${COUNT} WHERE note LIKE '%uy%' AND note = 'buy-now'`, () =>
      site.add('orders', { note: 'buy-now' }),
    )
    await site.expectUnstored(`${COUNT} WHERE note % 'buy'`)
  })

  describe('a result is not stored if it reads', () => {
    test("a materialized view, in place of a collection's table or not", async () => {
      const site = await start([
        `DROP TABLE snapshots CASCADE; CREATE MATERIALIZED VIEW sums AS ${COUNT};
         CREATE MATERIALIZED VIEW snapshots AS SELECT id, note, updated_at, created_at FROM orders`,
      ])
      await site.expectUnstored('TABLE sums')
      await site.expectUnstored('SELECT count(*) FROM snapshots')
      const before = await site.expectUncached(count('snapshots'))
      await site.add('orders')
      await site.expectKept(() => site.run('REFRESH MATERIALIZED VIEW snapshots'), find('orders'))
      expect(await site.expectSame(count('snapshots'))).not.toMatchObject({ result: before })
    })

    test('a foreign table, a write to which may land anywhere', async () => {
      const { port } = new URL(origin.database.url)
      const site = await start([
        `CREATE EXTENSION postgres_fdw; DROP TABLE remotes CASCADE;
         CREATE SERVER here FOREIGN DATA WRAPPER postgres_fdw
           OPTIONS (host '127.0.0.1', port '${port}', dbname 'ledger');
         CREATE USER MAPPING FOR larder SERVER here OPTIONS (user 'larder', password 'larder');
         CREATE FOREIGN TABLE remotes (id int, note varchar, updated_at timestamptz, created_at timestamptz)
           SERVER here OPTIONS (table_name 'orders')`,
      ])
      await site.add('orders')
      await site.expectUncached(find('remotes'))
      await site.expectUnstored('SELECT count(*) FROM remotes')
      await site.expectSeen(() => site.run("UPDATE remotes SET note = 'far'"), find('orders'))
    })

    test("a user's function or operator, whatever it looks like", async () => {
      const TALLIES = "RETURNS bigint STABLE LANGUAGE sql AS 'SELECT count(*) FROM tallies'"
      const site = await start([
        `CREATE EXTENSION citext; CREATE FUNCTION total(int) ${TALLIES};
         CREATE FUNCTION initcap(int) ${TALLIES}; CREATE FUNCTION zone(int) ${TALLIES};
         CREATE FUNCTION line_count(orders) ${TALLIES}; CREATE FUNCTION amount(int, int) ${TALLIES};
         CREATE OPERATOR ### (FUNCTION = amount, LEFTARG = int, RIGHTARG = int)`,
      ])
      for (const call of [
        'total(id)',
        'initcap(id)',
        'zone(id)',
        'o.line_count',
        '(id).total',
        'id ### 1',
      ]) {
        await site.expectUnstored(`SELECT ${call} FROM orders o`)
      }
      await site.expectFollowed('SELECT max(o.amount) FROM orders o WHERE id = id', () =>
        site.add('orders', { amount: 1000 }),
      )
    })
  })

  describe('a connection', () => {
    const ELSEWHERE = `CREATE SCHEMA IF NOT EXISTS elsewhere;
      CREATE TABLE IF NOT EXISTS elsewhere.orders (LIKE orders)`

    test.each([
      ['SET search_path = elsewhere', 'RESET search_path'],
      ["SELECT set_config('search_path', 'elsewhere', false)", 'SET search_path TO DEFAULT'],
      ['SET ROLE pg_read_all_data', 'RESET ROLE'],
      ["SET TIME ZONE 'Asia/Tokyo'", 'RESET ALL'],
      ['CREATE TEMP TABLE orders (id int)', 'DISCARD ALL'],
      ['BEGIN; SET ROLE pg_read_all_data', 'ROLLBACK'],
    ])('gives nothing to store between %s and %s', async (change, undo) => {
      const site = await start([ELSEWHERE])
      const client = await site.payload.db.pool.connect()
      const read = async () => (await client.query(COUNT)).rows
      await site.expectKept(async () => {
        await client.query(change)
        await site.expectUnstored(read, undo === 'ROLLBACK' ? 'transaction' : CHANGED)
        await client.query(undo)
        const { get, runs } = remembered(site, read)
        expect([await get(), await get(), runs()]).toEqual([await read(), await read(), 1])
        client.release()
      }, count('orders'))
    })

    test('that goes back to the pool with a search path stops the caching until it is closed', async () => {
      const site = await start([ELSEWHERE, ADD])
      const { pool } = site.payload.db
      const client = await pool.connect()
      await client.query('SET search_path = elsewhere')
      client.release()
      await site.expectUnstored(() => count('orders')(site.payload), CHANGED)
      expect((await count('orders')(site.payload)).totalDocs).toBe(0)
      const again = await pool.connect()
      await new Promise((resolve) => again.once('end', resolve).release(true))
      await site.expectSame(count('orders'))
      await site.expectCached(count('orders'))
      expect(site.logs.filter(({ msg }) => /Use SET LOCAL/.test(msg))).toHaveLength(1)
    })

    test("of the pool's choosing with another time zone stops only raw reads", async () => {
      const site = await start()
      await site.run("SELECT set_config('app.shop', 'a', false), set_config('role', 'none', true)")
      await site.expectFollowed(COUNT, () => site.add('orders'))
      await site.run("SET timezone = 'Asia/Tokyo'")
      await site.expectUnstored(COUNT, CHANGED)
      await site.expectCached(count('orders'))
    })

    test('that a computation is still waiting for keeps it from being stored', async () => {
      const db = { pool: { connectionString: origin.database.url, max: 2 } }
      const site = await start([], {}, { db })
      const { pool } = site.payload.db
      const last = await pool.connect()
      const waits = []
      await site.expectUnstored(() => {
        waits.push(pool.connect().then((client) => client.release()))
        return 'fallback'
      }, 'a read had not ended')
      last.release()
      await Promise.all(waits)
    })
  })
}
