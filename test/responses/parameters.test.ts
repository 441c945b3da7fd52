import { describe, expect, test } from 'vitest'
import { collection, link, text } from '../payload/harness/content.ts'
import { sqlite } from '../payload/harness/databases.ts'
import { use, useDatabase } from '../payload/harness/site.ts'
import { get, post, query } from './http.ts'
import { openShop, unstored } from './shop.ts'

const TODAY = new Date().toISOString().slice(0, 10)
const today = () => ({ day: { less_than_equal: new Date().toISOString().slice(0, 10) } })
const day = { name: 'day', type: 'date' }

const content = () => ({
  localization: { locales: ['en', 'de'], defaultLocale: 'en' },
  collections: [
    collection('authors', [
      text('name'),
      { name: 'posts', type: 'join', collection: 'posts', on: 'author' },
    ]),
    collection('offers', [day], { access: { read: today } }),
    collection(
      'posts',
      [
        text('title', { localized: true }),
        text('slug', { index: true }),
        day,
        { name: 'price', type: 'number' },
        { name: 'meta', type: 'group', fields: [text('words')] },
        { name: 'extra', type: 'json' },
        link('author', 'authors'),
        link('editors', 'authors', { hasMany: true }),
        link('subject', ['authors', 'offers']),
        link('offer', 'offers'),
      ],
      { versions: { drafts: true }, trash: true },
    ),
  ],
  globals: [
    collection('footer', [text('words', { localized: true })], { versions: { drafts: true } }),
  ],
})

const origin = useDatabase(sqlite, content)
const shop = use(async () => {
  const { payload } = origin.plain
  const add = (collection, data) => payload.create({ collection, data })
  for (const name of ['Ada', 'Grace']) await add('authors', { name })
  await add('offers', { day: '2001-01-01' })
  const one = { title: 'One', slug: 'one', day: TODAY, price: 2, author: 1, editors: [1] }
  await add('posts', { ...one, extra: { size: 'big' }, _status: 'published' })
  await add('posts', { title: 'Two', slug: 'two', _status: 'draft' })
  await payload.updateGlobal({ slug: 'footer', data: { words: 'Bye' } })
  return openShop(origin, { collections: true, globals: true }, { content })
})

async function expectHit(question) {
  expect((await shop.cached(question)).sent.status).toBe(200)
}

const NOW = new Date()
const DATES = [
  TODAY,
  `${TODAY}T00:00`,
  `${TODAY}T00:00:00`,
  `${TODAY}T00:00:00Z`,
  `${TODAY}T00:00:00.000Z`,
  `${TODAY}T09:30:00+02:00`,
  `${TODAY} 09:30:00`,
  NOW.toISOString(),
  NOW.toUTCString(),
  NOW.toDateString(),
]

describe('the second request is a hit', () => {
  const ON_ANY_READ = `depth=0 depth=1 depth=3 locale=de locale=all locale=* draft=true draft=false
    locale=de&fallback-locale=en locale=de&fallbackLocale=none locale=de&fallbackLocale=false
    locale=de&fallbackLocale[0]=en select[id]=true select[words]=false trash=true trash=false
    populate[authors][name]=true joins=false flattenLocales=false unknown=1`

  test.each(ON_ANY_READ.split(/\s+/))('with %s', async (search) => {
    for (const path of [
      'posts',
      'posts/1',
      'posts/2',
      'posts/count',
      'authors/1',
      'globals/footer',
    ]) {
      await expectHit(get(`${path}?${search}`))
    }
  })

  const ON_A_LIST = `limit=1 limit=0 limit=1&page=2 pagination=false sort=title sort=-createdAt
    sort=price,-title sort[0]=price&sort[1]=-title sort=author.name sort=meta.words
    select[meta][words]=true where[slug][equals]=one where[slug][not_equals]=one
    where[price][greater_than]=1 where[price][greater_than_equal]=1 where[price][less_than]=3
    where[price][less_than_equal]=3 where[title][like]=on where[title][not_like]=on
    where[title][contains]=n where[slug][in]=one,two where[slug][in][0]=one where[slug][in][]=one
    where[slug][not_in]=one where[id][in]=1,2 where[day][exists]=true where[day][exists]=false
    where[author][equals]=1 where[author][equals]=null where[author.name][equals]=Ada
    where[editors][in]=1 where[meta.words][equals]=x where[meta__words][equals]=x
    where[title.de][equals]=x where[extra.size][equals]=big where[_status][equals]=draft
    where[subject.value][equals]=1 where[subject.relationTo][equals]=authors
    where[or][0][slug][equals]=one&where[or][1][and][0][price][equals]=2
    where={"slug":{"equals":"one"}} trash=true&where[deletedAt][exists]=true`

  test.each(ON_A_LIST.split(/\s+/))('with %s', async (search) => {
    for (const path of ['posts?', 'posts?draft=true&', 'posts/count?'])
      await expectHit(get(path + search))
  })

  const ON_A_JOIN = `joins[posts]=false joins[posts][limit]=1 joins[posts][page]=2
    joins[posts][sort]=-slug joins[posts][count]=true joins[posts][where][slug][equals]=one
    joins[posts][where][day][less_than]=${TODAY}`

  test.each(ON_A_JOIN.split(/\s+/))('with %s', async (search) => {
    for (const path of ['authors', 'authors/1']) await expectHit(get(`${path}?${search}`))
  })

  test.each(DATES.map((date, i) => [i, date]))("with a visitor's date (%i)", async (_, date) => {
    const where = { day: { greater_than_equal: date } }
    const spelt = encodeURIComponent(date)
    for (const question of [
      get(`posts?where[day][greater_than_equal]=${spelt}`),
      get(`posts?draft=true&where[day][equals]=${spelt}`),
      get(`posts?where[day][greater_than]=${spelt}&where[createdAt][less_than]=${spelt}`),
      get(`posts/count?where=${encodeURIComponent(JSON.stringify(where))}`),
      post('posts', { where }, { 'x-payload-http-method-override': 'GET' }),
    ]) {
      await expectHit(question)
    }
  })

  test.each([
    `{ Posts(where: { day: { less_than: "${TODAY}T00:00:00Z" } }) { totalDocs } }`,
    'query($day: DateTime) { Posts(where: { day: { less_than: $day } }) { totalDocs } countPosts(where: { day: { equals: $day } }) { totalDocs } }',
    'query($where: Post_where) { Posts(where: $where) { docs { title } } }',
    '{ Posts(limit: 1, page: 2, sort: "-title", pagination: false, draft: true) { docs { slug } } }',
    '{ Posts(locale: de, fallbackLocale: en, trash: true, select: true) { docs { title } } }',
    '{ Posts(where: { OR: [{ slug: { in: ["one"] } }, { AND: [{ price: { equals: 2 } }] }] }) { totalDocs } }',
    '{ Post(id: 1, draft: true) { ...parts author { name } } } fragment parts on Post { title }',
    '{ Author(id: 1) { posts(limit: 1, sort: "title", count: true) { docs { title } } } }',
    'query($day: DateTime) { Authors { docs { posts(where: { day: { less_than: $day } }) { docs { id } } } } }',
    '{ Footer(draft: true, locale: de) { words } }',
    '{ __typename }',
  ])('for %s', async (source) => {
    const day = `${TODAY}T00:00:00Z`
    const variables = { day, where: { day: { less_than: day } } }
    await expectHit(query(source, {}, { variables }))
  })
})

test("a visitor's date does not excuse the same date from the clock", async () => {
  const data = { title: 'Offered', day: '2001-01-01', offer: 1, _status: 'published' }
  await shop.payload.create({ collection: 'posts', data })
  for (const path of ['offers', 'posts']) {
    const question = get(`${path}?where[day][less_than_equal]=${today().day.less_than_equal}`)
    await shop.uncached(question, unstored('filtered by the present time'))
  }
})
