import { env, waitUntil } from 'cloudflare:workers'
import { payloadCache } from '@larder/payload-plugin'
import { cacheGraphQL } from '@larder/payload-plugin/graphql'
import { cloudflareKVCache } from '@larder/payload-plugin/kv'
import { getPayload, handleEndpoints } from 'payload'
import { siteConfig } from '../kv/workers/site.ts'
import { POST } from '../node_modules/@payloadcms/next/dist/routes/graphql/handler.js'

let statements = 0
const background = []

const db = { client: { binding: env.DB }, push: false, logger: { logQuery: () => statements++ } }
const options = { collections: true, responses: true, deadlineMs: 30_000 }

function keepAlive(work) {
  background.push(work)
  waitUntil(work)
}

/** Copying the headers is native code in workerd, and must be seen all the same. */
function shopOf({ headers, searchParams }) {
  if (searchParams.has('list')) return Object.fromEntries(new Headers(headers))['x-shop']
  return (searchParams.has('copy') ? new Headers(headers) : headers).get('x-shop') ?? ''
}

function withRules(config) {
  const [authors, posts] = config.collections
  authors.access = { read: () => true }
  posts.access = { read: ({ req }) => ({ slug: { equals: shopOf(req) } }) }
  return config
}

/** GraphQL always uses the instance with the key `default`. */
const configs = {
  uncached: siteConfig(db, [withRules]),
  memory: siteConfig(db, [withRules, payloadCache(options)]),
  default: siteConfig(db, [
    withRules,
    cloudflareKVCache({ kv: env.CACHE, waitUntil: keepAlive, ...options }),
  ]),
}

async function answer(request, key) {
  const config = configs[key]
  const { pathname } = new URL(request.url)
  if (pathname === '/api/graphql') return cacheGraphQL(config, POST(config))(request)
  if (pathname !== '/local')
    return handleEndpoints({ config, request, payloadInstanceCacheKey: key })
  const { method, args } = await request.json()
  return Response.json(await (await getPayload({ config, key }))[method](args))
}

export default {
  async fetch(request) {
    const before = statements
    const response = await answer(request, request.headers.get('x-site'))
    while (background.length > 0) await background.pop()
    response.headers.set('x-statements', `${statements - before}`)
    return response
  },
}
