import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { withClient } from './probed-site.ts'

const PATHS = [
  '/about',
  '/posts',
  '/sitemap.xml',
  '/posts/post-31',
  '/posts/post-32',
  '/posts/post-33',
]

const ON_REDIS = { 'the file cache': {}, 'the handler': { PAGES: 'store' } }
const SETUPS = { ...ON_REDIS, 'the file cache on memory': { REDIS_URL: '' } }

/** These build the site again, so the servers from before are of no use afterwards. */
export function testRestarts(world) {
  const inSite = (path) => join(world.site.folder, path)
  const copy = (from, to) => {
    rmSync(inSite(to), { recursive: true, force: true })
    cpSync(inSite(from), inSite(to), { recursive: true, preserveTimestamps: true })
  }

  async function build(env) {
    await Promise.all(['tagged', 'stored', 'second', 'truth'].map((name) => world[name].stop()))
    await world.site.build(env)
    copy('.next/server', '.as-built')
    world.truth = withClient(await world.site.start({ PAGES: 'off', CACHE: 'off' }))
    world.stored = withClient(await world.site.start({ PAGES: 'store' }))
  }

  async function start(env) {
    const server = withClient(await world.site.start(env))
    onTestFinished(server.stop)
    return server
  }

  /** As a new container does, with none of the pages that were rendered since the build. */
  function startFresh(env) {
    copy('.as-built/app', '.next/server/app')
    rmSync(inSite('.next/server/route-cache'), { recursive: true, force: true })
    return start(env)
  }

  async function expectCurrent(server) {
    // The render that loads Larder may not be stored, so the first page is asked for twice.
    for (const path of [PATHS[0], ...PATHS]) {
      const { shown } = await world.truth.visit(path)
      expect([path, (await server.visit(path)).shown]).toEqual([path, shown])
    }
    for (const path of PATHS) expect([path, (await server.visit(path)).isHit]).toEqual([path, true])
  }

  let edits = 0
  const retitle = (server, id) =>
    server.rest('PATCH', `/posts/${id}`, { title: `Title ${++edits}` })

  function replaceIn(path, before, after) {
    writeFileSync(inSite(path), readFileSync(inSite(path), 'utf8').replace(before, after))
  }

  describe('after a new build on a warm store', () => {
    beforeAll(async () => {
      for (const path of ['/about', '/posts/post-31', '/probe/remembered', '/probe/recomputed']) {
        await world.stored.visit(path)
      }
      replaceIn('app/(frontend)/[slug]/page.tsx', '<h1>', '<h1>Rebuilt ')
      replaceIn(
        'probe.ts',
        'return (await (await getPayload',
        "return 'Rebuilt ' + (await (await getPayload",
      )
      const client = new pg.Client(world.site.databaseUrl)
      await client.connect()
      await client.query("UPDATE posts SET title = 'By hand' WHERE id = 31")
      await client.end()
      await build()
    })

    test.each(Object.keys(ON_REDIS))("%s serves the build's pages at once", async (name) => {
      const server = await startFresh(ON_REDIS[name])
      // A server can prove nothing until Payload has started, so it renders its first page.
      expect((await server.visit('/posts/post-31')).shown).toContain('By hand')
      for (const path of PATHS.filter((other) => other !== '/posts/post-31')) {
        const [page, { shown }] = [await server.visit(path), await world.truth.visit(path)]
        expect([path, page.isHit, page.shown]).toEqual([path, true, shown])
      }
      expect((await server.visit('/about')).shown).toContain('Rebuilt')
    })

    test("no page shows what the last release's code had remembered", async () => {
      for (const path of ['/probe/remembered', '/probe/recomputed']) {
        expect((await world.stored.visit(path)).text).toContain('Rebuilt')
      }
    })

    test.each(Object.keys(SETUPS))('%s leaves no page old across restarts', async (name) => {
      await retitle(world.stored, 31)
      const first = await startFresh(SETUPS[name])
      await expectCurrent(first)

      await first.rest('PATCH', '/posts/32', { _status: 'draft' })
      await first.stop()
      await retitle(world.stored, 33)
      const restarted = await start(SETUPS[name])
      // The page that was unpublished is the very first that this process is asked for.
      expect((await restarted.visit('/posts/post-32')).status).toBe(404)
      await expectCurrent(restarted)
      await restarted.rest('PATCH', '/posts/32', { _status: 'published' })
      await expectCurrent(restarted)
      const isWarned = restarted.output().includes("the site's one server")
      expect(isWarned).toBe(!(name in ON_REDIS))
    })

    test.each([
      ['that the build did not render', '/probe/metadata'],
      ["that reads only through 'use cache'", '/probe/use-cache'],
    ])('a page %s is not old as the first after a restart', async (_, path) => {
      const first = await startFresh({})
      await first.visit('/api/access')
      await expect.poll(async () => (await first.visit(path)).isHit, { timeout: 30_000 }).toBe(true)
      await first.stop()
      const alt = `While it was down ${++edits}`
      await world.stored.rest('PATCH', '/media/13', { alt })
      expect((await (await start({})).visit(path)).text).toContain(alt)
    })

    test("a process's first render is not old as the first after a restart", async () => {
      const path = '/probe/metadata'
      const first = await startFresh({})
      // Each bundle of Next.js has a file cache of its own, so a route handler comes along.
      await Promise.all([path, '/sitemap.xml'].map((one) => first.visit(one)))
      await expectCurrent(first)
      await first.stop()
      const alt = `While it was down ${++edits}`
      await world.stored.rest('PATCH', '/media/13', { alt })
      expect((await (await start({})).visit(path)).text).toContain(alt)
    })

    test('a page with dynamicParams = false is found by the first request', async () => {
      expect((await (await startFresh({})).visit('/probe/fixed/one')).status).toBe(200)
    })

    test('a page that read nothing is served as the build made it', async () => {
      const server = await startFresh({})
      await server.visit('/api/access')
      await retitle(server, 31)
      expect((await server.visit('/unread')).isHit).toBe(true)
    })

    test("a second server with its own pages sees the first one's writes", async () => {
      const [one, other] = [await startFresh({}), await start({})]
      await expectCurrent(other)
      await retitle(one, 31)
      await expectCurrent(other)
      await retitle(one, 31)
      expect((await other.visit('/about')).isHit).toBe(true)
    })

    test('a purge reaches what was not followed, on a second server and after a restart', async () => {
      const shown = async (server) => (await server.visit('/unfollowed')).html
      const other = await startFresh({})
      await other.visit('/api/access')
      const old = await shown(other)
      const alt = `Purged ${++edits}`
      await world.stored.rest('PATCH', '/media/13', { alt })
      expect(await shown(other)).toBe(old)

      await world.stored.command({ purge: true })
      expect(await shown(other)).toContain(alt)
      await expect.poll(async () => (await other.visit('/unfollowed')).isHit).toBe(true)
      await other.stop()
      const restarted = await startFresh({})
      await restarted.visit('/api/access')
      expect(await shown(restarted)).toContain(alt)
    })
  })

  describe('after a build with the cache disabled', () => {
    beforeAll(() => build({ PROBE_DISABLED: '1' }))

    test('a page that reads only by raw SQL is not served as it was built', async () => {
      const alt = `Since the build ${++edits}`
      await world.stored.rest('PATCH', '/media/13', { alt })
      expect((await (await startFresh({})).visit('/raw-sql')).html).toBe(alt)
    })

    test.each(Object.keys(SETUPS))('%s follows writes', async (name) => {
      await retitle(world.stored, 31)
      const server = await startFresh(SETUPS[name])
      await expectCurrent(server)
      await retitle(server, 31)
      await expectCurrent(server)
    })
  })
}
