import { payloadCache } from '@larder/payload-plugin'
import { describe, expect, test } from 'vitest'
import { QueryPaths } from '../../packages/payload-plugin/src/model/reads/query-paths.ts'
import { readSchema } from '../../packages/payload-plugin/src/model/schema/schema.ts'
import { byId, find, is, remove, unique, update } from './harness/calls.ts'
import { postgres, sqlite } from './harness/databases.ts'
import { PATIENT } from './harness/server.ts'
import { openSite, use, useDatabase } from './harness/site.ts'
import { memory } from './harness/stores.ts'

const BLOCKS = 12
const IMAGE_FIELDS = 120

const times = (length, make) => Array.from({ length }, (_, i) => make(i))
const link = (name, relationTo, more = {}) => ({ name, type: 'relationship', relationTo, ...more })

const content = () => ({
  localization: { locales: ['en', 'de'], defaultLocale: 'en' },
  blocks: times(BLOCKS, (i) => ({ slug: `row${i}`, fields: [link('page', 'pages')] })),
  collections: [
    { slug: 'images', fields: [] },
    {
      slug: 'albums',
      fields: [
        {
          name: 'photos',
          type: 'group',
          fields: times(IMAGE_FIELDS, (i) => link(`image${i}`, 'images')),
        },
      ],
    },
    {
      slug: 'pages',
      fields: [
        { name: 'title', type: 'text' },
        link('parent', 'pages'),
        // `en.en` is one hop in that locale, or two hops.
        link('en', 'pages', { localized: true }),
        { name: 'children', type: 'join', collection: 'pages', on: 'parent' },
        {
          name: 'layout',
          type: 'blocks',
          blocks: [],
          blockReferences: times(BLOCKS, (i) => `row${i}`),
        },
      ],
    },
  ],
})

function useLargeSite(startDatabase) {
  const origin = useDatabase(startDatabase, content)
  return use(() => {
    const options = { ...PATIENT, adapter: memory().adapter, collections: { '*': true } }
    return openSite(origin, { plugins: [payloadCache(options)] })
  })
}

const site = useLargeSite(sqlite)

describe('following a query', () => {
  /** How often a relationship is crossed. It fails early, where the walk would not end. */
  function crossings(follow) {
    const schema = readSchema(site.plain)
    let count = 0
    const get = (slug) => {
      expect(++count).toBeLessThan(10_000)
      return schema.collection.get(slug)
    }
    const reach = new QueryPaths({ ...schema, collection: { get } })
    expect(follow(reach, { fields: schema.collection.get('pages').fields, note() {} })).toBe(true)
    expect(reach.keys).toContain('pages:#all&title')
    return count
  }

  const path = (hop, hops) => `${hop.repeat(hops)}title`
  const where = (hop) => (hops) => (reach, scope) => reach.where(scope, is(path(hop, hops), 'x'))
  const nested = (hops) => (hops === 0 ? is('title', 'x') : is('layout.page', nested(hops - 1)))

  // Payload's SQL adapters cannot make tables for these.
  const blocks = []
  const inner = () => ({ name: 'inner', type: 'blocks', blocks })
  blocks.push(...times(BLOCKS, () => ({ flattenedFields: [inner(), link('page', 'pages')] })))
  const recursive = (hops) => (reach) =>
    reach.path({ fields: [inner()], note() {} }, `${'inner.'.repeat(hops)}page.title`)

  test.for([
    ['blocks', where('layout.page.')],
    ['blocks that contain themselves', recursive],
    ['joins', where('children.layout.page.')],
    ['locales', where('en.en.')],
    ['a sort', (hops) => (reach, scope) => reach.sort(scope, `-${path('layout.page.', hops)}`)],
    ['nested filters', (hops) => (reach, scope) => reach.where(scope, nested(hops))],
  ])('through %s takes no more steps for each hop as they grow', ([, withHops]) => {
    expect(crossings(withHops(20))).toBeLessThanOrEqual(11 * crossings(withHops(2)))
  })

  test('gives up on a path of thousands of hops', () => {
    const schema = readSchema(site.plain)
    const scope = { fields: schema.collection.get('pages').fields, note() {} }
    expect(new QueryPaths(schema).path(scope, path('parent.', 10_000))).toBe(false)
  })

  test('through blocks finds what it depends on', async () => {
    const title = unique()
    const target = await site.add('pages', { title })
    await site.add('pages', { layout: [{ blockType: 'row0', page: target.id }] })
    await site.expectSeen(
      update('pages', target, { title: unique() }),
      find('pages', is('layout.page.title', title)),
    )
  })
})

describe('with more foreign keys than one statement asks about', () => {
  describe('on SQLite', () => deleteSuite(site))
  describe('on Postgres', () => deleteSuite(useLargeSite(postgres)))
})

function deleteSuite(site) {
  test('deleting eight unused images keeps the documents that could refer to them', async () => {
    const album = await site.add('albums')
    const images = await Promise.all(times(8, () => site.add('images')))
    await site.expectKept(
      (payload) => Promise.all(images.map((image) => remove('images', image)(payload))),
      byId('albums', album),
    )
  })

  test.for([0, 99, 100, IMAGE_FIELDS - 1])('a delete finds the reference in key %i', async (i) => {
    const image = await site.add('images')
    const album = await site.add('albums', { photos: { [`image${i}`]: image.id } })
    const other = await site.add('albums')
    await site.expectCached(byId('albums', other))
    await site.expectSeen(remove('images', image), byId('albums', album))
    await site.expectHit(byId('albums', other))
  })
}
