import { randomBytes } from 'node:crypto'
import { getCache } from '@larder/payload-plugin'
import type { Payload } from 'payload'
import { type Content, duelMiss, type Pair, withPair } from '../fixtures/pair.ts'
import { type Servers, withServers } from '../fixtures/servers.ts'
import { type Growth, grow, type Times, toBounded, toResults } from '../growth.ts'
import type { Result } from '../result.ts'

const USERS = 1000
const POSTS = 2000

const blog: Content = () => ({
  collections: [
    { slug: 'users', auth: true, fields: [{ name: 'name', type: 'text' }] },
    {
      slug: 'posts',
      fields: [
        { name: 'title', type: 'text' },
        { name: 'author', type: 'relationship', relationTo: 'users' },
      ],
    },
  ],
})

/**
 * Collections of pages whose every block links to a page of the next. With one collection the paths
 * would be the same, but Payload cannot join a table of blocks twice.
 */
const linkedPages =
  (blocks: number, hops: number): Content =>
  () => ({
    collections: Array.from({ length: hops + 1 }, (_, hop) => ({
      slug: `pages${hop}`,
      fields: [
        { name: 'title', type: 'text' },
        {
          name: 'layout',
          type: 'blocks',
          blocks: Array.from({ length: blocks }, (_, i) => ({
            slug: `link${i}`,
            fields: [
              { name: 'page', type: 'relationship', relationTo: `pages${Math.min(hop + 1, hops)}` },
            ],
          })),
        },
      ],
    })),
  })

async function seed({ db }: Payload): Promise<void> {
  const secret = (bytes: number) => randomBytes(bytes).toString('hex')
  const users = Array.from({ length: USERS }, (_, i) => ({
    name: `User ${i}`,
    email: `user${i}@example.com`,
    hash: secret(512),
    salt: secret(32),
  }))
  const posts = Array.from({ length: POSTS }, (_, i) => ({
    title: `Post ${i}`,
    author: 1 + (i % USERS),
  }))
  await db.drizzle.insert(db.tables.users).values(users)
  await db.drizzle.insert(db.tables.posts).values(posts)
}

async function growBlog(pair: Pair): Promise<Growth[]> {
  await seed(pair.plain)
  const collection = 'posts'
  const list = (app: Payload, limit: number, depth: number) =>
    app.find({ collection, limit, depth, sort: 'id' })
  const remembered = (compute: (app: Payload) => Promise<unknown>) => (app: Payload) =>
    app === pair.plain ? compute(app) : getCache(app).remember('result', () => compute(app))
  async function titles(app: Payload, count: number) {
    const found: unknown[] = []
    for (let id = 1; id <= count; id++) {
      found.push((await app.findByID({ collection, id, depth: 0 })).title)
    }
    return found
  }

  return [
    await grow('Documents in a result', 100, (size) =>
      duelMiss(pair, 25, (app) => list(app, size, 0)),
    ),
    await grow('Users populated in a computation', 100, (size) =>
      duelMiss(
        pair,
        9,
        remembered((app) => list(app, size, 1)),
      ),
    ),
    await grow('Reads in a computation', 200, (size) =>
      duelMiss(
        pair,
        3,
        remembered((app) => titles(app, size)),
      ),
    ),
  ]
}

/** The value differs in each round, so that the path is followed anew. */
function duelPath(servers: Servers, blocks: number, hops: number): Promise<Times> {
  const path = `${'layout.page.'.repeat(hops)}title`
  return withPair(servers, 'Postgres', linkedPages(blocks, hops), (pair) =>
    duelMiss(pair, 15, (app, round) =>
      app.find({ collection: 'pages0', where: { [path]: { equals: `Page ${round}` } } }),
    ),
  )
}

export default function scalingReads(): Promise<Result[]> {
  return withServers(async (servers) => [
    ...toResults('A miss', [
      ...(await withPair(servers, 'Postgres', blog, growBlog)),
      await grow('Hops in a path through 12 blocks', 1, (hops) => duelPath(servers, 12, hops)),
      await grow('Blocks in a path of 2 hops', 6, (blocks) => duelPath(servers, blocks, 2)),
    ]),
    toBounded('A miss on a path', 'six hops through 12 blocks', await duelPath(servers, 12, 6), 3),
  ])
}
