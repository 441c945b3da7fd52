import { setTimeout } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, onTestFinished } from 'vitest'
import { byId, count, create, db, find, is, PUBLISHED, remove, update } from '../harness/calls.ts'
import { openShop } from './shop.ts'

const collection = 'products'

/** How many documents each collection has at any time. */
const SIZES = { tenants: 2, brands: 2, tags: 2, images: 2, articles: 3, products: 6 }

const page = (where, sort, more) =>
  db('find', { collection, where, sort, limit: 2, locale: 'en', select: { sku: true }, ...more })

/** Of each way in which a field is stored, and of each way of asking. */
const SELECTS = [
  {},
  { price: true, slug: true },
  { stock: true, size: { width: true }, brand: true },
  { title: true, colours: true },
  { tags: true },
  { gallery: { image: true } },
  { updatedAt: true },
  { gallery: false, updatedAt: false, stock: false, tags: false, title: false },
]

/** The adapter's own answers have all that it returns, and Payload's only what was selected. */
function selectingReads(at) {
  const ids = { id: { in: [0, 1, 2].map((n) => at(collection, n).id) } }
  return [
    ...SELECTS.flatMap((select, n) => [
      page(ids, 'id', { select, limit: 0 }),
      n % 2
        ? find(collection, is('tenant', at('tenants', 0).id), { select, sort: 'price', limit: 2 })
        : byId(collection, at(collection, n), { select, locale: 'all' }),
    ]),
    find(collection, { ...ids, ...is('stock', 1) }, { select: SELECTS[1], sort: 'size.width' }),
    find(collection, is('path', 's0'), { select: { price: true }, locale: 'de' }),
    find(collection, is('sku', at(collection, 3).sku), { select: { brand: true } }),
    find('articles', is('slug', 's0'), { select: { image: true } }),
    byId('articles', at('articles', 0), { select: { title: true }, draft: true }),
    byId('brands', at('brands', 0), { select: { name: true, products: true }, depth: 1 }),
  ]
}

/** `at(collection, n)` is one of the documents that there are now. */
function readsOf(at) {
  const live = is('status', 'live')
  const [brand, tag] = [at('brands', 0), at('tags', 0)]
  const published = is('_status', 'published')
  return [
    ...[0, 1].flatMap((n) => {
      const tenant = is('tenant', at('tenants', n).id)
      const slug = is('slug', `s${n}`)
      return [
        // There are two prices, so most of them tie.
        page(tenant, 'price'),
        page(tenant, 'price', { page: 2, limit: 1, pagination: false }),
        page({ and: [tenant, live] }, '-stock', { limit: 0 }),
        page(tenant, 'title', { locale: 'de', limit: 1 }),
        count(collection, tenant),
        count(collection, { ...tenant, stock: { greater_than: 0 } }),
        count(collection, { ...tenant, tags: { in: [tag.id] } }),
        count(collection, { ...tenant, ...is('brand.name', 'w0') }),
        page({ ...slug, ...live }),
        count(collection, is('path', `s${n}`), { locale: 'de' }),
        page({ ...is('path', `s${n}`), ...is('price', 1) }),
        page({ ...is('sku', at(collection, n).sku), ...is('stock', 1) }),
        byId(collection, at(collection, n), { locale: 'de' }),
        byId('brands', at('brands', n), {
          joins: { products: { count: true, limit: 1, sort: 'price', where: live } },
        }),
        find('articles', { ...slug, ...published }),
        find('articles', { ...slug, image: { exists: false } }, { draft: true }),
        byId('articles', at('articles', n), { draft: true }),
      ]
    }),
    ...selectingReads(at),
    page({}, 'price', { page: 2 }),
    page(is('subject', { relationTo: 'brands', value: brand.id })),
    count(collection),
    count(collection, is('size.width', 1)),
    count(collection, { colours: { in: ['red'] } }),
    count(collection, is('title', 'w0'), { locale: 'de' }),
    count(collection, is('gallery.image', at('images', 0).id)),
    count(collection, { brand: { exists: false } }),
    count(collection, is('tags.name', 'w0')),
    count('brands', is('lastPrice', 1)),
    find('brands', is('name', 'w0')),
    byId('tags', tag),
    find('articles', published, { limit: 1, sort: 'title' }),
    count('articles', { ...published, image: { exists: true } }),
  ]
}

/** Each takes 0 or 1, so fields are often put back to what they were. */
const EDITS = [
  (n) => ({ price: n }),
  (n) => ({ stock: n }),
  (n) => ({ slug: `s${n}` }),
  (n) => ({ status: n ? 'live' : 'hidden' }),
  (n) => ({ size: { width: n } }),
  (n, at) => ({ tenant: at('tenants', n).id }),
  (n, at) => ({ brand: at('brands', n).id }),
  (n) => ({ colours: n ? ['red'] : [] }),
  (n, at) => ({ tags: n ? [at('tags', 0).id] : [] }),
  (n, at) => ({ subject: { relationTo: 'brands', value: at('brands', n).id } }),
  (n, at) => ({ gallery: [{ image: at('images', n).id }] }),
]

const COLUMN_EDITS = 7

const edit = ({ at, slot, kind, n }) => update(collection, at(collection, slot), EDITS[kind](n, at))
const direct =
  (more) =>
  ({ at, slot, kind, n }) => {
    const data = EDITS[kind % COLUMN_EDITS](n, at)
    return db('updateOne', { collection, id: at(collection, slot).id, data, ...more })
  }
const saveArticle =
  (data, more) =>
  ({ at, slot, n, kind }) => {
    const image = kind % 2 ? at('images', n).id : null
    const given = { slug: `s${n}`, title: `w${kind}`, image, ...data }
    return update('articles', at('articles', slot), given, more)
  }

const WRITES = [
  ...Array(6).fill(edit),
  direct(),
  direct({ returning: false }),
  ({ at, slot, n, kind }) =>
    update(collection, at(collection, slot), kind % 2 ? { title: `w${n}` } : { path: `s${n}` }, {
      locale: kind < 7 ? 'de' : 'en',
    }),
  ({ at, kind, n }) => {
    const data = EDITS[kind % COLUMN_EDITS](n, at)
    return db('updateMany', { collection, where: is('stock', 1 - n), data })
  },
  ({ at, slot, n, kind }) => {
    const other = kind % 2 ? 'brands' : 'tags'
    return update(other, at(other, slot), { name: `w${n}` })
  },
  saveArticle(PUBLISHED),
  saveArticle({ _status: 'draft' }),
  saveArticle({}, { draft: true, autosave: true }),
]

const change = (write) =>
  fc.record({ write, kind: fc.nat(EDITS.length - 1), n: fc.nat(1), slot: fc.nat(5) })

const step = fc.record({
  first: change(fc.constantFrom(...WRITES)),
  /** Another server writes the same product at the same time. */
  second: fc.option(change(fc.constantFrom(edit, direct())), { freq: 2 }),
  replaced: fc.option(fc.constantFrom(collection, ...Object.keys(SIZES)), { freq: 2 }),
  racing: fc.array(fc.nat(), { minLength: 6, maxLength: 6 }),
})

/**
 * Plays a seeded history on two servers that share a store, and compares every read with the
 * database after each step. A third, with `verify: 1`, reads during the writes and must report
 * nothing. Gives the share of the compared reads that were hits.
 */
export async function playHistory(servers, { seed, steps }) {
  const auditor = await openShop(servers[0].origin, servers[0].adapter, { options: { verify: 1 } })
  onTestFinished(auditor.stop)
  const documents = {}
  const at = (name, n) => documents[name][n % SIZES[name]]
  const add = (name, n) => {
    const data = { name: `w${n % 2}`, title: `w${n}`, slug: `s${n % 2}`, sku: crypto.randomUUID() }
    if (name === 'articles') Object.assign(data, PUBLISHED, { image: at('images', n).id })
    if (name === collection) {
      for (const [i, one] of EDITS.entries()) Object.assign(data, one((n >> (i % 3)) & 1, at))
    }
    return create(name, data)(servers[0].payload)
  }
  for (const [name, size] of Object.entries(SIZES)) {
    documents[name] = []
    for (let n = 0; n < size; n++) documents[name].push(await add(name, n))
  }

  let [hits, reads] = [0, 0]
  async function check(server) {
    for (const read of readsOf(at)) {
      if ((await server.expectSame(read)).statements === 0) hits++
      reads++
    }
  }
  await check(servers[0])

  const history = fc.sample(step, { seed, numRuns: steps, unbiased: true })
  for (const [i, { first, second, replaced, racing }] of history.entries()) {
    const [one, other] = i % 2 ? servers : servers.toReversed()
    const pool = readsOf(at)
    const race = ({ payload }) => Promise.all(racing.map((n) => pool[n % pool.length](payload)))
    // Two writers can collide in a child table, which fails one of them as it would without a cache.
    const [outcome] = await Promise.all([
      Promise.allSettled([
        first.write({ ...first, at })(one.payload),
        ...(second ? [second.write({ ...second, slot: first.slot, at })(other.payload)] : []),
      ]),
      ...[other, auditor].map((server) => race(server).then(() => race(server))),
    ])
    // On SQLite and memory nothing else lets the timers of the checks fire.
    await setTimeout()
    // Without transactions a collision can also leave a colour twice, which fails later updates.
    if (!second) expect(outcome[0].reason?.message ?? '').toMatch(/^$|invalid: Colours/)
    await check(other)

    if (!replaced || i % 3 !== 0) continue
    const n = first.slot % SIZES[replaced]
    await remove(replaced, at(replaced, n))(one.payload)
    await check(other)
    documents[replaced][n] = await add(replaced, first.slot)
    await check(one)
  }
  expect(auditor.logs.filter(({ msg }) => msg.includes('verify'))).toStrictEqual([])
  expect(auditor.cache.stats().verified).toBeGreaterThan(steps)
  return hits / reads
}
