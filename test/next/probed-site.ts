import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSite, SITE } from '../e2e/next-app.ts'
import { freePort } from '../support/free-port.ts'
import { gate } from '../support/gate.ts'
import { startPostgres } from '../support/postgres-server.ts'
import { startRedis } from '../support/redis-server.ts'

const PROBES = fileURLToPath(new URL('./probes', import.meta.url))

/** What the tests add to the example. */
export const PROBE_FILES = {
  'example.config.js': readFileSync(join(SITE, 'next.config.js'), 'utf8'),
  'cache/example-plugins.ts': readFileSync(join(SITE, 'cache/plugins.ts'), 'utf8'),
  ...Object.fromEntries(
    readdirSync(PROBES, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(PROBES, path), readFileSync(path, 'utf8')]),
  ),
}

/**
 * One build on four servers, which share a database. `tagged` has nextPages() alone, `stored` and
 * `second` have the handler too, `second` also caches responses, and `truth` has no cache at all.
 */
export async function startProbedSite(folder: string) {
  const services = await Promise.all([
    startPostgres({ flags: ['-c', 'fsync=off'] }),
    startRedis(),
    startUpstream(),
  ])
  const [postgres, redis, upstream] = services
  const stopServices = () => Promise.all(services.map((service) => service.stop()))
  // The sitemap shows SERVER_URL, so all have the same.
  const port = await freePort()
  const env = {
    DATABASE_URL: postgres.url(),
    REDIS_URL: redis.url,
    UPSTREAM: upstream.url,
    SERVER_URL: `http://127.0.0.1:${port}`,
  }
  const site = await buildSite({ folder, env }).catch(async (error) => {
    await stopServices()
    throw error
  })
  const [tagged, stored, second, truth] = await Promise.all(
    [
      site.start({}, port),
      site.start({ PAGES: 'store' }),
      site.start({ PAGES: 'store', CACHE: 'responses' }),
      site.start({ PAGES: 'off', CACHE: 'off' }),
    ].map(async (server) => withClient(await server)),
  )
  return {
    ...{ site, redis, upstream, tagged, stored, second, truth },
    stop: () => site.remove().then(stopServices),
  }
}

export function withClient(server) {
  let token: Promise<string> | undefined

  async function send(method: string, path: string, data?: object, headers = {}) {
    const response = await fetch(server.url + path, {
      method,
      headers: { 'Content-Type': 'application/json', ...headers },
      body: JSON.stringify(data),
    })
    const text = await response.text()
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`)
    return text && JSON.parse(text)
  }

  async function authorization() {
    const admin = { email: 'admin@example.com', password: 'larder' }
    token ??= send('POST', '/api/users/login', admin).then((answer) => answer.token)
    return { Authorization: `JWT ${await token}` }
  }

  return {
    ...server,
    authorization,
    rest: async (method, path, data?) => send(method, `/api${path}`, data, await authorization()),
    command: (data: object) => send('POST', '/probe/do', data),
    async visit(path: string, init: RequestInit = {}) {
      const response = await follow(server.url + path, init)
      const html = await response.text()
      return {
        html,
        headers: response.headers,
        status: response.status,
        isHit: response.headers.get('x-nextjs-cache') === 'HIT',
        shown: `${response.status} ${visiblePart(html)}`,
        text: /(?:<output>|<meta name="probe" content=")([^<"]+)/.exec(html)?.[1],
      }
    },
  }
}

/** Next 15.4 sends `Location` twice when it renders a page that redirects. */
async function follow(url: string, init: RequestInit) {
  if (init.redirect || init.method) return fetch(url, init)
  const response = await fetch(url, { ...init, redirect: 'manual' })
  const [location] = response.headers.get('location')?.split(', ') ?? []
  return location ? fetch(new URL(location, url), init) : response
}

/** The order of a page's scripts and head differs from one render to the next. */
function visiblePart(html: string) {
  const title = /<title>.*?<\/title>/.exec(html)?.[0]
  const description = /<meta name="description".*?>/.exec(html)?.[0]
  const body = /<header>.*<\/footer>|<urlset.*/s.exec(html)?.[0]
  // A not-found page has its layout in its scripts alone.
  const links = () => [...new Set(html.match(/(?<=\\"href\\":\\")\/(?!_next)[^\\]*/g))].sort()
  return [title, description, body ?? links()].join()
}

/** What the probes fetch: a number that grows, and a gate at which a render waits. */
async function startUpstream() {
  let count = 0
  let closed: ReturnType<typeof gate> | undefined
  const server = createServer(async ({ url }, response) => {
    if (url === '/gate') await closed?.pass()
    response.end(`${++count}`)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    closeGate() {
      closed = gate()
      return closed
    },
    stop: () => server.close().closeAllConnections(),
  }
}
