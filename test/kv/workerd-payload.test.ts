import { afterAll, expect, test } from 'vitest'
import { startPayloadOnD1 } from './payload-on-d1.ts'

const { miniflare, call } = await startPayloadOnD1()
afterAll(() => miniflare.dispose())

const on = (site: string) => (method: string, args: object) => call({ site, method, args })

async function createPost(run, slug: string) {
  const { result: author } = await run('create', { collection: 'authors', data: { name: 'Ada' } })
  const data = { slug, title: 'First', author: author.id, _status: 'published' }
  const { result: post } = await run('create', { collection: 'posts', data })
  return {
    author: { collection: 'authors', id: author.id },
    post: { collection: 'posts', id: post.id },
    bySlug: { collection: 'posts', where: { slug: { equals: slug } } },
  }
}

// This is the table in docs/guides/cloudflare.md, as [keys read, keys written].
test('the plugin costs the documented operations', async () => {
  const run = on('kv')
  const billOf = async (method, args) => {
    const { reads, writes } = await run(method, args)
    return [reads, writes]
  }
  const { author, post, bySlug } = await createPost(run, 'bill')
  await run('count', { collection: 'posts' })
  const throughAuthor = {
    collection: 'posts',
    depth: 0,
    where: { 'author.name': { equals: 'Ada' } },
  }

  expect({
    miss: await billOf('findByID', { ...post, depth: 0 }),
    hit: await billOf('findByID', { ...post, depth: 0 }),
    populatedMiss: await billOf('find', bySlug),
    populatedHit: await billOf('find', bySlug),
    filteredMiss: await billOf('find', throughAuthor),
    filteredHit: await billOf('find', throughAuthor),
    save: await billOf('update', { ...author, data: { name: 'Grace' } }),
    draft: await billOf('update', { ...post, depth: 0, draft: true, data: { _status: 'draft' } }),
    publish: await billOf('update', { ...post, depth: 0, data: { _status: 'published' } }),
  }).toEqual({
    miss: [3, 1],
    hit: [3, 0],
    populatedMiss: [6, 2],
    populatedHit: [6, 0],
    filteredMiss: [4, 1],
    filteredHit: [4, 0],
    save: [0, 1],
    draft: [0, 1],
    publish: [0, 2],
  })
})

test.each(['memory', 'kv', 'built per request'])(
  'a %s site on D1 answers as the database does, and repeats a read without SQL',
  async (site) => {
    const run = on(site)
    const { author, post, bySlug } = await createPost(run, site)
    const reads = [
      ['find', bySlug],
      ['find', { ...bySlug, draft: true }],
      ['findGlobal', { slug: 'settings' }],
    ] as const

    async function compare() {
      for (const [method, args] of reads) {
        const { result } = await on('uncached')(method, args)
        expect((await run(method, args)).result).toEqual(result)
        expect(await run(method, args)).toMatchObject({ result, sql: 0 })
      }
    }

    await run('updateGlobal', { slug: 'settings', data: { motto: site } })
    await compare()
    await run('update', { ...author, data: { name: 'Grace' } })
    await run('update', { ...post, draft: true, data: { title: 'Second', _status: 'draft' } })
    await compare()
    await run('update', { ...post, data: { _status: 'published' } })
    await run('updateGlobal', { slug: 'settings', data: { motto: 'changed' } })
    await compare()
    await run('delete', post)
    await compare()
  },
)
