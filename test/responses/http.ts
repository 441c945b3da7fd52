import { AsyncLocalStorage } from 'node:async_hooks'
import { realpathSync } from 'node:fs'
import { cacheGraphQL } from '@larder/payload-plugin/graphql'
import { configToSchema } from '@payloadcms/graphql'
import { handleEndpoints } from 'payload'

// The package's own entry needs a bundler, for the admin panel's styles.
const routes = realpathSync(
  new URL('../node_modules/@payloadcms/next/dist/routes', import.meta.url),
)
const { POST } = await import(`${routes}/graphql/handler.js`)

export const GRAPHQL_POST = POST

// Payload keeps one instance and one GraphQL schema for a process. Here each call names its own.
const addressed = new AsyncLocalStorage()
const schemas = new WeakMap()
globalThis._payload.get = () => ({ payload: addressed.getStore(), initializedCrons: true })
Object.defineProperty(globalThis._payload_graphql, 'graphql', {
  get() {
    const payload = addressed.getStore()
    if (!schemas.has(payload)) schemas.set(payload, configToSchema(payload.config))
    return schemas.get(payload)
  },
})

/** What an app's two route files do with a request. */
export function route(payload, request, graphql = GRAPHQL_POST(payload.config)) {
  const { config } = payload
  return addressed.run(payload, () => {
    if (!request.url.includes('/api/graphql')) return handleEndpoints({ config, request })
    return (config.custom?.larder ? cacheGraphQL(config, graphql) : graphql)(request)
  })
}

export const get = (path, headers = {}, more = {}) => ({ path, headers, ...more })

export const post = (path, data, headers = {}) =>
  get(
    path,
    { 'content-type': 'application/json', ...headers },
    { method: 'POST', body: JSON.stringify(data) },
  )

export const query = (source, headers = {}, more = {}) =>
  post('graphql', { query: source, ...more }, headers)

export const toRequest = ({ path, host = 'shop.example', ...init }) =>
  new Request(`http://${host}/api/${path}`, init)

/** The response as a client gets it, with Larder's two headers apart from the rest. */
export async function toReply(response) {
  const { etag, 'cache-status': cacheStatus } = Object.fromEntries(response.headers)
  const headers = [...response.headers].filter(([name]) => !/^(etag|cache-status)$/.test(name))
  const sent = { status: response.status, headers, body: await response.text() }
  return { sent, etag, cacheStatus, header: (name) => response.headers.get(name) }
}

/** `serve` stands for the app's own code around Payload's routes. */
export async function ask(payload, { serve = (request, next) => next(request), ...question }) {
  return toReply(await serve(toRequest(question), (request) => route(payload, request)))
}
