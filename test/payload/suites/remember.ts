import { createLocalReq } from 'payload'
import { describe, expect, test, vi } from 'vitest'
import { gate } from '../../support/gate.ts'
import {
  byId,
  count,
  db,
  find,
  is,
  PUBLISHED,
  readGlobal,
  unique,
  update,
  updateGlobal,
} from '../harness/calls.ts'
import { remembered } from '../harness/remembered.ts'
import { isRecentPayload } from '../harness/version.ts'

const DAY = 86_400_000

export function rememberSuite(site) {
  describe('remember', () => {
    const addCompany = () => site.add('companies', { name: unique() })
    const rename = (collection, document) => update(collection, document, { name: unique() })

    async function addAuthor() {
      const company = await addCompany()
      return { company, author: await site.add('authors', { company: company.id }) }
    }

    /** The result is reused, until the write changes it. */
    async function expectFollowed(write, read) {
      await site.expectCached(read)
      const { runs } = read
      await site.expectSeen(write, read)
      expect(read.runs).toBe(runs + 1)
    }

    async function expectNeverKept(read) {
      for (const runs of [1, 2]) {
        await read(site.payload)
        expect(read.runs).toBe(runs)
      }
    }

    test('follows documents, populated ones, unlisted collections and globals', async () => {
      const { author, company } = await addAuthor()
      const read = remembered(async (payload) => [
        await byId('authors', author, { depth: 1 })(payload),
        await readGlobal('footer')(payload),
      ])
      await expectFollowed(rename('authors', author), read)
      await expectFollowed(rename('companies', company), read)
      await expectFollowed(updateGlobal('footer', { words: unique() }), read)
    })

    test('outlives a write to what it did not read', async () => {
      const [mine, other] = [await addCompany(), await addCompany()]
      const read = remembered(byId('companies', mine))
      await site.expectKept(rename('companies', other), read)
      expect(read.runs).toBe(1)
    })

    test('follows reads and nested results that were hits', async () => {
      const { author, company } = await addAuthor()
      const parts = [byId('authors', author), remembered(byId('companies', company))]
      for (const part of parts) await site.expectCached(part)
      const read = remembered((payload) => Promise.all(parts.map((part) => part(payload))))
      await site.expectHit(read)
      await expectFollowed(rename('companies', company), read)
      await expectFollowed(rename('authors', author), read)
    })

    test('follows a user', async () => {
      const data = { email: `${unique()}@example.com`, hash: unique() }
      const user = await db('create', { collection: 'users', data })(site.payload)
      await expectFollowed(rename('users', user), remembered(byId('users', user)))
    })

    test('given a request, is for its user as they are now', async () => {
      const data = { email: `${unique()}@example.com`, name: 'of shop a', hash: unique() }
      const { id } = await db('create', { collection: 'users', data })(site.payload)
      const key = `dashboard:${id}`
      let runs = 0
      async function dashboard() {
        const user = await site.plain.findByID({ collection: 'users', id })
        const req = await createLocalReq({ user: { ...user, collection: 'users' } }, site.payload)
        return site.cache.remember(key, () => ++runs && req.user.name, { req })
      }
      expect([await dashboard(), await dashboard(), runs]).toEqual(['of shop a', 'of shop a', 1])
      await update('users', { id }, { name: 'of shop b' })(site.payload)
      expect([await dashboard(), await dashboard(), runs]).toEqual(['of shop b', 'of shop b', 2])
      await site.cache.invalidate(key)
      expect([await dashboard(), runs]).toEqual(['of shop b', 3])
    })

    test('given a request, is for its locale', async () => {
      const key = unique()
      const localeOf = (locale) => site.cache.remember(key, () => locale, { req: { locale } })
      expect([await localeOf('en'), await localeOf('de')]).toEqual(['en', 'de'])
    })

    test('takes tags and a ttl, and refuses other options', async () => {
      const tag = unique()
      const read = remembered(count('tags'), { tags: [tag] })
      await site.expectCached(read)
      await site.cache.invalidateTags(tag)
      await site.expectSame(read)
      expect(read.runs).toBe(2)
      await expectNeverKept(remembered(count('tags'), { ttl: 0 }))
      await expect(site.cache.remember('a', () => 1, { tll: 1 })).rejects.toThrow('tll')
      await expect(site.cache.remember('a', 1)).rejects.toThrow('needs a function')
    })

    test('a write that lands during the computation is not lost', async () => {
      const company = await addCompany()
      const computing = gate()
      const read = remembered(async (payload) => {
        const found = await byId('companies', company)(payload)
        await computing.pass()
        return found
      })
      const early = read(site.payload)
      await computing.reached
      await rename('companies', company)(site.payload)
      computing.open()
      expect((await early).name).toBe(company.name)
      expect((await site.expectCached(read)).name).not.toBe(company.name)
    })

    test.for([
      ['writes', () => site.add('companies')],
      ['skips the cache', count('tags', {}, { context: { cache: { skip: true } } })],
      ['skips in findByID', byId('tags', { id: 'any' }, { context: { cache: { skip: true } } })],
      ["reads Payload's own collections", count('payload-preferences')],
    ])('a computation that %s is not kept', ([, compute]) => expectNeverKept(remembered(compute)))

    describe('and the clock', () => {
      const before = (date) => ({ date: { less_than: date } })

      test.for([
        ['now, as a Date', () => new Date()],
        ['now, as text', () => new Date().toISOString()],
        ['now, as a number', () => Date.now()],
        ['today', () => new Date().toISOString().slice(0, 10)],
        ['30 days ago', () => new Date(Date.now() - 30 * DAY - 1000).toISOString()],
      ])('a filter by %s is not kept', ([, date]) =>
        expectNeverKept(remembered((payload) => count('posts', before(date()))(payload))),
      )

      test("nor is one in a join's filter", async () => {
        const { author } = await addAuthor()
        const joins = { posts: { where: before(new Date().toISOString()) } }
        await expectNeverKept(remembered(byId('authors', author, { joins })))
      })

      test('a filter by a fixed date is', async () => {
        const date = new Date(Date.now() - 400 * DAY - 20_000).toISOString()
        const write = () => site.add('posts', { date: '2001-01-01T00:00:00Z', ...PUBLISHED })
        await expectFollowed(write, remembered(count('posts', before(date))))
      })
    })

    describe("and the request's data loader", () => {
      const populate = (author, req) => (payload) =>
        payload.findByID({ collection: 'authors', id: author.id, depth: 1, req })

      /** Two computations on one request, each of which has to follow the company. */
      async function expectBothFollow(company, compute, { first }) {
        const req = await createLocalReq({}, site.payload)
        await first?.(req)
        const keys = [unique(), unique()]
        const ask = (req) =>
          Promise.all(keys.map((key) => site.cache.remember(key, () => compute(req))))
        await ask(req)
        const fresh = () => createLocalReq({}, site.payload).then(ask)
        await vi.waitFor(async () => expect((await site.measure(fresh)).statements).toBe(0), 30_000)
        const { name } = await rename('companies', company)(site.payload)
        for (const result of await fresh()) expect(JSON.stringify(result)).toContain(name)
      }

      test.for([true, false])('a populated document counts (loaded before: %s)', async (early) => {
        const { author, company } = await addAuthor()
        const compute = (req) => populate(author, req)(site.payload)
        await expectBothFollow(company, compute, { first: early ? compute : undefined })
      })

      test.for([true, false])('so does a result of its find (found before: %s)', async (early) => {
        const company = await addCompany()
        const args = { collection: 'companies', where: is('id', company.id) }
        const compute = (req) => req.payloadDataLoader.find(structuredClone(args))
        await expectBothFollow(company, compute, { first: early ? compute : undefined })
      })

      test('what it loaded before a write does not get into a result', async () => {
        const { author, company } = await addAuthor()
        const req = await createLocalReq({}, site.payload)
        await populate(author, req)(site.payload)
        const { name } = await rename('companies', company)(site.payload)
        const result = await site.cache.remember(unique(), () =>
          populate(author, req)(site.payload),
        )
        expect(result.company.name).toBe(name)
      })

      test('clearing it takes effect inside a computation', async () => {
        const { author, company } = await addAuthor()
        const req = await createLocalReq({}, site.payload)
        await site.cache.remember(unique(), async () => {
          await populate(author, req)(site.payload)
          const { name } = await rename('companies', company)(site.payload)
          req.payloadDataLoader.clearAll()
          expect((await populate(author, req)(site.payload)).company.name).toBe(name)
        })
      })

      test('it still batches inside a computation', async () => {
        const authors = [(await addAuthor()).author, (await addAuthor()).author]
        const read = find('authors', { id: { in: authors.map(({ id }) => id) } }, { depth: 1 })
        await site.expectSame(read)
        const { statements } = await site.expectSame(read)
        expect((await site.measure(remembered(read))).statements).toBe(statements)
      })
    })

    if (isRecentPayload) {
      test('a virtual field is followed', async () => {
        const author = await site.add('authors', { name: unique() })
        const post = await site.add('posts', { author: author.id, ...PUBLISHED })
        await expectFollowed(rename('authors', author), remembered(byId('posts', post)))
      })
    }
  })
}

/** For databases that have transactions. */
export function rememberInTransactionSuite(site) {
  describe('remember in a transaction', () => {
    async function beginRenaming(company) {
      const req = await createLocalReq({}, site.payload)
      req.transactionID = await site.payload.db.beginTransaction()
      const change = { collection: 'companies', id: company.id, data: { name: 'uncommitted' }, req }
      await site.payload.update(change)
      return { req, rollBack: () => site.payload.db.rollbackTransaction(req.transactionID) }
    }

    test('what it read there is not kept', async () => {
      const company = await site.add('companies', { name: 'committed' })
      const key = unique()
      const nameOf = async (req) =>
        (await site.payload.findByID({ collection: 'companies', id: company.id, req })).name
      const { req, rollBack } = await beginRenaming(company)
      expect(await site.cache.remember(key, () => nameOf(req))).toBe('uncommitted')
      expect(await site.cache.remember(key, () => nameOf())).toBe('committed')
      await rollBack()
    })

    test('given the request, it neither keeps nor serves', async () => {
      const company = await site.add('companies')
      const key = unique()
      const { req, rollBack } = await beginRenaming(company)
      expect(await site.cache.remember(key, () => 'uncommitted', { req })).toBe('uncommitted')
      const outside = { req: await createLocalReq({}, site.payload) }
      expect(await site.cache.remember(key, () => 'committed', outside)).toBe('committed')
      expect(await site.cache.remember(key, () => 'again', { req })).toBe('again')
      await rollBack()
      expect(await site.cache.remember(key, () => 'a miss', { req })).toBe('committed')
    })
  })
}
