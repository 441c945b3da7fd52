import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { payloadCache } from '@larder/payload-plugin'
import { deepCopyObjectComplex } from 'payload'
import { afterAll, expect, test, vi } from 'vitest'
import { byId, find, is, readGlobal, update } from './harness/calls.ts'
import { sqlite } from './harness/databases.ts'
import { graphql, rest } from './harness/http.ts'
import { PATIENT } from './harness/server.ts'
import { openSite, use, useDatabase } from './harness/site.ts'
import { redis } from './harness/stores.ts'

const media = mkdtempSync(join(tmpdir(), 'larder-media-'))
afterAll(() => rmSync(media, { recursive: true, force: true }))
process.env.MEDIA_DIR = media
const { createConfig } = await import('../../examples/site/content/config.ts')
const { seed } = await import('../../examples/site/seed/seed.ts')

/** The example's collections and globals, as its own plugins leave them. */
const content = {}
function capture({ collections, globals }) {
  Object.assign(content, deepCopyObjectComplex({ collections, globals }))
  return { secret: 'unused', db: { defaultIDType: 'number' }, telemetry: false }
}
await createConfig({ plugins: [capture] })

const origin = useDatabase(sqlite, () => deepCopyObjectComplex(content))
const store = use(redis)
use(() => seed(origin.plain.payload, 12).then(() => ({})))

const start = () => {
  const options = { ...PATIENT, adapter: store.adapter, collections: true, globals: true }
  return openSite(origin, { plugins: [payloadCache(options)] })
}
const servers = [use(start), use(start)]

const asVisitor = { depth: 2, overrideAccess: false }
const READS = {
  'the list over REST': rest('posts?limit=12&depth=1'),
  'a post over REST': rest('posts/5?depth=2'),
  'a GraphQL query': graphql('{ Posts(limit: 12) { docs { title populatedAuthors { name } } } }'),
  'a post by its slug': find('posts', is('slug', 'post-3'), asVisitor),
  'the home page': find('pages', is('slug', 'home'), asVisitor),
  'the header': readGlobal('header', asVisitor),
}

test.for(Object.keys(READS))('%s of the example site takes no SQL once warm', async (name) => {
  for (const server of servers) {
    const answer = await server.expectCached(READS[name])
    expect(JSON.stringify(answer).length).toBeGreaterThan(200)
  }
})

test('a renamed author shows at once on every server', async () => {
  const [writer, other] = servers
  const list = READS['the list over REST']
  await writer.expectCached(list)
  await other.expectSeen(() => update('users', { id: 2 }, { name: 'Grace' })(writer.payload), list)
  expect(JSON.stringify(await writer.expectCached(list))).toContain('Grace')
  await vi.waitFor(() => other.expectHit(byId('users', { id: 2 })), 30_000)
})
