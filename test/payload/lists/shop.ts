import { payloadCache } from '@larder/payload-plugin'
import { collection, link, text } from '../harness/content.ts'
import { PATIENT } from '../harness/server.ts'
import { openSite } from '../harness/site.ts'

const number = (name) => ({ name, type: 'number' })
const choice = (name, options, more) => ({ name, type: 'select', options, ...more })
const join = (name, on) => ({ name, type: 'join', collection: 'products', on })

const cells = () => ({
  name: 'cells',
  type: 'array',
  fields: [link('image', 'images', { localized: true })],
})

/** A hook that writes: it notes each change of price on the product's brand. */
async function notePrice({ doc, previousDoc, req }) {
  if (!doc.brand || doc.price === previousDoc?.price) return
  const data = { lastPrice: doc.price }
  await req.payload.db.updateOne({ collection: 'brands', id: doc.brand.id ?? doc.brand, data, req })
}

/** A shop with tenants, and a field of each kind that the SQL adapters store differently. */
export const shopContent = () => ({
  localization: { locales: ['en', 'de'], defaultLocale: 'en', fallback: true },
  collections: [
    collection('users', [text('name')], { auth: true }),
    collection('tenants', [text('name'), link('offer', 'products')]),
    collection('images', [text('name')]),
    collection('tags', [text('name'), join('products', 'tags')]),
    collection('brands', [text('name'), number('lastPrice'), join('products', 'brand')]),
    collection(
      'products',
      [
        text('sku', { unique: true }),
        text('slug', { index: true }),
        text('path', { index: true, localized: true }),
        text('title', { localized: true }),
        link('tenant', 'tenants'),
        link('brand', 'brands'),
        link('tags', 'tags', { hasMany: true }),
        link('subject', ['brands', 'tags']),
        choice('status', ['live', 'hidden']),
        choice('colours', ['red', 'blue'], { hasMany: true }),
        number('price'),
        number('stock'),
        { name: 'size', type: 'group', fields: [number('width')] },
        { name: 'gallery', type: 'array', fields: [link('image', 'images')] },
      ],
      { hooks: { afterChange: [notePrice] }, defaultPopulate: { slug: true, price: true } },
    ),
    collection(
      'articles',
      [text('slug', { index: true }), text('title'), link('image', 'images')],
      {
        versions: { drafts: { autosave: true }, maxPerDoc: 3 },
      },
    ),
    collection(
      'pages',
      [
        link('cover', 'images', { localized: true }),
        link('slides', 'images', { hasMany: true }),
        link('subject', ['images', 'tags']),
        link('parent', 'pages'),
        { name: 'meta', type: 'group', fields: [link('image', 'images')] },
        text('name'),
        { name: 'hero', type: 'group', fields: [cells()] },
        { name: 'layout', type: 'blocks', blocks: [{ slug: 'grid', fields: [cells()] }] },
      ],
      { dbName: 'leaves', versions: true },
    ),
  ],
  globals: [collection('banner', [link('image', 'images')])],
})

/** A server that caches all of the shop. `plugin` stands in for `payloadCache`. */
export async function openShop(
  origin,
  adapter,
  { plugin = payloadCache, options = {}, db = {} } = {},
) {
  const listed = { collections: true, globals: true }
  const plugins = [plugin({ ...PATIENT, ...listed, adapter, ...options })]
  return { ...(await openSite(origin, { plugins, db })), origin, adapter }
}
