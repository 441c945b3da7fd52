import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { startProbedSite } from './probed-site.ts'
import { testResponses } from './response-cases.ts'
import { testRestarts } from './restart-cases.ts'

const PATHS = [
  ...['/', '/about', '/contact', '/posts', '/posts/page/2', '/posts/page/3', '/sitemap.xml'],
  ...['preserves', 'baking', 'jams', 'pickles', 'breads', 'cakes'].map((s) => `/categories/${s}`),
  ...Array.from({ length: 36 }, (_, i) => `/posts/post-${i + 1}`),
  ...['/posts/moved', '/posts/new', '/posts/draft', '/about-us'],
]

/** Past the second revalidation, after which nothing more is dropped. */
const REPEAT_MS = 2200

const FOLLOWED = ['use-cache', 'remembered', 'remembered-use-cache', 'metadata', 'skipped', 'many']

const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 100 })

/** What every production build of the example must do. `prepare` gives its folder. */
export function testPages(prepare: () => string | Promise<string>) {
  const world = {} as Awaited<ReturnType<typeof startProbedSite>>
  beforeAll(async () => void Object.assign(world, await startProbedSite(await prepare())))
  afterAll(() => world.stop?.())

  let writes = 0
  async function writeText(server) {
    const alt = `Text ${++writes}`
    await server.rest('PATCH', '/media/13', { alt })
    return alt
  }

  const warm = (server, path) =>
    eventually(async () => {
      const page = await server.visit(path)
      expect(page.isHit).toBe(true)
      return page
    })

  describe('a write refreshes the pages that it changed', () => {
    const patch = (path, data) => world.tagged.rest('PATCH', path, data)
    const retitle = (id, title) => ({ collection: 'posts', id, data: { title } })
    const SIGN_IN = "an author's sign-in"
    const WRITES = {
      'an edit': () => patch('/posts/30', { title: 'Edited' }),
      "an author's rename": () => patch('/users/2', { name: 'Renamed' }),
      'a new slug': () => patch('/posts/20', { slug: 'moved' }),
      'a new post': () =>
        world.tagged.rest('POST', '/posts', {
          ...{ title: 'New', slug: 'new', _status: 'published' },
          ...{ categories: [3], authors: [1] },
        }),
      'a delete': () => world.tagged.rest('DELETE', '/posts/10'),
      'an unpublish': () => patch('/posts/25', { _status: 'draft' }),
      'a global': () =>
        world.tagged.rest('POST', '/globals/footer', { navItems: [{ label: 'Up', url: '/' }] }),
      async "a timer's write"() {
        await world.tagged.command({ later: retitle(5, 'From a timer') })
        await eventually(() => expect(world.tagged.output()).toContain('Wrote From a timer'))
      },
      "a script's write": () =>
        world.site.run('write.ts', { WRITE: JSON.stringify(retitle(15, 'From a script')) }),
      'scheduled publishing': () =>
        world.tagged.command({
          schedule: { type: 'publish', doc: { relationTo: 'posts', value: 37 } },
        }),
      async [SIGN_IN]() {
        const post = (path, body, headers = {}) =>
          world.tagged.visit(`/api/users/${path}`, {
            method: 'POST',
            headers: { 'Content-Type': 'application/json', ...headers },
            body: JSON.stringify(body),
          })
        const email = 'author-3@example.com'
        expect((await post('login', { email, password: 'wrong' })).status).toBe(401)
        const { token } = JSON.parse((await post('login', { email, password: 'larder' })).html)
        for (const path of ['refresh-token', 'logout']) {
          expect((await post(path, {}, { Authorization: `JWT ${token}` })).status).toBe(200)
        }
      },
      'the description of a page in the header': () =>
        patch('/pages/1', { meta: { description: 'Described' } }),
      'a post that a redirect leads to': () => patch('/posts/1', { title: 'Led to' }),
    }

    async function crawl(server) {
      const pages = []
      for (let at = 0; at < PATHS.length; at += 4) {
        pages.push(...(await Promise.all(PATHS.slice(at, at + 4).map((p) => server.visit(p)))))
      }
      return pages
    }

    let before: Awaited<ReturnType<typeof crawl>>
    const table = {}
    const totals = { changed: 0, unchanged: 0, tagged: 0, stored: 0 }

    beforeAll(async () => {
      const { tagged, stored, second, truth } = world
      await tagged.authorization()
      await sleep(REPEAT_MS)
      // A server shares pages once it knows its database, which takes one render.
      await second.visit('/')
      before = await crawl(truth)
      await Promise.all([crawl(tagged), crawl(stored)])
    })

    test('pages are static, and are what Next.js renders without a cache', async () => {
      for (const server of [world.tagged, world.stored, world.second]) {
        const pages = await crawl(server)
        expect(PATHS.filter((_, i) => !pages[i].isHit)).toEqual([])
        expect(pages.map(({ shown }) => shown)).toEqual(before.map(({ shown }) => shown))
      }
    })

    test.each(Object.keys(WRITES))('%s leaves no page old', async (name) => {
      await WRITES[name]()
      const repeated = sleep(REPEAT_MS)
      const after = await crawl(world.truth)
      const unchanged = after.map(({ shown }, i) => shown === before[i].shown)
      before = after
      expect(unchanged.includes(false)).toBe(name !== SIGN_IN)
      await repeated

      const same = unchanged.filter(Boolean).length
      const row = { changed: PATHS.length - same, unchanged: same }
      for (const mode of ['tagged', 'stored']) {
        const pages = await crawl(world[mode])
        expect(PATHS.filter((_, i) => pages[i].shown !== after[i].shown)).toEqual([])
        row[mode] = PATHS.filter((_, i) => unchanged[i] && !pages[i].isHit).length
      }
      const shared = await crawl(world.second)
      expect(PATHS.filter((_, i) => shared[i].shown !== after[i].shown)).toEqual([])
      table[name] = row
      for (const column in totals) totals[column] += row[column]
    })

    test('at most 5% of the unchanged pages were rendered again', () => {
      console.table({ ...table, all: totals })
      expect(totals.tagged / totals.unchanged).toBeLessThanOrEqual(0.05)
      expect(totals.stored / totals.unchanged).toBeLessThanOrEqual(0.05)
    })

    test.each([
      [SIGN_IN, 0],
      ['the description of a page in the header', 1],
      ['a post that a redirect leads to', 5],
    ])('%s renders only the pages that it changed', (name, changed) => {
      expect(table[name]).toMatchObject({ changed, tagged: 0, stored: 0 })
    })

    test('a draft shows in draft mode, and leaves published pages alone', async () => {
      const { tagged, stored } = world
      await patch('/posts/3?draft=true', { title: 'Unfinished' })
      for (const server of [tagged, stored]) {
        const pages = await crawl(server)
        expect(PATHS.filter((_, i) => !pages[i].isHit)).toEqual([])
        const entry = await server.visit('/next/preview?path=/posts/post-3', {
          headers: await tagged.authorization(),
          redirect: 'manual',
        })
        const headers = { Cookie: entry.headers.get('set-cookie').split(';')[0] }
        expect((await server.visit('/posts/post-3', { headers })).html).toContain('Unfinished')
        expect((await server.visit('/posts/post-3')).html).not.toContain('Unfinished')
      }
    })
  })

  describe.each([
    ['with tags', 'tagged', 'tagged'],
    ['with the handler, for a write on another server', 'stored', 'second'],
  ])('%s', (_, readerName, writerName) => {
    const reader = () => world[readerName]
    const writer = () => world[writerName]

    test.each(FOLLOWED)('%s is followed', async (kind) => {
      await warm(reader(), `/probe/${kind}`)
      const text = await writeText(writer())
      expect((await reader().visit(`/probe/${kind}`)).text).toBe(text)
    })

    test("a dynamic page's 'use cache' sees a write in a render, and a server action", async () => {
      const { html } = await reader().visit('/probe/form')
      expect((await writer().visit('/probe/form?write=In+a+render')).status).toBe(200)
      expect((await reader().visit('/probe/form')).text).toBe('In a render')

      const body = new FormData()
      body.set(/name="(\$ACTION_ID_\w+)"/.exec(html)[1], '')
      body.set('text', 'By action')
      expect((await writer().visit('/probe/form', { method: 'POST', body })).text).toBe('By action')
      expect((await reader().visit('/probe/use-cache')).text).toBe('By action')
    })

    test.each([
      ['a render', '/probe/gated', 0],
      ['a render that outlasts the second revalidation', '/probe/gated', REPEAT_MS],
      ["such a render that has 'use cache'", '/probe/gated-use-cache', REPEAT_MS],
    ])('a write during %s does not leave the old page', async (_, path, lingerMs) => {
      const old = await writeText(writer())
      const { reached, open } = world.upstream.closeGate()
      const overtaken = reader().visit(path)
      await reached
      const text = await writeText(writer())
      await sleep(lingerMs)
      open()
      expect((await overtaken).text).toBe(old)
      expect((await reader().visit(path)).text).toBe(text)
    })

    test('visitors get no tags or stamps', async () => {
      await writeText(writer())
      for (const path of ['/probe/use-cache', '/probe/use-cache', '/sitemap.xml', '/posts/none']) {
        const { headers, html } = await reader().visit(path)
        expect(JSON.stringify([...headers]) + html).not.toMatch(/larder[@-]s|larder@|cache-tags/)
      }
    })

    test('one warning says that unstable_cache is not followed', async () => {
      await reader().visit('/probe/unstable-cache')
      await eventually(() =>
        expect(
          reader()
            .output()
            .match(/inside unstable_c/g),
        ).toHaveLength(1),
      )
    })
  })

  test('a page that read more has at most 128 tags', () => {
    const meta = ['many.meta', 'many#larder.meta']
      .map((name) => join(world.site.folder, '.next/server/app/probe', name))
      .find((path) => existsSync(path))
    const tags = JSON.parse(readFileSync(meta, 'utf8')).headers['x-next-cache-tags'].split(',')
    expect(tags.length).toBeLessThanOrEqual(128)
  })

  test('the route refuses a call that is not signed', async () => {
    const { status } = await world.tagged.visit('/api/larder/pages', { method: 'POST', body: '[]' })
    expect(status).toBe(401)
  })

  describe('the handler', () => {
    const textOf = async (server, kind) => (await server.visit(`/probe/${kind}`)).text

    test("shares fetched responses, and drops them by the app's tag on every server", async () => {
      const { stored, second } = world
      const first = (await warm(stored, '/probe/fetched')).text
      expect(await textOf(second, 'fetched-too')).toBe(first)
      await second.command({ tag: 'own' })
      await eventually(async () => expect(await textOf(stored, 'fetched')).not.toBe(first))
    })

    test('renders and fetches again for revalidatePath, and for that path alone', async () => {
      const { stored, second } = world
      const first = (await warm(stored, '/probe/fetched')).text
      await warm(stored, '/probe/fetched-too')
      await second.command({ path: '/probe/fetched' })
      await eventually(async () => expect(await textOf(stored, 'fetched')).not.toBe(first))
      expect((await stored.visit('/probe/fetched-too')).isHit).toBe(true)
    })

    test('revalidates by time', async () => {
      const first = await textOf(world.stored, 'timed')
      await eventually(async () => expect(await textOf(world.second, 'timed')).not.toBe(first))
    })

    test("gives another server's page its lifetime", async () => {
      await warm(world.stored, '/posts/nowhere')
      await sleep(1100)
      const { isHit, headers } = await world.second.visit('/posts/nowhere')
      expect([isHit, headers.get('cache-control')]).toEqual([true, 's-maxage=31536000'])
    })
  })

  describe('responses', () => testResponses(world))

  return {
    testFixedParams: () =>
      test.each(['tagged', 'stored'])('dynamicParams = false is followed: %s', async (mode) => {
        await warm(world[mode], '/probe/fixed/one')
        const text = await writeText(world[mode])
        expect((await world[mode].visit('/probe/fixed/one')).text).toBe(text)
        expect(world[mode].output()).not.toContain('dynamicParams')
      }),
    testFixedParamsWarning: () =>
      test.each(['tagged', 'stored'])('dynamicParams = false gets a warning: %s', (mode) => {
        expect(world[mode].output().match(/out of \/probe\/fixed\/\[id]/g)).toHaveLength(1)
      }),
    testRestarts: () => testRestarts(world),
    testOutage: () =>
      test('with the store down, pages are rendered and served', async () => {
        const { redis, stored } = world
        await warm(stored, '/probe/use-cache')
        await redis.stop()
        const text = await writeText(stored)
        const page = await stored.visit('/probe/use-cache')
        expect(page).toMatchObject({ status: 200, text: expect.stringContaining(text) })
        expect((await stored.visit('/posts/post-34')).shown).toContain('Post 34')
      }),
  }
}
