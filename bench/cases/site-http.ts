import { match, strictEqual } from 'node:assert'
import { buildSite, copySite } from '../../test/e2e/next-app.ts'
import { type Route, type Servers, withServers } from '../fixtures/servers.ts'
import {
  type Call,
  content,
  DYNAMIC_PAGES,
  LISTS,
  POSTS,
  QUERIES,
} from '../fixtures/site-requests.ts'
import { BUSY, type Contender, raceRates, send } from '../load.ts'
import { atLeast, atMost, type Result, toRows } from '../result.ts'
import { HANDLER_FILES, staticPages } from '../static-pages.ts'

const NONE = 'No cache'
const QUERY_CACHE = 'Larder, queries'
const RESPONSE_CACHE = 'Larder, responses'
const STORED = 'A route that returns stored bytes'

/** `target` is how many times as fast as no cache a cached response should be. */
const REQUESTS = [
  { column: 'ten posts', calls: LISTS, target: 10 },
  { column: 'one post', calls: POSTS, target: 5 },
  { column: 'a GraphQL query', calls: QUERIES, target: 20 },
  { column: 'a dynamic page', calls: DYNAMIC_PAGES },
]

/** The least that Next.js can do for a request: the bytes are in its memory, and nothing is checked. */
const STORED_ROUTE = `
const stored = new Map()
export async function PUT(request) {
  stored.set(request.url, new Uint8Array(await request.arrayBuffer()))
  return new Response()
}
export function GET(request) {
  return new Response(stored.get(request.url), { headers: { 'Content-Type': 'application/json' } })
}
export async function POST(request) {
  await request.text()
  return GET(request)
}`

type Site = Awaited<ReturnType<typeof buildSite>>
type Urls = Record<typeof NONE | typeof QUERY_CACHE | typeof RESPONSE_CACHE, string>

/** Runs `use` with three servers of the one build. */
async function withSites(site: Site, route: Route, use: (urls: Urls) => Promise<Result[]>) {
  const start = (CACHE: string) =>
    site.start({
      CACHE,
      CACHE_PREFIX: CACHE,
      DATABASE_URL: route.postgresUrl,
      REDIS_URL: route.redisUrl,
    })
  const servers = await Promise.all([start('off'), start('queries'), start('responses')])
  const [none, queries, responses] = servers
  const results = await use({
    [NONE]: none.url,
    [QUERY_CACHE]: queries.url,
    [RESPONSE_CACHE]: responses.url,
  })
  await Promise.all(servers.map((server) => server.stop()))
  return results
}

/** Warms the caches, and proves that they answer as the server without one does. */
async function contendersFor(urls: Urls, calls: Call[]): Promise<Record<string, Contender>> {
  const isApi = calls !== DYNAMIC_PAGES
  const chosen = Object.entries(urls).filter(([name]) => isApi || name !== RESPONSE_CACHE)
  for (const call of calls) {
    const expected = content((await send(urls[NONE], call)).text())
    match(expected, /Author \d/)
    for (const [name, url] of chosen) {
      // A server's very first response can have a key of its own, so the second may miss too.
      await send(url, call)
      await send(url, call)
      const { headers, text } = await send(url, call)
      strictEqual(content(text()), expected, `${name} answers ${call.path} wrongly`)
      if (name === RESPONSE_CACHE) match(`${headers['cache-status']}`, /\bhit\b/)
    }
  }
  return Object.fromEntries(chosen.map(([name, url]) => [name, { url, calls }]))
}

async function storeAnswers(url: string, calls: Call[]): Promise<Contender> {
  const stored = calls.map((call, i) => ({ ...call, path: `/stored?${i}` }))
  for (const [i, call] of calls.entries()) {
    const body = (await send(url, call)).text()
    await send(url, { path: `/stored?${i}`, body }, 'PUT')
    strictEqual((await send(url, stored[i] as Call)).text(), body)
  }
  return { url, calls: stored }
}

async function throughput(urls: Urls): Promise<Result[]> {
  const results: Result[] = []
  for (const { column, calls, target } of REQUESTS) {
    const contenders = await contendersFor(urls, calls)
    if (target) contenders[STORED] = await storeAnswers(urls[NONE], calls)
    const rates = await raceRates(contenders, BUSY)
    const against = (name: string) => Number(rates[RESPONSE_CACHE]) / Number(rates[name])
    results.push({
      title: 'Answers a second over HTTP',
      column,
      unit: '/s',
      rows: toRows(rates),
      baseline: NONE,
      charted: calls === LISTS || calls === QUERIES,
      targets: target
        ? [
            atLeast('times as fast as no cache: responses', against(NONE), target),
            atLeast("per cent of the stored bytes' rate", 100 * against(STORED), 80),
          ]
        : [],
    })
  }
  return results
}

async function latency(urls: Urls, far: Servers['far']): Promise<Result[]> {
  const results: Result[] = []
  for (const { column, calls } of REQUESTS) {
    const contenders = await contendersFor(urls, calls)
    const rates = await raceRates(contenders, { connections: 1, warmUpMs: 1000, roundMs: 150 })
    const counts: Record<string, number> = {}
    for (const [name, { url }] of Object.entries(contenders)) {
      const before = await far.statements()
      for (const call of calls) await send(url, call)
      counts[name] = ((await far.statements()) - before) / calls.length
    }
    const { [NONE]: _, ...cached } = counts
    results.push(
      {
        title: 'Time for one answer, with Redis and Postgres 1 ms away',
        column,
        unit: 'ns',
        rows: toRows(rates).map(({ name, value }) => ({ name, value: 1e9 / value })),
        baseline: NONE,
        targets: [],
      },
      {
        title: 'SQL statements for a warm anonymous request',
        column,
        unit: 'count',
        rows: toRows(counts),
        targets: [atMost('statements with a cache', Math.max(...Object.values(cached)), 0)],
      },
    )
  }
  return results
}

export default function siteHttp(): Promise<Result[]> {
  return withServers(async ({ near, far }) => {
    const files = { 'app/stored/route.js': STORED_ROUTE, ...HANDLER_FILES }
    const folder = copySite({ admin: false, files })
    // A server's own URL would be in each image's, and the answers are compared.
    const env = { DATABASE_URL: near.postgresUrl, PAGES: 'off', SERVER_URL: '' }
    const site = await buildSite({ folder, posts: 300, env })
    try {
      return [
        ...(await withSites(site, near, throughput)),
        await staticPages(site, near),
        ...(await withSites(site, far, (urls) => latency(urls, far))),
      ]
    } finally {
      await site.remove()
    }
  })
}
