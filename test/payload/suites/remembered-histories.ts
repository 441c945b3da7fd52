import { payloadCache } from '@larder/payload-plugin'
import fc from 'fast-check'
import { createLocalReq } from 'payload'
import { expect, test, vi } from 'vitest'
import { byId, count, create, db, find, is, remove, unique, update } from '../harness/calls.ts'
import { LISTED } from '../harness/content.ts'
import { remembered } from '../harness/remembered.ts'
import { PATIENT } from '../harness/server.ts'
import { startSite } from '../harness/site.ts'
import { linesOf } from '../harness/small-site.ts'

const SEED = Number(process.env.LARDER_SEED ?? 1)
const STEPS = Number(process.env.LARDER_STEPS ?? 40)

const COLLECTIONS = ['users', 'companies', 'authors', 'items']
const WORDS = ['a', 'b']

/** Plain reads, computations over them, and computations over those. `companies` is not listed. */
function readsOf(at, prefix) {
  const named = (name, compute) => remembered(compute, {}, `${prefix}:${name}`)
  const all = (reads) => (payload) => Promise.all(reads.map((read) => read(payload)))
  const documents = [0, 1].flatMap((slot) =>
    COLLECTIONS.map((collection) => {
      const document = at(collection, slot)
      const read = byId(collection, document, { depth: 1 })
      return named(`${collection}:${document.id}`, read)
    }),
  )
  const lists = WORDS.flatMap((word) => {
    const page = find('items', is('slug', prefix + word), { sort: 'id', limit: 1, depth: 1 })
    const total = count('authors', is('company.name', prefix + word))
    return [page, named(`list:${word}`, all([page, total]))]
  })
  const ids = [0, 1].map((slot) => at('authors', slot).id)
  // Two computations at once on one request, whose data loader has met their documents before.
  async function onOneRequest(payload) {
    const req = await createLocalReq({}, payload)
    const load = (id) => () =>
      payload.findByID({ collection: 'authors', id, depth: 1, disableErrors: true, req })
    await load(ids[0])()
    return all(ids.map((id) => named(`shared:${id}`, load(id))))(payload)
  }
  const everyId = [0, 1].flatMap((slot) => COLLECTIONS.map((slug) => at(slug, slot).id))
  return [...documents, ...lists, onOneRequest, named(`all:${everyId}`, all(documents.slice(2, 6)))]
}

const add = (collection, word) =>
  collection === 'users'
    ? db('create', { collection, data: { email: `${unique()}@example.com`, hash: unique() } })
    : create(collection, { name: word, slug: word })

const WRITES = [
  ({ at, word }) => update('companies', at('companies'), { name: word }),
  ({ at, word }) => update('users', at('users'), { name: word }),
  ({ at, word }) => update('items', at('items'), { slug: word }),
  ({ at }) => update('items', at('items'), { maker: at('companies').id }),
  ({ at }) => update('authors', at('authors'), { company: at('companies').id }),
  ({ at }) => update('authors', at('authors'), { account: at('users').id }),
  ({ at, word, collection, replace }) =>
    async (payload) => {
      await remove(collection, at(collection))(payload)
      replace(await add(collection, word)(payload))
    },
]

const step = fc.record({
  write: fc.constantFrom(...WRITES),
  writer: fc.nat(1),
  slot: fc.nat(1),
  word: fc.constantFrom(...WORDS),
  collection: fc.constantFrom(...COLLECTIONS),
  reads: fc.array(fc.tuple(fc.nat(1), fc.nat()), { minLength: 6, maxLength: 6 }),
})

export function rememberedHistorySuite(site) {
  test.for([0, 1])(
    `remember on two servers answers as the database does, and verify: %i reports nothing (seed ${SEED})`,
    { timeout: 600_000 },
    async (verify) => {
      const options = { ...LISTED, ...PATIENT, adapter: site.store.adapter, verify, release: 'one' }
      const start = () => startSite(site.origin, payloadCache(options))
      const servers = [await start(), await start()]
      const prefix = unique()
      const documents = {}
      for (const slug of COLLECTIONS) {
        const addOne = () => add(slug, `${prefix}a`)(servers[0].payload)
        documents[slug] = [await addOne(), await addOne()]
      }
      const at = (collection, slot) => documents[collection][slot]

      let reused = 0
      for (const { cache } of servers) cache.on('hit', ({ derived }) => derived && reused++)
      for (const next of fc.sample(step, { seed: SEED + verify, numRuns: STEPS, unbiased: true })) {
        const { write, writer, slot, collection } = next
        const pool = readsOf(at, prefix)
        const reads = next.reads.map(([reader, i]) => [servers[reader], pool[i % pool.length]])
        const race = () => Promise.all(reads.map(([{ payload }, read]) => read(payload)))
        const change = write({
          ...next,
          word: prefix + next.word,
          at: (collection) => at(collection, slot),
          replace: (document) => documents[collection].splice(slot, 1, document),
        })
        await Promise.all([change(servers[writer].payload), race().then(race)])
        for (const [server, read] of reads) await server.expectSame(read)
      }

      expect(reused).toBeGreaterThan(STEPS * 3)
      for (const server of servers) {
        await vi.waitFor(
          () => expect(server.cache.stats().verified > 10).toBe(verify === 1),
          30_000,
        )
        expect(linesOf(server)).toStrictEqual([])
      }
    },
  )
}
