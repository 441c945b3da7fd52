import type { Payload } from 'payload'
import { prose } from './prose.ts'

const AUTHORS = 5
const IMAGES = 12

/** Each with the id of its parent. */
const CATEGORIES: [string, number?][] = [
  ['Preserves'],
  ['Baking'],
  ['Jams', 1],
  ['Pickles', 1],
  ['Breads', 2],
  ['Cakes', 2],
]

/**
 * Fills an empty database, in which ids count from 1. Post n has the id n and the slug `post-n`,
 * and is newer than post n - 1. One more post, `draft`, is not published.
 */
export async function seed(payload: Payload, posts: number): Promise<void> {
  const create = (collection: string, data: Record<string, unknown>, more = {}) =>
    payload.create({ collection, data, depth: 0, ...more })

  for (let n = 1; n <= AUTHORS; n++) {
    const email = n === 1 ? 'admin@example.com' : `author-${n}@example.com`
    await create('users', { name: `Author ${n}`, email, password: 'larder' })
  }
  // No document uses the last image.
  for (let n = 1; n <= IMAGES + 1; n++) {
    const upload = { file: imageFile(n), overwriteExistingFiles: true }
    await create('media', { alt: `Image ${n}`, caption: prose(n, 10) }, upload)
  }
  for (const [title, parent] of CATEGORIES) {
    await create('categories', { title, slug: title.toLowerCase(), parent })
  }
  for (let n = 1; n <= posts; n++) await create('posts', post(n))
  await create('posts', { title: 'A draft', slug: 'draft', authors: [1] }, { draft: true })

  const [home, about, contact] = [link('Home', 1), link('About', 2), link('Contact', 3)]
  await create('pages', page(1, 'Home', [{ blockType: 'archive', heading: 'New', limit: 6 }]))
  await create('pages', page(2, 'About', [{ blockType: 'picture', image: 2 }]))
  await create(
    'pages',
    page(3, 'Contact', [{ blockType: 'cta', body: prose(3, 9), links: [home] }]),
  )

  await create('redirects', { from: '/about-us', to: about.reference })
  await create('redirects', { from: '/posts/first', to: { relationTo: 'posts', value: 1 } })

  const header = [home, { label: 'Posts', url: '/posts' }, about]
  const footer = [contact, { label: 'Search', url: '/search' }]
  await payload.updateGlobal({ slug: 'header', data: { navItems: header }, depth: 0 })
  await payload.updateGlobal({ slug: 'footer', data: { navItems: footer }, depth: 0 })
}

function post(n: number) {
  const image = 1 + (n % IMAGES)
  const author = (offset: number) => 1 + ((n - 1 + offset) % AUTHORS)
  const [first, ...rest] = [0, 1, 2, 3].map((part) => text(n + part))
  return {
    ...published(n, `Post ${n}`, image),
    heroImage: image,
    content: withIds(`post-${n}`, [first, { blockType: 'picture', image }, ...rest]),
    categories: [3 + (n % 4)],
    relatedPosts: [n - 1, n - 2].filter((id) => id > 0),
    authors: n % 3 === 0 ? [author(0), author(1)] : [author(0)],
  }
}

function page(n: number, title: string, blocks: object[]) {
  return {
    ...published(n, title, n),
    hero: { body: prose(n, 20), image: n },
    layout: withIds(`page-${n}`, [text(n), ...blocks]),
  }
}

function published(n: number, title: string, image: number) {
  const date = new Date(Date.UTC(2025, 0, 1, n)).toISOString()
  return {
    title,
    slug: title.toLowerCase().replace(' ', '-'),
    meta: { description: prose(n, 18), image },
    publishedAt: date,
    createdAt: date,
    _status: 'published',
  }
}

function text(n: number) {
  return { blockType: 'text', heading: prose(n, 4), body: prose(n, 90) }
}

function link(label: string, page: number) {
  return { label, reference: { relationTo: 'pages', value: page } }
}

function withIds(owner: string, blocks: (object | undefined)[]) {
  return blocks.map((block, i) => ({ id: `${owner}-${i}`, ...block }))
}

function imageFile(n: number) {
  const data = Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="800" height="240">' +
      `<rect width="800" height="240" fill="hsl(${n * 28} 45% 70%)"/></svg>`,
  )
  return { data, name: `image-${n}.svg`, mimetype: 'image/svg+xml', size: data.length }
}
