import { deepStrictEqual, strictEqual } from 'node:assert'
import type { CollectionConfig, Payload } from 'payload'
import { type Content, type Database, type Pair, withPair } from '../fixtures/pair.ts'
import { type Servers, withServers } from '../fixtures/servers.ts'
import { duel, type Growth, type Times, toBounded, toResults } from '../growth.ts'
import type { Result } from '../result.ts'

/** Each collection has drafts and six blocks, so 14 tables, and each table can refer to an image. */
const site =
  (collections: number): Content =>
  () => {
    const image = () => ({ name: 'image', type: 'relationship', relationTo: 'images' }) as const
    const section = (_: unknown, i: number): CollectionConfig => ({
      slug: `section${i}`,
      versions: { drafts: true },
      fields: [
        image(),
        {
          name: 'layout',
          type: 'blocks',
          blocks: Array.from({ length: 6 }, (_, n) => ({ slug: `block${n}`, fields: [image()] })),
        },
      ],
    })
    return {
      collections: [
        { slug: 'images', fields: [{ name: 'name', type: 'text' }] },
        ...Array.from({ length: collections }, section),
      ],
    }
  }

const addImage = (app: Payload) => app.create({ collection: 'images', data: {} })

/** Deletes unused images side by side. A list of documents with another image has to stay cached. */
function duelDelete(pair: Pair, count: number, rounds: number) {
  const list = (app: Payload) => app.find({ collection: 'section0', depth: 0 })
  let ids: (number | string)[] = []
  return duel({
    rounds,
    async prepare() {
      ids = []
      while (ids.length < count) ids.push((await addImage(pair.plain)).id)
      await pair.stored(list)
    },
    run: (side) => Promise.all(ids.map((id) => pair[side].delete({ collection: 'images', id }))),
    async check(deleted) {
      deepStrictEqual(
        deleted.map(({ id }) => id),
        ids,
      )
      await pair.expectHit(list)
    },
  })
}

/** From the config to the first answer, which is when the cache has read the schema. */
function duelStart(pair: Pair): Promise<Times> {
  return duel({
    rounds: 3,
    warmUps: 0,
    async run(side) {
      const app = await pair.open(side)
      return { app, ...(await app.count({ collection: 'section0' })) }
    },
    async check({ app, totalDocs }) {
      await app.destroy()
      strictEqual(totalDocs, 1)
    },
  })
}

function measure(servers: Servers, database: Database, collections: number) {
  return withPair(servers, database, site(collections), async (pair) => {
    const image = (await addImage(pair.plain)).id
    const data = { image, layout: [{ blockType: 'block0', image }] }
    await pair.plain.create({ collection: 'section0', data })
    return {
      one: await duelDelete(pair, 1, 11),
      eight: await duelDelete(pair, 8, 3),
      start: await duelStart(pair),
    }
  })
}

export default function scalingSchema(): Promise<Result[]> {
  return withServers(async (servers) => {
    const paths: Growth[] = []
    const bounded: Result[] = []
    for (const database of ['Postgres', 'SQLite'] as const) {
      const usual = await measure(servers, database, 10)
      const tenfold = await measure(servers, database, 100)
      paths.push(
        {
          name: `Deleting an unused image, on ${database}`,
          usual: usual.one,
          tenfold: tenfold.one,
        },
        { name: `Starting, on ${database}`, usual: usual.start, tenfold: tenfold.start },
      )
      for (const [count, times] of [
        ['one', tenfold.one],
        ['eight at once', tenfold.eight],
      ] as const) {
        const column = `${count}, on ${database}`
        bounded.push(
          toBounded('Deleting unused images with 100 collections', column, times, 2),
          toBounded("The server's own CPU time for that", column, times.cpu, 2),
        )
      }
    }
    return [...toResults('With 10 and 100 collections', paths), ...bounded]
  })
}
