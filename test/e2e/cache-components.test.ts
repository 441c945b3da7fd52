import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { startProbedSite, withClient } from '../next/probed-site.ts'
import { copySite, SITE } from './next-app.ts'

const FIXTURE = fileURLToPath(new URL('./cache-components', import.meta.url))
const SITEMAP = 'app/(frontend)/sitemap.xml/route.ts'

const source = (path) => readFileSync(join(SITE, path), 'utf8')

/** The example as it is written for `cacheComponents`: each of its queries is a `'use cache'`. */
const FILES = {
  'example.config.js': source('next.config.js'),
  'front/queries.ts': source('front/queries.ts').replace(
    /^export .*async .*\{$/gm,
    "$&'use cache'",
  ),
  [SITEMAP]: source(SITEMAP).replace(/^export const dynamic.*/m, ''),
  ...Object.fromEntries(
    readdirSync(FIXTURE, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(FIXTURE, path), readFileSync(path, 'utf8')]),
  ),
}

/** The example's `[slug]` pages await `params` outside `<Suspense>`, so their shells are empty. */
const PATHS = [
  ...['/', '/about', '/posts', '/posts/page/2', '/categories/jams', '/sitemap.xml'],
  ...['post-1', 'post-20', 'post-35', 'post-36', 'new'].map((slug) => `/posts/${slug}`),
]

const SETUPS = {
  tags: {},
  'the handler': { PAGES: 'store' },
  // Redis does not hear of this one's writes, so it comes last.
  'tags on memory': { REDIS_URL: '' },
}

let world: Awaited<ReturnType<typeof startProbedSite>>
const inSite = (path) => join(world.site.folder, path)

beforeAll(async () => {
  world = await startProbedSite(copySite({ admin: false, files: FILES }))
  cpSync(inSite('.next/server/app'), inSite('.as-built'), {
    recursive: true,
    preserveTimestamps: true,
  })
  await Promise.all([world.tagged.stop(), world.second.stop()])
})
afterAll(() => world?.stop())

/** As a new container does, with none of the pages that were rendered since the build. */
async function startFresh(env) {
  rmSync(inSite('.next/server/route-cache'), { recursive: true, force: true, maxRetries: 5 })
  cpSync(inSite('.as-built'), inSite('.next/server/app'), {
    recursive: true,
    preserveTimestamps: true,
  })
  return start(env)
}

const start = async (env) => withClient(await world.site.start(env))

let edits = 0
async function write(server, method, path, toData) {
  const text = `Edit ${++edits}.`
  await server.rest(method, path, toData(text))
  return text
}
const retitle = (server, id) => write(server, 'PATCH', `/posts/${id}`, (title) => ({ title }))
const saveFooter = (server) =>
  write(server, 'POST', '/globals/footer', (label) => ({ navItems: [{ label, url: '/' }] }))

/** What the router asks for when a visitor follows a link. */
const navigate = (server, path) => server.visit(path, { headers: { RSC: '1' } })

async function expectCurrent(server) {
  for (const path of PATHS) {
    const [page, { shown }] = await Promise.all([server.visit(path), world.truth.visit(path)])
    expect([path, page.shown]).toEqual([path, shown])
    expect([200, 404]).toContain(page.status)
    expect([path, (await server.visit(path)).isHit]).toEqual([path, true])
  }
}

async function expectLive(server) {
  const alt = await write(server, 'PATCH', '/media/13', (alt) => ({ alt }))
  const shown = new Set<string>()
  for (const _ of [1, 2, 3]) {
    const { html, headers } = await server.visit('/live')
    expect(headers.get('x-nextjs-postponed')).toBe('1')
    expect(html).toMatch(/<header>.*Waiting for find.*Waiting for remember.*Waiting for sql/s)
    const outputs = [...html.matchAll(/<output>(.*?) at (\d+)/g)]
    expect(outputs.map(([, text]) => text)).toEqual([alt, alt, alt])
    for (const [, , time] of outputs) expect(shown).not.toContain(time)
    for (const [, , time] of outputs) shown.add(time)
  }
}

test.each(['tags', 'the handler'])("with %s, the build's pages are hits", async (name) => {
  const server = await startFresh(SETUPS[name])
  onTestFinished(server.stop)
  // A server can prove nothing until Payload has started.
  await server.visit('/api/posts/count')
  for (const path of PATHS.filter((path) => path !== '/posts/new')) {
    expect([path, (await server.visit(path)).isHit]).toEqual([path, true])
  }
})

test('a shell that still stands does not show what the build seeded it with', async () => {
  const title = await retitle(world.stored, 36)
  for (const env of [SETUPS.tags, SETUPS['the handler']]) {
    const server = await startFresh(env)
    onTestFinished(server.stop)
    await server.visit('/api/posts/count')
    const { text, html } = await server.visit('/shell/post-36')
    expect([text, html.includes('Waiting')]).toEqual([title, true])
    // It may still be storing pages in the folder that the next start empties.
    await server.stop()
  }
})

describe.each(Object.keys(SETUPS))('with %s', (name) => {
  let server: Awaited<ReturnType<typeof start>>
  beforeAll(async () => {
    server = await startFresh(SETUPS[name])
    await server.authorization()
    await expectCurrent(server)
  })
  afterAll(() => server?.stop())

  test('a live read stays live below a cached header', async () => {
    await expectLive(server)
    const label = await saveFooter(server)
    expect((await server.visit('/live')).shown).toContain(label)
    await expectLive(server)
  })

  test('a global in the layout leaves no page old or failing', () =>
    saveFooter(server).then(() => expectCurrent(server)))

  test('an edit shows on its pages, and leaves the others alone', async () => {
    const title = await retitle(server, 36)
    expect((await server.visit('/posts/post-20')).isHit).toBe(true)
    expect((await navigate(server, '/posts/post-36')).html).toContain(title)
    expect((await server.visit('/shell/post-36')).text).toBe(title)
    await expectCurrent(server)
  })

  test('a page comes and goes with its post', async () => {
    const post = { title: 'New', slug: 'new', _status: 'published', authors: [1] }
    const { doc } = await server.rest('POST', '/posts', post)
    expect((await server.visit('/posts/new')).status).toBe(200)
    await server.rest('DELETE', `/posts/${doc.id}`)
    expect((await server.visit('/posts/new')).status).toBe(404)
    await expectCurrent(server)
  })

  // Next.js answers the first request of a process before it has loaded Larder.
  test.each([
    ['a stored page', (restarted) => restarted.visit('/posts/post-36')],
    ['a page that was never rendered', (restarted) => restarted.visit('/categories/none')],
    ['a link to a page with a live read', (restarted) => navigate(restarted, '/live')],
  ])('after a write while the site was down, %s is not old', async (_, visit) => {
    await server.stop()
    const label = await saveFooter(world.stored)
    server = await start(SETUPS[name])
    const { html, status } = await visit(server)
    expect([200, 404]).toContain(status)
    expect(html.includes(label)).toBe(true)
  })

  test('after those restarts, no page is old', () => expectCurrent(server))
})

test('without nextPages(), a prerender leaves a hit in memory live', async () => {
  const server = await startFresh({ PAGES: 'off', REDIS_URL: '' })
  onTestFinished(server.stop)
  // The build's shell has expired, so this server prerenders its own.
  await expectLive(server)
  expect(server.output()).not.toContain('Error')
})

test("a page of 130 'use cache' results has no more tags than a host takes", () => {
  const built = readdirSync(inSite('.as-built'), { recursive: true, encoding: 'utf8' })
  const [meta] = built.filter((path) => path.endsWith('many.meta'))
  const { headers } = JSON.parse(readFileSync(inSite(`.as-built/${meta}`), 'utf8'))
  const tags = headers['x-next-cache-tags'].split(',')
  expect(tags).toContainEqual(expect.stringMatching(/^larder-limit-128-/))
  expect(tags.length).toBeLessThanOrEqual(128)
})

test("with a host's cache, a route with an empty shell survives a change to its layout", async () => {
  const server = await start({ HANDLER: 'host' })
  onTestFinished(server.stop)
  for (const _ of [1, 2]) {
    const label = await saveFooter(server)
    const { status, html } = await server.visit('/posts/post-36')
    expect([status, html.includes(label)]).toEqual([200, true])
  }
  expect(server.output()).toContain('instant = false')
})

test("with Payload started early, a process's first prefetch has the new layout", async () => {
  const label = await saveFooter(world.stored)
  const server = await startFresh({ START: 'early' })
  onTestFinished(server.stop)
  const headers = {
    RSC: '1',
    'Next-Router-Prefetch': '1',
    'Next-Router-Segment-Prefetch': '/_full',
  }
  const { html } = await server.visit('/categories/never-rendered', { headers })
  expect(html.includes(label)).toBe(true)
})
