import { memoryAdapter } from '@larder/adapter-memory'
import { sql } from 'drizzle-orm'
import { baseAuthFields, createLocalReq, executeAuthStrategies, getDataLoader } from 'payload'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { byId, count, update } from '../payload/harness/calls.ts'
import { smallContent } from '../payload/harness/content.ts'
import { sqlite } from '../payload/harness/databases.ts'
import { remembered } from '../payload/harness/remembered.ts'
import { openServer } from '../payload/harness/server.ts'
import { useDatabase } from '../payload/harness/site.ts'
import { afterConnecting, alteringAdapter, start } from './site.ts'

vi.mock('payload', async (importOriginal) => {
  const real = await importOriginal()
  const { executeAuthStrategies, getDataLoader } = real
  return {
    ...real,
    executeAuthStrategies: vi.fn(executeAuthStrategies),
    getDataLoader: vi.fn(getDataLoader),
  }
})

const origin = useDatabase(() => sqlite({ transactionOptions: {} }), smallContent)

/** A database of its own, for a test that changes the schema. */
async function originWith(content) {
  const database = await sqlite()
  const plain = await openServer(database, { content, db: { push: true } })
  onTestFinished(() => plain.stop().then(database.stop))
  return { database, plain, content }
}

test("today's releases pass every check, and the checks run nothing of the app's", async () => {
  const authenticate = vi.fn(() => ({ user: null }))
  const hook = vi.fn()
  const auth = { useAPIKey: true, verify: true, loginWithUsername: true }
  const users = () => ({
    slug: 'users',
    auth: { ...auth, strategies: [{ name: 'own', authenticate }] },
    hooks: { beforeOperation: [hook] },
    fields: [{ name: 'role', type: 'text' }],
  })
  const site = await start(
    await originWith(() => ({ collections: [...smallContent().collections, users()] })),
  )
  expect(site.sql.filter((statement) => /limit|begin/i.test(statement))).toEqual([])
  await site.expectSeen(() => site.add('posts'), count('posts'))
  expect(await site.computationsFor()).toBe(1)
  expect([site.complaints(), authenticate.mock.calls, hook.mock.calls]).toEqual([[], [], []])
})

describe('a data loader', () => {
  const real = getDataLoader.getMockImplementation()
  const memoised = (load) => {
    const known = new Map()
    return (key) => known.get(key) ?? known.set(key, load(key)).get(key)
  }

  test.each([
    [
      'whose load has a memory of its own',
      (loader) => Object.assign(loader, { load: memoised(loader.load.bind(loader)) }),
    ],
    ['with a new method', (loader) => Object.assign(loader, { findByID: memoised(() => {}) })],
  ])('%s turns off computations alone', async (_, alter) => {
    getDataLoader.mockImplementation((req) => alter(real(req)))
    onTestFinished(() => void getDataLoader.mockImplementation(real))
    const site = await start(origin)
    const author = await site.add('authors', { name: 'Old' })
    const post = await site.add('posts', { author: author.id })

    const read = remembered(async (payload) => {
      const found = await payload.findByID({ collection: 'posts', id: post.id, req: shared })
      return found.author.name
    })
    let shared = await createLocalReq({}, site.payload)
    shared.payloadDataLoader = getDataLoader(shared)
    await site.payload.findByID({ collection: 'posts', id: post.id, req: shared })
    expect(await read(site.payload)).toBe('Old')
    shared = undefined
    await update('authors', author, { name: 'New' })(site.payload)
    expect(await read(site.payload)).toBe('New')

    expect(await site.computationsFor()).toBe(2)
    await site.expectCached(count('posts'))
    site.expectOneLine('data loader')
  })
})

test('sessions under other ids turn the cache off, and a commit reaches other servers', async () => {
  const renaming = alteringAdapter((db) => {
    const { beginTransaction, commitTransaction, create } = db
    const inner = (id) => id.replace('tx:', '')
    db.beginTransaction = async () => `tx:${await beginTransaction.call(db)}`
    db.commitTransaction = (id) => commitTransaction.call(db, inner(id))
    db.create = function (args) {
      return create.call(this, { ...args, req: { transactionID: inner(args.req.transactionID) } })
    }
  })
  const adapter = memoryAdapter()
  // Both servers get one store, which stands for Redis.
  const store = vi.spyOn(adapter, 'open')
  const other = await start(origin, [], { adapter })
  await other.expectCached(count('posts'))
  store.mockReturnValue(store.mock.results[0].value)
  const site = await start(origin, [renaming], { adapter })
  const { db } = site.payload

  for (const _ of [1, 2]) {
    const transactionID = await db.beginTransaction()
    await db.create({ collection: 'posts', data: {}, req: { transactionID } })
    await other.expectCached(count('posts'))
    await db.commitTransaction(transactionID)
    await other.expectMiss(count('posts'))
  }
  await site.expectUncached(count('posts'))
  site.expectOneLine('db.sessions')
})

test('an operation with an unknown name counts as a write', async () => {
  const site = await start(origin)
  const { hooks } = site.payload.collections.posts.config
  await site.expectCached(count('posts'))
  for (const _ of [1, 2]) {
    const req = await createLocalReq({}, site.payload)
    for (const hook of hooks.beforeOperation) hook({ args: {}, operation: 'publish', req })
    const read = await site.measure((payload) => payload.count({ collection: 'posts', req }))
    expect(read.statements).toBe(1)
  }
  await site.expectHit(count('posts'))
  site.expectOneLine('"publish"')
})

test('strategies that Payload takes from elsewhere turn the cache off', async () => {
  executeAuthStrategies.mockImplementationOnce(async ({ payload, ...args }) => {
    for (const { authenticate } of payload.strategies ?? []) await authenticate(args)
    return { user: null }
  })
  const site = await start(origin)
  await site.expectUncached(count('posts'))
  expect(await site.computationsFor()).toBe(2)
  site.expectOneLine('payload.authStrategies')
})

test('a new field of an auth collection stays out of the store', async () => {
  baseAuthFields.push({ name: 'otpSeed', type: 'text' })
  onTestFinished(() => void baseAuthFields.pop())
  const users = () => ({ slug: 'users', auth: true, fields: [{ name: 'role', type: 'text' }] })
  const memory = memoryAdapter()
  const written = []
  const adapter = Object.create(memory, {
    open: {
      value(context) {
        const store = memory.open(context)
        const write = store.write.bind(store)
        store.write = (...args) => written.push(args) && write(...args)
        return store
      },
    },
  })
  const site = await start(await originWith(() => ({ collections: [users()] })), [], { adapter })
  const data = { email: 'a@example.com', password: 'password', otpSeed: 'the-seed', role: 'editor' }
  const user = await site.add('users', data)

  await site.expectCached(byId('users', user, { select: { role: true } }))
  await site.expectCached(byId('users', user, { select: { otpSeed: true } }))
  await site.expectUncached(count('users', { otpSeed: { equals: 'the-seed' } }))
  expect(JSON.stringify(written)).toContain('editor')
  expect(JSON.stringify(written)).not.toContain('the-seed')
  site.expectOneLine('users.otpSeed')
})

test("a new collection of Payload's own is cached only by name", async () => {
  const own = await originWith(() => ({ collections: [{ slug: 'payload-leases', fields: [] }] }))
  const site = await start(own)
  await site.expectUncached(count('payload-leases'))
  site.expectOneLine('payload-leases')

  const naming = await start(own, [], { collections: { 'payload-leases': true } })
  await naming.expectSeen(() => naming.add('payload-leases'), count('payload-leases'))
  expect(naming.complaints()).toEqual([])
})

describe('an unknown method of a SQL adapter', () => {
  const adding = alteringAdapter((db) => {
    db.addPost = function () {
      return this.drizzle.insert(this.tables.posts).values({})
    }
  })
  const addPost = (payload) => payload.db.addPost()

  test('is seen as raw SQL', async () => {
    const site = await start(origin, [adding])
    await site.expectSeen(addPost, count('posts'))
    await site.expectKept(addPost, count('authors'))
    expect(site.complaints()).toEqual([])
  })

  test('invalidates everything with rawSql: false', async () => {
    const site = await start(origin, [adding], { rawSql: false })
    for (const _ of [1, 2]) await site.expectSeen(addPost, count('posts'))
    site.expectOneLine('a call of addPost')
  })
})

describe('Drizzle', () => {
  const insert = (payload) => payload.db.drizzle.run(sql`insert into posts default values`)

  test.each([
    [
      'a session that holds on to its first client',
      ({ drizzle: { session } }) => {
        const first = Object.assign(Object.create(session), { client: session.client })
        session.prepareQuery = session.prepareQuery.bind(first)
      },
    ],
    [
      'transactions that go round the client',
      ({ drizzle: { session } }) => {
        const first = Object.assign(Object.create(session), { client: session.client })
        session.transaction = session.transaction.bind(first)
      },
    ],
    [
      'a session that has no client',
      ({ drizzle }) => {
        const { session } = drizzle
        drizzle.session = new Proxy(session, {
          get: (_, name) =>
            name === 'client' ? undefined : (session[name]?.bind?.(session) ?? session[name]),
        })
      },
    ],
  ])('%s: nothing is cached', async (_, alter) => {
    const site = await start(origin, [afterConnecting(alter)])
    await site.expectUncached(count('posts'))
    await insert(site.payload)
    await site.expectSame(count('posts'))
    site.expectOneLine('session.client')
  })

  test('replicas without a way to the primary: nothing is cached', async () => {
    const replicated = afterConnecting((db) => Object.assign(db, { readReplicaOptions: ['url'] }))
    const site = await start(origin, [replicated])
    await site.expectUncached(count('posts'))
    site.expectOneLine('read replicas')
  })
})
