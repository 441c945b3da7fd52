import { Miniflare } from 'miniflare'
import { sqliteD1Adapter } from 'payload-d1'
import { expect, test } from 'vitest'
import { byId, find, update } from '../payload/harness/calls.ts'
import { smallContent } from '../payload/harness/content.ts'
import { useDatabase } from '../payload/harness/site.ts'
import { startCached } from '../payload/harness/small-site.ts'
import { remembered } from './computations.ts'

/** A real D1 database in workerd, reached from Node as in `next dev`. */
async function d1() {
  const miniflare = new Miniflare({
    modules: true,
    script: 'export default {}',
    d1Databases: ['DB'],
    host: '127.0.0.1',
    cf: false,
  })
  const binding = await miniflare.getD1Database('DB')
  return {
    adapter: (more) => sqliteD1Adapter({ binding, ...more }),
    connected() {},
    disconnect() {},
    stop: () => miniflare.dispose(),
  }
}

const origin = useDatabase(d1, smallContent)

test('raw SQL on D1 is seen, however it is sent', async () => {
  const site = await startCached(origin)
  const { client, drizzle, tables } = site.payload.db
  const [post, other] = [await site.add('posts'), await site.add('posts')]
  const read = byId('posts', post)
  const rename = (title) => client.prepare('UPDATE posts SET title = ?').bind(title)
  for (const write of [
    () => drizzle.update(tables.posts).set({ title: 'builder' }),
    () => drizzle.batch([drizzle.update(tables.posts).set({ title: 'batch of Drizzle' })]),
    () => rename('prepared').run(),
    () => client.batch([rename('batch')]),
    () => client.exec("SELECT 1\nUPDATE posts SET title = 'exec'"),
    () => client.withSession().prepare("UPDATE posts SET title = 'session'").first(),
  ]) {
    await site.expectSeen(write, read)
  }
  await site.expectKept(update('posts', other, { title: 'Payload' }), read)
  await site.expectKept(() => drizzle.select().from(tables.posts), find('posts'))
  await site.expectKept(() => expect(drizzle.transaction(async () => {})).rejects.toThrow(), read)
})

test("D1's catalogue shows views and triggers", async () => {
  const site = await startCached(origin)
  const { client } = site.payload.db
  await site.execute('CREATE TABLE knocks (id integer)')
  await site.execute('CREATE VIEW titles AS SELECT title FROM posts')
  await site.execute(
    "CREATE TRIGGER knocked AFTER INSERT ON knocks BEGIN UPDATE posts SET title = 'knocked'; END",
  )
  const read = byId('posts', await site.add('posts'))
  await site.expectSeen(() => client.prepare('INSERT INTO knocks VALUES (1)').run(), read)

  const titles = () => client.prepare('SELECT * FROM titles').raw()
  const { get, runs } = remembered(site, titles)
  await get()
  expect([await get(), runs()]).toEqual([await titles(), 1])
  await site.add('posts')
  expect(await get()).toEqual(await titles())
})
