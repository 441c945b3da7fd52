import { getCache, payloadCache } from '@larder/payload-plugin'
import { nextPages } from '@larder/payload-plugin/next'
import { unstable_cache } from 'next/cache.js'
import { cachePlugins as examplePlugins } from './example-plugins.ts'

export { cache } from './example-plugins.ts'

/** What a hook can do in the ways that only Next.js offers. The URL chooses one. */
const READS = {
  header: async (next) => (await next.headers()).get('x-shop'),
  cookie: async (next) => (await next.cookies()).get('shop')?.value,
  'request cookie': (_, req) => req.cookies.get('shop')?.value,
  'all cookies': async (next) => (await next.cookies()).toString(),
  'all headers': async (next) => Object.fromEntries(await next.headers())['x-shop'],
  'set cookie': async (next) => void (await next.cookies()).set('visit', '1'),
  'data cache': () => unstable_cache(async () => 'kept')(),
  'draft mode': async (next) => String((await next.draftMode()).isEnabled),
  'enable draft mode': async (next) => (await next.draftMode()).enable(),
}

async function probe({ doc, req }) {
  const read = READS[req.searchParams.get('read')]
  return read ? { ...doc, title: (await read(await import('next/headers'), req)) ?? 'none' } : doc
}

let verified: Set<string> | undefined

/** Tells how many different responses `verify` has checked since this was first asked. */
function countVerified({ payload }) {
  if (!verified) {
    verified = new Set()
    getCache(payload).on('verify', ({ key, derived }) => derived && verified.add(key))
  }
  return Response.json(verified.size, { headers: { 'cache-control': 'no-store' } })
}

function withProbe(config) {
  const endpoint = { path: '/probe-verified', method: 'get', handler: countVerified }
  config.endpoints = [...(config.endpoints ?? []), endpoint]
  const categories = config.collections.find(({ slug }) => slug === 'categories')
  categories.hooks = { ...categories.hooks, afterRead: [probe] }
  return config
}

const behindCloudflare = () =>
  payloadCache({
    collections: true,
    responses: { cdn: { tagHeader: 'Cache-Tag' } },
    onInvalidate() {},
  })

export function cachePlugins() {
  if (process.env.PROBE_DISABLED) return [nextPages(), payloadCache({ disabled: true })]
  return process.env.PROBE_CDN ? [behindCloudflare()] : [withProbe, ...examplePlugins()]
}
