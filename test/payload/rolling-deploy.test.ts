import { redisAdapter } from '@larder/adapter-redis'
import { getCache, payloadCache } from '@larder/payload-plugin'
import { describe, onTestFinished, test } from 'vitest'
import { gate } from '../support/gate.ts'
import { importReleased, RELEASES } from '../support/released.ts'
import { byId, count, create, db, find, is, remove, unique, update } from './harness/calls.ts'
import { compare } from './harness/comparison.ts'
import { postgres } from './harness/databases.ts'
import { openServer, PATIENT } from './harness/server.ts'
import { use, useDatabase } from './harness/site.ts'
import { redis } from './harness/stores.ts'
import { addTenant } from './lists/kept.ts'
import { shopContent } from './lists/shop.ts'

const collection = 'products'
const collections = { products: true, brands: true, tags: true, articles: true }

const origin = useDatabase(postgres, shopContent)
const store = use(redis)
const VERSIONS = { current: { payloadCache, getCache, redisAdapter } }
for (const commit of RELEASES) {
  VERSIONS[commit] = await importReleased(commit, ['payload-plugin', 'adapter-redis'])
}

async function start(name, keyPrefix) {
  const version = VERSIONS[name]
  const plugin = version.payloadCache({
    ...PATIENT,
    collections,
    adapter: version.redisAdapter({ url: store.url }),
    defaultCacheOptions: { keyPrefix },
  })
  const server = await openServer(origin.database, { content: shopContent, plugins: [plugin] })
  onTestFinished(server.stop)
  const add = (collection, data = {}) => create(collection, data)(server.payload)
  const cache = version.getCache(server.payload)
  return { ...server, ...compare(server, origin.plain, cache), add, clear: cache.clear }
}

const PAIRS = RELEASES.flatMap((commit) => [
  [commit, 'current'],
  ['current', commit],
])

describe.for(PAIRS)('the %s plugin reads and the %s one writes', ([reads, writes]) => {
  async function deploy() {
    const keyPrefix = unique()
    const [reader, writer] = [await start(reads, keyPrefix), await start(writes, keyPrefix)]
    return { reader, writer, ...(await addTenant(writer)) }
  }

  // The root stamp belongs to the version that reads first after it was replaced.
  test.for(['reader', 'writer'])('every write is seen when the %s has the root', async (owner) => {
    const { products, brand, tag, tenant, list, total, ...servers } = await deploy()
    async function expectSeen(write, ...reads) {
      await servers[owner].clear()
      await count('brands')(servers[owner].payload)
      await servers.reader.expectSeen(() => write(servers.writer.payload), ...reads)
    }
    const [product] = products
    const own = [byId(collection, product), find(collection, is('slug', product.slug)), list()]
    const data = { stock: { $inc: 1 } }
    await expectSeen(update(collection, product, { stock: 0 }), ...own, total(is('stock', 0)))
    await expectSeen(db('updateOne', { collection, id: product.id, data }), ...own)
    await expectSeen(remove('tags', tag), ...own)
    await expectSeen(
      create(collection, { tenant: tenant.id, brand: brand.id }),
      total(),
      count(collection),
      byId('brands', brand),
    )
    const article = await servers.writer.add('articles')
    await expectSeen(
      update('articles', article, { title: 'typing' }, { draft: true, autosave: true }),
      byId('articles', article, { draft: true }),
    )
  })

  test("a write's hold stops the other's hits", async () => {
    const { reader, writer, products, list, total } = await deploy()
    const written = gate()
    writer.intercept('updateOne', (proceed) => proceed().finally(written.pass))
    const write = db('updateOne', { collection, id: products[0].id, data: { stock: 0 } })
    let writing = Promise.resolve()
    await reader.expectSeen(
      () => {
        writing = write(writer.payload)
        return written.reached
      },
      list(),
      total(is('stock', 0)),
    )
    written.open()
    await writing
  })
})
