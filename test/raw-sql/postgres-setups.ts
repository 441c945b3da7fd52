import { payloadCache } from '@larder/payload-plugin'
import { vercelPostgresAdapter } from '@payloadcms/db-vercel-postgres'
import pg from 'pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { byId, find } from '../payload/harness/calls.ts'
import { postgresAt } from '../payload/harness/databases.ts'
import { openServer } from '../payload/harness/server.ts'
import { startSite } from '../payload/harness/site.ts'
import { expectSpoiled, remembered } from './computations.ts'
import { expectWatched, shopPlugin } from './setups.ts'
import { restock, runOn, shopContent } from './shop.ts'

function poolBehindFunction(options) {
  const pool = new pg.Pool(options)
  const get = (_, name) => (pool[name]?.bind ? pool[name].bind(pool) : pool[name])
  return new Proxy(() => {}, { get })
}

export function postgresSetupSuite(origin, server) {
  describe('raw SQL is seen', () => {
    test("in a schema of Payload's own, whose tables a namesake elsewhere leaves cached", async () => {
      const database = await postgresAt(server.url('schemas'), { schemaName: 'shop' })
      const plain = await openServer(database, { content: shopContent, db: { push: true } })
      onTestFinished(plain.stop)
      const site = await startSite({ ...origin, database, plain }, shopPlugin())
      const { pool } = site.payload.db
      await expectWatched(site, 'shop.products')
      await pool.query('CREATE TABLE public.products (id int)')
      await site.expectKept(() => pool.query('DELETE FROM public.products'), find('products'))
      await expectSpoiled(site, async () => (await pool.query('TABLE products')).rows)
    })

    test('with read replicas, whose reads no computation relies on', async () => {
      const db = { readReplicas: [server.url()] }
      const site = await startSite(origin, shopPlugin(), { db })
      await expectWatched(site)
      const { drizzle, tables } = site.payload.db
      await expectSpoiled(site, () => drizzle.select().from(tables.media))
      const { get, runs } = remembered(site, () => drizzle.$primary.select().from(tables.media))
      await get()
      expect([await get(), runs()]).toEqual([await drizzle.select().from(tables.media), 1])
    })

    test("with Vercel's adapter", async () => {
      const database = {
        adapter: (more) =>
          vercelPostgresAdapter({ pool: { connectionString: server.url() }, ...more }),
        connected() {},
        disconnect: (db) => db.drizzle.$client.end(),
      }
      await expectWatched(await startSite({ ...origin, database }, shopPlugin()))
    })

    test("and Vercel's adapter still connects with no URL, as in a build", async () => {
      vi.stubEnv('POSTGRES_URL', undefined)
      onTestFinished(() => void vi.unstubAllEnvs())
      const database = { adapter: vercelPostgresAdapter, connected() {}, disconnect() {} }
      const started = await openServer(database, {
        content: shopContent,
        plugins: [payloadCache()],
      })
      await started.stop()
    })

    test("with a pool that Drizzle takes for one connection, as it does Vercel's `sql`", async () => {
      const site = await startSite(origin, shopPlugin(), {
        db: { pg: { ...pg, Pool: poolBehindFunction } },
      })
      await expectWatched(site)
      const product = await site.add('products', { stock: 1 })
      await site.expectSeen(
        async ({ db }) => {
          const id = await db.beginTransaction()
          await runOn(db.sessions[id].db, restock(product))
          await byId('products', product)(site.payload)
          await db.rollbackTransaction(id)
          await site.expectCached(byId('products', product))
          await runOn(db.drizzle, restock(product))
        },
        byId('products', product),
      )
      expect(site.logs.filter(({ level }) => level >= 40)).toEqual([])
    })

    test('when it commits after the driver has stopped waiting', async () => {
      const db = { pool: { connectionString: server.url() } }
      const site = await startSite(origin, shopPlugin(), { db })
      const product = await site.add('products', { stock: 1 })
      const locker = await site.plain.db.pool.connect()
      const client = await site.payload.db.pool.connect()
      await locker.query(`BEGIN; SELECT FROM products WHERE id = ${product.id} FOR UPDATE`)
      const write = client.query({ text: restock(product), query_timeout: 50 })
      await expect(write).rejects.toThrow('timeout')
      await site.expectSame(byId('products', product))
      await locker.query('COMMIT').finally(() => locker.release())
      await client.query('SELECT 1').finally(() => client.release())
      expect((await site.expectMiss(byId('products', product))).stock).toBe(2)
    })
  })

  test("a pool's callback reads for its own computation, not for the one that freed the client", async () => {
    const db = { pool: { connectionString: server.url(), max: 2 } }
    const site = await startSite(origin, shopPlugin(), { db })
    const { pool } = site.payload.db
    const countOf = (table) => () =>
      new Promise((resolve) =>
        pool.connect((_, client, release) =>
          client.query('SELECT 1', () =>
            client.query(`SELECT count(*)::int FROM ${table}`, (_, { rows }) => {
              release()
              resolve(rows[0].count)
            }),
          ),
        ),
      )
    const [media, notices] = ['media', 'notices'].map((table) => remembered(site, countOf(table)))
    const before = await Promise.all([media.get(), notices.get()])
    await site.add('notices')
    expect([await media.get(), await notices.get()]).toEqual([before[0], before[1] + 1])
    expect(media.runs()).toBe(1)
  })
}
