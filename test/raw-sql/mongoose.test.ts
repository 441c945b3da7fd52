import { expect, test } from 'vitest'
import { count, find } from '../payload/harness/calls.ts'
import { smallContent } from '../payload/harness/content.ts'
import { standaloneMongo } from '../payload/harness/databases.ts'
import { useDatabase } from '../payload/harness/site.ts'
import { startCached } from '../payload/harness/small-site.ts'
import { expectSpoiled, remembered } from './computations.ts'

const origin = useDatabase(standaloneMongo, smallContent)

test("a computation that uses a Mongoose model is not stored, and one that uses Payload's API is", async () => {
  const site = await startCached(origin)
  const { posts } = site.payload.db.collections
  await site.add('posts')
  for (const compute of [
    () => posts.aggregate([{ $count: 'posts' }]),
    () => posts.countDocuments(),
    async () => (await posts.find().lean()).length,
    async () => (await posts.collection.find().toArray()).length,
    async () => (await posts.updateMany({ title: 'none' }, { title: 'some' })).matchedCount,
  ]) {
    await expectSpoiled(site, compute)
  }

  const read = (payload) => Promise.all([find('posts')(payload), count('posts')(payload)])
  const { get, runs } = remembered(site, () => read(site.payload))
  await get()
  expect([await get(), runs()]).toEqual([await read(site.plain), 1])
})
