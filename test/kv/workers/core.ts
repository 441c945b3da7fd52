import { env, waitUntil } from 'cloudflare:workers'
import { kvAdapter } from '@larder/adapter-kv'
import { memoryAdapter } from '@larder/adapter-memory'
import { createCache } from '@larder/core'
import { simulateKV } from '../../support/simulated-kv.ts'

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
const build = (prefix, adapter, options = {}) =>
  createCache({ adapter, prefix, deadlineMs: 30_000, ...options })

/** Real KV, whose puts wait while their name holds the text in `blocking`. */
const gated = {
  blocking: '',
  reached: false,
  get: (name, options) => env.CACHE.get(name, options),
  delete: (name) => env.CACHE.delete(name),
  async put(name, value, options) {
    while (gated.blocking && name.includes(gated.blocking)) {
      gated.reached = true
      await sleep(10)
    }
    return env.CACHE.put(name, value, options)
  },
}

const limited = simulateKV()
const limitedBinding = limited.location().isolate()

const inGlobalScope = {
  memory: build('memory', memoryAdapter(), { patienceMs: 100 }),
  awaited: build('awaited', kvAdapter({ kv: gated }), { patienceMs: 100 }),
  deferred: build('deferred', kvAdapter({ kv: gated, waitUntil }), { patienceMs: 30_000 }),
}

const perRequest = {
  own: (env, ctx) =>
    build('own', kvAdapter({ kv: env.CACHE, waitUntil: (work) => ctx.waitUntil(work) })),
  limited: () => build('limited', kvAdapter({ kv: limitedBinding, waitUntil })),
  elsewhere: () => build('limited', kvAdapter({ kv: limited.location().isolate() })),
}

const actions = {
  read: (cache, { key, value, ttl }) => cache.getOrSet(key, () => value, { ttl }),
  get: (cache, { key }) => cache.get(key),
  invalidate: (cache, { key }) => cache.invalidate(key),
  block(_cache, { name }) {
    gated.blocking = name
  },

  /** Starts a load and answers as soon as it has begun. */
  abandonLoad: (cache, { key, ms }) =>
    new Promise<void>((begun) => {
      cache.getOrSet(key, () => {
        begun()
        return sleep(ms).then(() => 'abandoned')
      })
    }),

  /** Starts a read and answers while it creates its stamps. */
  async abandonPut(cache, { key }) {
    gated.blocking = key
    gated.reached = false
    cache.getOrSet(key, () => 'abandoned')
    while (!gated.reached) await sleep(10)
  },
}

export default {
  async fetch(request, env, ctx) {
    const { cache, action, ...args } = await request.json()
    const chosen = inGlobalScope[cache] ?? perRequest[cache]?.(env, ctx)
    return Response.json((await actions[action](chosen, args)) ?? null)
  },
}
