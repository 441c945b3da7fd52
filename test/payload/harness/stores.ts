import { memoryAdapter } from '@larder/adapter-memory'
import { redisAdapter } from '@larder/adapter-redis'
import { startRedis } from '../../support/redis-server.ts'

export const memory = () => ({ adapter: memoryAdapter(), stop() {} })

export async function redis(options = {}) {
  const server = await startRedis()
  return { ...server, adapter: redisAdapter({ url: server.url, ...options }) }
}

/** The same adapter, with a list of the calls that its stores get. */
export function recording(inner = memoryAdapter()) {
  const calls = []
  const open = (context) =>
    new Proxy(inner.open(context), {
      get: (store, method) =>
        store[method] &&
        ((...args) => {
          const call = { method, args, isAnswered: false }
          const settle = () => Object.assign(call, { isAnswered: true })
          calls.push(call)
          const answer = store[method](...args)
          Promise.resolve(answer).then(settle, settle)
          return answer
        }),
    })
  return { adapter: { ...inner, open }, calls }
}
