import { describe, expect, test } from 'vitest'
import { unknownMethodsOf } from '../../packages/payload-plugin/src/upstream/payload.ts'
import { count, find } from '../payload/harness/calls.ts'
import { smallContent } from '../payload/harness/content.ts'
import { mongo } from '../payload/harness/databases.ts'
import { remembered } from '../payload/harness/remembered.ts'
import { useDatabase } from '../payload/harness/site.ts'
import { afterConnecting, alteringAdapter, start } from './site.ts'

const origin = useDatabase(mongo, smallContent)

const adding = (methods) => alteringAdapter((db) => Object.assign(db, methods))

test("today's adapter passes every check", async () => {
  const site = await start(origin)
  await site.expectSeen(() => site.add('posts'), count('posts'))
  expect([site.complaints(), unknownMethodsOf(site.payload.db)]).toEqual([[], []])
})

describe('an unknown method', () => {
  const methods = {
    async insertPost({ req } = {}) {
      await this.collections.posts.create([{}], { session: this.sessions[req?.transactionID] })
    },
    async insertAndFail() {
      await this.collections.posts.create({})
      throw new Error('Too late')
    },
    retitle(title) {
      return this.collections.posts.updateMany({}, { title })
    },
    async countPosts() {
      return this.collections.posts.countDocuments()
    },
    nameOf: (slug) => slug.toUpperCase(),
  }

  test('invalidates whenever it is called, and the cache goes on', async () => {
    const site = await start(origin, [adding(methods)])
    const { db } = site.payload
    await site.expectSeen(() => db.insertPost(), count('posts'))
    await site.expectSeen(() => expect(db.insertAndFail()).rejects.toThrow('late'), count('posts'))
    await site.expectSeen(() => db.retitle('Awaited'), find('posts'))
    await site.expectSeen(() => db.retitle('Chained').lean().exec(), find('posts'))
    expect(db.nameOf('posts')).toBe('POSTS')
    site.expectOneLine('a call of insertPost')
  })

  test('in a transaction is seen at the commit', async () => {
    const site = await start(origin, [adding(methods)])
    const { db } = site.payload
    const transactionID = await db.beginTransaction()
    await db.insertPost({ req: { transactionID } })
    // With no filter, the plain server's count would be an estimate that includes the insert.
    const read = count('posts', { id: { exists: true } })
    await site.expectSeen(() => db.commitTransaction(transactionID), read)
  })

  test('keeps a result that it went into from being stored', async () => {
    const site = await start(origin, [adding(methods)])
    const read = remembered((payload) => payload.db.countPosts())
    const before = await read(site.payload)
    await site.add('posts')
    expect(await read(site.payload)).toBe(before + 1)
  })

  test('costs nothing as the helper of a known one', async () => {
    const helped = alteringAdapter((db) => {
      const { find } = db
      db.prepare = async (args) => args
      db.find = async function (args) {
        return find.call(this, await this.prepare(args))
      }
    })
    const site = await start(origin, [helped])
    await site.expectKept(find('posts'), count('authors'))
    expect(site.complaints()).toEqual([])
  })
})

test.each([
  [
    'queries that ignore a read preference',
    ({ collections }) => {
      for (const model of Object.values(collections)) {
        model.Query.prototype.read = function () {
          return this
        }
      }
    },
  ],
  [
    'a connection without getClient',
    (db) => {
      db.connection = new Proxy(db.connection, {
        get: (connection, name) => (name === 'getClient' ? undefined : connection[name]),
      })
    },
  ],
])('with %s, nothing is cached', async (_, alter) => {
  const site = await start(origin, [afterConnecting(alter)])
  await site.expectUncached(count('posts'))
  site.expectOneLine('sent to the primary')
})
