import { getCache } from '@larder/payload-plugin'
import { expect, onTestFinished, test } from 'vitest'
import { byId, db, find, is, remove, unique, update } from '../harness/calls.ts'
import { rest } from '../harness/http.ts'
import { addTenant } from './kept.ts'
import { openShop } from './shop.ts'

const collection = 'products'

const only = (...names) => ({ select: Object.fromEntries(names.map((name) => [name, true])) })

/** `comparesChildTables` is false on SQL without transactions. */
export function selectSuite(site, { comparesChildTables }) {
  test('a save of the whole document drops only the reads that get what changed', async () => {
    const { products, list } = await addTenant(site)
    const [product] = products
    const tenant = await site.add('tenants', { offer: product.id })
    const readsOf = (more) => [
      byId(collection, product, more),
      list(
        {},
        more.select.stock === false ? more : { select: { ...more.select, createdAt: true } },
      ),
      find(collection, is('sku', product.sku), more),
      find(collection, is('slug', product.slug), more),
    ]
    const populated = [
      byId('tenants', tenant, { depth: 1 }),
      byId('tenants', tenant, { depth: 1, populate: { products: { price: true } } }),
      rest(`products/${product.id}?select[price]=true`),
    ]
    const allBut = { stock: false, updatedAt: false, gallery: false }
    await site.expectKept(
      update(collection, product, { stock: 4 }),
      ...readsOf(only('price', 'size', 'brand')),
      ...populated,
      ...(comparesChildTables ? readsOf(only('title', 'tags', 'colours')) : []),
      ...(comparesChildTables ? readsOf({ select: allBut }) : []),
    )
    await site.expectSeen(
      update(collection, product, { price: 0 }),
      ...readsOf(only('price')),
      ...readsOf(only('updatedAt')),
      ...readsOf({ select: allBut }),
      ...populated,
    )
    await site.expectSeen(remove(collection, product), ...readsOf(only()), populated[0])
  })

  test('a read with select follows what it filters and sorts by', async () => {
    const { products } = await addTenant(site)
    const ids = { id: { in: products.map(({ id }) => id) } }
    const sku = unique()
    await site.expectSeen(
      update(collection, products[0], { price: 9, stock: 0, sku }),
      find(collection, ids, { ...only('slug'), sort: 'price' }),
      find(collection, { ...ids, ...is('stock', 5) }, only('slug')),
      find(collection, is('sku', products[0].sku), only('slug')),
      find(collection, is('sku', sku), only('slug')),
    )
    await site.expectSeen(
      update(collection, products[0], { stock: 1 }),
      find(collection, { ...is('sku', sku), ...is('stock', 1) }, only('slug')),
    )
    await site.expectSeen(
      update(collection, products[1], { path: unique() }),
      find(collection, is('path', products[1].path), only('slug')),
    )
  })

  test('a page with select that cannot see ties depends on the whole of its documents', async () => {
    const { products, list } = await addTenant(site)
    const page = (...names) => list({}, { ...only(...names), limit: 1, sort: 'id' })
    const [blind, seeing] = [page('price'), page('price', 'createdAt')]
    await site.expectKept(update(collection, products[0], { stock: 3 }), seeing)
    await site.expectCached(blind)
    await update(collection, products[0], { stock: 2 })(site.payload)
    const { misses } = getCache(site.payload).stats()
    await site.expectSame(blind)
    expect(getCache(site.payload).stats().misses).toBe(misses + 1)
  })

  test('a read with select sees writes whose earlier row is unknown', async () => {
    const { products } = await addTenant(site)
    const [{ id, sku }] = products
    const reads = [only('price'), only('price', 'slug')].map((one) => byId(collection, { id }, one))
    const set = (price, more) => db('updateOne', { collection, data: { price }, ...more })
    await site.expectSeen(set(7, { where: is('sku', sku) }), ...reads)
    await site.expectSeen(
      async (payload) => {
        await set(8, { id })(site.origin.plain.payload)
        await getCache(payload).invalidateDocument(collection, id)
      },
      ...reads,
    )
  })

  test('a read with select sees a reference cleared, and a first null', async () => {
    const { brand, products } = await addTenant(site)
    await site.expectSeen(
      remove('brands', brand),
      byId(collection, products[0], { ...only('brand'), depth: 1 }),
    )
    const bare = await site.add(collection)
    const read = byId(collection, bare, only('stock'))
    await site.expectCached(read)
    await update(collection, bare, { stock: null })(site.payload)
    expect((await site.expectCached(read)).stock).toBeNull()
  })

  test('what an adapter returns unasked counts only for those who see it', async () => {
    const auditor = await openShop(site.origin, site.adapter, { options: { verify: 1 } })
    onTestFinished(auditor.stop)
    const page = await site.add('pages', { name: 'Home' })
    const read = byId('pages', page, only('name'))
    const where = is('id', page.id)
    const direct = db('findOne', { collection: 'pages', where, ...only('name') })
    await site.expectCached(direct)
    await site.expectKept(update('pages', page, { hero: { cells: [{}] } }), read)
    await site.expectSame(direct)
    await expect
      .poll(() => read(auditor.payload).then(() => auditor.cache.stats().verified))
      .toBeGreaterThan(0)
    expect(auditor.logs.filter(({ msg }) => msg.includes('verify'))).toStrictEqual([])
  })

  test("signing in and out keeps a read of the user's name", async () => {
    const data = { email: `${unique()}@example.com`, password: 'right' }
    const user = await site.add('users', { ...data, name: 'Ada' })
    const name = byId('users', user, only('name'))
    const post = (path, more) => rest(`users/${path}`, { method: 'POST', ...more })(site.payload)
    await site.expectKept(async () => {
      expect((await post('login', { body: { ...data, password: 'wrong' } })).status).toBe(401)
      const { token } = (await post('login', { body: data })).body
      for (const path of ['refresh-token', 'logout']) {
        expect((await post(path, { headers: { authorization: `JWT ${token}` } })).status).toBe(200)
      }
    }, name)
    await site.expectSeen(update('users', user, { name: 'Grace' }), name)
  })
}

export function sqliteSelectSuite(site) {
  test('a read with select sees raw SQL, whichever fields editDocuments names', async () => {
    const product = await site.add(collection, { price: 1, stock: 1 })
    const [price, stock] = ['price', 'stock'].map((name) => byId(collection, product, only(name)))
    const add = (name) => (drizzle) =>
      drizzle.run(`UPDATE products SET ${name} = ${name} + 1 WHERE id = ${product.id}`)
    const edit = (name, fields) => (payload) =>
      getCache(payload).editDocuments({ collection, ids: [product.id], fields }, add(name))
    await site.expectSeen(edit('price', ['stock']), price)
    await site.expectSeen(edit('stock', ['stock']), stock)
    await site.expectSeen(edit('price'), price)
    await site.expectSeen((payload) => add('price')(payload.db.drizzle), price)
  })

  test('a list too long to name its documents depends on its fields in all of them', async () => {
    const images = []
    for (let n = 0; n <= 100; n++) {
      images.push(await db('create', { collection: 'images', data: {} })(site.payload))
    }
    const all = find('images', {}, { ...only('name'), pagination: false, sort: 'id' })
    await site.expectKept(update('images', images[0], {}), all)
    await site.expectSeen(update('images', images[0], { name: unique() }), all)
    const rename = (payload) =>
      getCache(payload).editDocuments(
        { collection: 'images', ids: [images[0].id], fields: ['updatedAt'] },
        (drizzle) => drizzle.run(`UPDATE images SET name = 'Raw' WHERE id = ${images[0].id}`),
      )
    await site.expectSeen(rename, all)
    await site.expectSeen(remove('images', images[0]), all)
  })
}
