import { beforeAll, describe, expect, test, vi } from 'vitest'
import { byId, count, db, find, is, local, PUBLISHED, unique, update } from '../harness/calls.ts'
import { isRecentPayload } from '../harness/version.ts'

export function argumentSuite(site) {
  describe('the arguments of a read', () => {
    const slug = unique()
    const posts = []
    const author = {}
    const list = (more) => find('posts', is('slug', slug), more)

    beforeAll(async () => {
      const company = await site.add('companies', { name: 'Acme' })
      const data = { name: 'Ada', phone: '555', company: company.id }
      Object.assign(author, await site.add('authors', data))
      for (const rank of [2, 3, 1]) {
        const more = { date: `2020-01-0${rank}T00:00:00.000Z`, extra: { rank }, ...PUBLISHED }
        posts.push(
          await site.add('posts', { slug, rank, title: `en ${rank}`, author: author.id, ...more }),
        )
      }
      await update('posts', posts[0], { title: 'de 2' }, { locale: 'de' })(site.payload)
      await update('posts', posts[1], { title: 'unfinished' }, { draft: true })(site.payload)
    })

    async function expectApart(reads) {
      const answers = []
      for (const read of reads) answers.push(JSON.stringify(await site.expectCached(read)))
      expect(new Set(answers).size).toBe(reads.length)
      for (const read of reads) await site.expectHit(read)
    }

    test.for([
      ['page', [1, 2, 3, 4], { limit: 1 }],
      ['limit', [0, 1, 2]],
      ['pagination', [true, false], { limit: 2 }],
      ['sort', ['rank', '-rank', ['slug', 'createdAt']]],
      ['select', [undefined, {}, { rank: true }, { rank: false }, { meta: { sponsor: true } }]],
      ['locale', ['en', 'de', 'all']],
      ['fallbackLocale', [false, 'en'], { locale: 'de' }],
      ['draft', [false, true]],
      ['depth', [0, 1], { select: { author: true } }],
      ['populate', [{ authors: { name: true } }, { authors: { company: true } }], { depth: 1 }],
    ])('each %s has its own answer', ([name, values, base]) =>
      expectApart(values.map((value) => list({ ...base, [name]: value }))),
    )

    test('each option of a join has its own answer', () =>
      expectApart(
        [
          undefined,
          false,
          { posts: false },
          { posts: { limit: 1 } },
          { posts: { limit: 1, page: 2 } },
          { posts: { sort: 'rank' } },
          { posts: { count: true } },
          { posts: { where: is('rank', 3), count: true } },
        ].map((joins) => byId('authors', author, { joins })),
      ))

    test('filters that look alike have their own answers', () => {
      // Older releases take a date only as text.
      const time = (text) => (isRecentPayload ? new Date(text) : text)
      const among = (where) => find('posts', { and: [is('slug', slug), where] })
      return expectApart([
        among({ rank: { in: [1, 2] } }),
        among({ rank: { not_in: [1, 2] } }),
        among({ date: { greater_than: time('2020-01-01T12:00:00Z') } }),
        among({ date: { greater_than: time('2020-01-03T12:00:00Z') } }),
        among(is('extra.rank', 2)),
      ])
    })

    test('the order of `and` and `or` in a filter is kept', async () => {
      const groups = { and: [is('slug', slug)], or: [is('slug', 'none')] }
      await site.expectCached(count('posts', groups))
      await site.expectCached(count('posts', { or: groups.or, and: groups.and }))
    })

    test('a condition on `undefined` is not taken for no condition', async () => {
      const counted = (rank) =>
        db('count', { collection: 'posts', where: { ...is('slug', slug), rank } })
      await site.expectCached(counted({}))
      const outcome = (payload) => counted({ equals: undefined })(payload).catch(() => 'refused')
      expect((await site.expectSame(outcome)).result).not.toStrictEqual({ totalDocs: 3 })
    })

    test('separators and wildcards in a value are only text', async () => {
      const notes = ['a:*', 'a:b', 'a,b', 'a)&note=(equals=b', '~null', '%3a', '{a}', 'ü\n']
      for (const note of notes) await site.add('items', { slug, note })
      await expectApart(
        notes.map((note) => find('items', { ...is('slug', slug), ...is('note', note) })),
      )
    })

    test('counts and versions are cached', async () => {
      const where = is('parent', posts[1].id)
      await site.expectCached(count('posts', is('slug', slug)))
      await site.expectCached(local('countVersions', { collection: 'posts', where }))
      const { docs } = await site.expectCached(
        local('findVersions', { collection: 'posts', where, depth: 0 }),
      )
      await site.expectCached(
        local('findVersionByID', { collection: 'posts', id: docs[0].id, depth: 0 }),
      )
    })

    test('a raw result keeps what JSON would lose', async () => {
      const args = { collection: 'posts', where: is('slug', slug), select: { rank: true } }
      const page = await site.expectCached(db('find', { ...args, pagination: false }))
      expect(JSON.parse(JSON.stringify(page))).not.toStrictEqual(page)
    })

    test('what Payload strips from one result is still there for the next', async () => {
      expect(await site.expectCached(byId('authors', author))).not.toHaveProperty('phone')
      const shown = await site.expectHit(byId('authors', author, { showHiddenFields: true }))
      expect(shown.phone).toBe('555')
    })

    test('concurrent callers share one load, and each owns its result', async () => {
      const read = db('findOne', { collection: 'posts', where: is('id', posts[2].id) })
      // Over HTTP, one caller's miss could otherwise be answered after another's whole load.
      const before = site.calls.length
      const claims = () =>
        site.calls.slice(before).filter((call) => call.isAnswered && /claim$/i.test(call.method))
      site.intercept('findOne', (proceed) =>
        vi.waitUntil(() => claims().length >= 3, { timeout: 30_000 }).then(proceed),
      )
      const { result, statements } = await site.measure((payload) =>
        Promise.all([read(payload), read(payload), read(payload)]),
      )
      expect(statements).toBe(1)
      for (const post of result) expect(post.extra.rank++).toBe(1)
      await site.expectHit(read)
    })

    test('arguments that change during a call do not reach the entry', async () => {
      const args = () => ({ collection: 'posts', where: is('slug', slug), sort: ['-rank'] })
      const changing = args()
      const call = site.payload.db.find(changing)
      changing.where.slug.equals = 'other'
      await call
      await site.expectHit(db('find', args()))
    })

    test('a filter past the limit is answered uncached', () =>
      site.expectUncached(find('items', is('note', 'x'.repeat(200_000)))))

    test('a collection that is not listed is not cached', () =>
      site.expectUncached(find('companies')))
  })
}
