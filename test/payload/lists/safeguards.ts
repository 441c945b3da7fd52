import { memoryAdapter } from '@larder/adapter-memory'
import { expect, vi } from 'vitest'
import { gate } from '../../support/gate.ts'
import { byId, count, db, find, is, PUBLISHED, remove, unique, update } from '../harness/calls.ts'
import { addTenant } from './kept.ts'

const collection = 'products'

const set = ({ id }, data, more) => db('updateOne', { collection, id, data, ...more })

/** Starts a write outside a transaction, and stops it just before or after its statements. */
async function pause(site, write, when) {
  const stop = gate()
  site.intercept('updateOne', (proceed) =>
    when === 'before' ? stop.pass().then(proceed) : proceed().finally(stop.pass),
  )
  const writing = write(site.payload)
  await stop.reached
  return () => {
    stop.open()
    return writing
  }
}

/** Runs two transactions, the second of which waits for the first, and caches `read` in between. */
async function overlap(site, first, second, read) {
  const { db } = site.payload
  const [one, other] = [await db.beginTransaction(), await db.beginTransaction()]
  await first({ req: { transactionID: one } })(site.payload)
  const waiting = second({ req: { transactionID: other } })(site.payload)
  const blocked = () => site.execute('SELECT FROM pg_locks WHERE NOT granted')
  await vi.waitFor(async () => expect((await blocked()).rowCount).toBe(1), 30_000)
  await db.commitTransaction(one)
  await waiting
  await site.expectSeen(() => db.commitTransaction(other), read)
}

/** A price is put back by a writer that read the row before another changed it. */
async function putBack(site) {
  const { products, total } = await addTenant(site)
  const read = total(is('price', 7))
  const resume = await pause(site, set(products[0], { price: 1 }), 'before')
  await set(products[0], { price: 7 })(site.payload)
  await site.expectSame(read)
  await resume()
  await site.expectSame(read)
}

function withoutHolds() {
  const adapter = memoryAdapter()
  const hidden = (store, name) => (name === 'hold' || name === 'release' ? undefined : store[name])
  const get = (store, name) => hidden(store, name)?.bind(store)
  return { ...adapter, open: (context) => new Proxy(adapter.open(context), { get }) }
}

/**
 * What each safeguard is there for, and how to take it out: a file of the plugin, the text to find
 * in it, and its stand-in. All run on Postgres.
 */
export const SAFEGUARDS = {
  'the documents shown': {
    removal: ['model/reads/read-dependencies.ts', '...own, ', ''],
    async play(site) {
      const { products, list } = await addTenant(site)
      await site.expectSeen(set(products[0], { stock: 1 }), list())
    },
  },

  'the fields of a filter': {
    removal: ['model/reads/read-dependencies.ts', 'fields.push(field)', 'field'],
    async play(site) {
      const { products, total } = await addTenant(site)
      await site.expectSeen(set(products[0], { stock: 1 }), total(is('stock', 1)))
    },
  },

  'the fields behind a relationship': {
    removal: ['model/reads/query-paths.ts', 'for (const key of keys) this.keys.add(key)', ''],
    async play(site) {
      const { brand, total } = await addTenant(site)
      const rename = update('brands', brand, { name: unique() })
      await site.expectSeen(rename, total(is('brand.name', brand.name)))
    },
  },

  'the partition that was left': {
    removal: ['model/writes/edit.ts', '[before, written, after]', '[written, after]'],
    async play(site) {
      const { products, total } = await addTenant(site)
      await site.expectSeen(set(products[0], { tenant: null }), total())
    },
  },

  'widening when the row before is not known': {
    removal: ['model/writes/effects.ts', 'unknownBefore: entity.partitions', 'unknownBefore: []'],
    async play(site) {
      const { products, total, list } = await addTenant(site)
      const where = is('sku', products[2].sku)
      const data = { tenant: null }
      await site.expectSeen(db('updateMany', { collection, where, data }), total(), list())
    },
  },

  'the lock on the row before': {
    removal: ['database/writes/rows/observe.ts', 'id, lockFor(context, data), data)', 'id)'],
    async play(site) {
      const { products, total } = await addTenant(site)
      const priced = (price) => (more) => update(collection, products[0], { price }, more)
      const direct = (price) => (more) => set(products[0], { price }, more)
      await overlap(site, direct(7), direct(1), total(is('price', 7)))
      // This one writes back the price that it read before the other's commit.
      const stocked = (more) => update(collection, products[0], { stock: 1 }, more)
      await overlap(site, priced(8), stocked, total(is('price', 8)))
    },
  },

  'the hold on the fields that are written': {
    removal: ['database/writes/rows/observe.ts', '[id], fields)', '[id], [])'],
    play: putBack,
  },

  'widening when no hold stands': {
    removal: ['model/writes/edit.ts', 'isolated ? set : named', 'set'],
    adapter: withoutHolds,
    play: putBack,
  },

  'comparing the data as well as the row after': {
    removal: ['model/writes/edit.ts', '!isKept(field, data) || ', ''],
    async play(site) {
      const { products, total } = await addTenant(site)
      const priced = (price) => set(products[0], { price }, { returning: false })
      // Each of three writers finds the same price before its write as after it.
      await site.expectSeen(
        async () => {
          const undo = await pause(site, priced(1), 'before')
          const change = await pause(site, priced(7), 'after')
          const redo = await pause(site, priced(7), 'before')
          for (const resume of [undo, change, redo]) await resume()
        },
        total(is('price', 7)),
      )
    },
  },

  'comparing the fields that were not written': {
    removal: ['model/writes/edit.ts', ', ...differing]', ']'],
    async play(site) {
      const { products, total } = await addTenant(site)
      await site.execute(`
        CREATE FUNCTION hide() RETURNS trigger LANGUAGE plpgsql
          AS 'BEGIN NEW.status := ''hidden''; RETURN NEW; END';
        CREATE TRIGGER hide BEFORE UPDATE ON products FOR EACH ROW EXECUTE FUNCTION hide()`)
      await site
        .expectSeen(set(products[0], { stock: 0 }), total(is('status', 'live')))
        .finally(() => site.execute('DROP FUNCTION hide CASCADE'))
    },
  },

  'comparing the rows of child tables': {
    removal: ['database/writes/rows/child-rows.ts', 'before === after ? name : []', 'name'],
    async play(site) {
      const { products, tag, total } = await addTenant(site)
      const change = (data) => update(collection, products[0], data)
      await site.expectSeen(change({ tags: [] }), total({ tags: { in: [tag.id] } }))
      await site.expectSeen(change({ title: 'new' }), total(is('title', 'new')))
      await site.expectSeen(change({ colours: ['blue'] }), total({ colours: { in: ['red'] } }))
    },
  },

  'taking child tables for changed outside a transaction': {
    removal: [
      'database/writes/rows/observe.ts',
      'inTransaction ? childFields(entity) : []',
      'childFields(entity)',
    ],
    async play(site) {
      const { products, tag, list } = await addTenant(site)
      const read = list({ tags: { in: [tag.id] }, ...is('price', 1) })
      const [loading, emptied] = [gate(), gate()]
      site.intercept('find', (proceed) => loading.pass().then(proceed))
      const reading = read(site.payload)
      await loading.reached

      const adapter = site.payload.db
      const { insert } = adapter
      vi.spyOn(adapter, 'insert').mockImplementation(async (args) => {
        if (args.tableName === 'products_rels') await emptied.pass()
        return insert.call(adapter, args)
      })
      const writing = set(products[0], { tags: [tag.id] })(site.payload)
      await emptied.reached
      loading.open()
      expect((await reading).docs).toStrictEqual([])
      emptied.open()
      await writing
      await site.expectSame(read)
    },
  },

  'the lock on a row to be deleted': {
    removal: [
      'database/writes/rows/observe.ts',
      "inTransaction ? 'update' : undefined",
      'undefined',
    ],
    async play(site) {
      const [image, article] = [await site.add('images'), await site.add('articles', PUBLISHED)]
      await overlap(
        site,
        (more) => update('articles', article, { image: image.id }, more),
        (more) => db('deleteOne', { collection: 'images', where: is('id', image.id), ...more }),
        byId('articles', article),
      )
    },
  },

  'the fields that a delete clears': {
    removal: ['model/writes/effects.ts', 'entity.relations.get(from.slug) ?? []', '[]'],
    async play(site) {
      const { brand, tag, total } = await addTenant(site)
      await site.expectSeen(remove('tags', tag), total({ tags: { exists: true } }))
      await site.expectSeen(remove('brands', brand), count(collection, is('brand', brand.id)))
    },
  },

  'the drafts that a delete clears': {
    removal: ['database/writes/rows/referrers.ts', ', {}, entity.partitions)', ')'],
    async play(site) {
      const [image, slug] = [await site.add('images'), unique()]
      await site.add('articles', { slug, image: image.id })
      const bare = find(
        'articles',
        { ...is('slug', slug), image: { exists: false } },
        { draft: true },
      )
      await site.expectSeen(remove('images', image), bare)
    },
  },

  'looking for referrers that a delete took with it': {
    removal: ['database/writes/rows/referrers.ts', 'remaining?.[i]?.length === ids.length', 'true'],
    async play(site) {
      const { brand, total } = await addTenant(site)
      const onDelete = (action) =>
        site.execute(`
          ALTER TABLE products DROP CONSTRAINT products_brand_id_brands_id_fk,
          ADD CONSTRAINT products_brand_id_brands_id_fk
            FOREIGN KEY (brand_id) REFERENCES brands ON DELETE ${action}`)
      await onDelete('CASCADE')
      await site.expectSeen(remove('brands', brand), total()).finally(() => onDelete('SET NULL'))
    },
  },

  'widening when creation times tie': {
    removal: ['model/reads/read-dependencies.ts', 'new Set(times).size < times.length', 'false'],
    async play(site) {
      const tenant = (await site.add('tenants')).id
      const products = []
      const data = { tenant, price: 1, createdAt: '2020-01-01T00:00:00.000Z' }
      for (const _ of [1, 2, 3, 4])
        products.push(await db('create', { collection, data })(site.payload))
      const query = { collection, where: is('tenant', tenant), sort: 'price', limit: 2, page: 2 }
      const { docs } = await site.expectCached(db('find', query))
      // Postgres puts an updated row at the end, and the ones after it move up.
      const unshown = products.find(({ id }) => docs.every((doc) => doc.id !== id))
      await site.expectSeen(set(unshown, { stock: 1 }), db('find', query))
    },
  },
}
