import { type Adapter, type CacheOptions, createCache } from '@larder/core'
import { Redis } from 'ioredis'
import { expect, onTestFinished, vi } from 'vitest'
import { startFaultProxy } from '../support/fault-proxy.ts'
import { startRedis } from '../support/redis-server.ts'
import { readAndStore } from './read-and-store.ts'

export function eventually<T>(check: () => T | Promise<T>) {
  return vi.waitFor(check, { timeout: 30_000, interval: 10 })
}

/** Keeps the next check for refused writes from falling due. Gives a function that lets time pass. */
export function stopTheClock() {
  let now = performance.now()
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  onTestFinished(() => clock.mockRestore())
  return (ms: number) => {
    now += ms
  }
}

/** Ends a client when the test does. */
export function owned<Client extends { disconnect(): void; on: Redis['on'] }>(client: Client) {
  client.on('error', () => {})
  onTestFinished(() => client.disconnect())
  return client
}

/** A Redis for one test, with a direct connection to it and a proxy that can fail. */
export async function redisForTest(options?: Parameters<typeof startRedis>[0]) {
  const server = await startRedis(options)
  const proxy = await startFaultProxy(server.port)
  onTestFinished(async () => void (await Promise.all([proxy.stop(), server.stop()])))
  return {
    ...server,
    proxy,
    admin: owned(new Redis(server.url, { retryStrategy: () => 20, enableReadyCheck: false })),
  }
}

/** The commands that clients send during `work`, without those that scripts run. */
export async function commandsDuring(admin: Redis, work: () => Promise<unknown>) {
  const monitor = owned(await admin.monitor())
  const seen: string[] = []
  monitor.on('monitor', (_, [name], source) => source !== 'lua' && seen.push(name.toLowerCase()))
  await work()
  await admin.echo('done')
  await eventually(() => expect(seen).toContain('echo'))
  monitor.disconnect()
  return seen.slice(0, seen.indexOf('echo'))
}

export type Server = ReturnType<ReturnType<typeof createSite>['server']>

/** A model database, and application servers that each reach it through a cache. */
export function createSite(shared: Partial<CacheOptions> = {}) {
  const { prefix = `site-${crypto.randomUUID()}` } = shared
  const rows = new Map<string, unknown>()
  const row = (key: string) => rows.get(key) ?? `${key} as it began`
  let writes = 0
  const commit = (key: string) => void rows.set(key, `${key} after write ${++writes}`)

  function server(adapter: Adapter, options: Partial<CacheOptions> = {}, create = createCache) {
    const cache = create({ adapter, prefix, deadlineMs: 20_000, ...shared, ...options })
    onTestFinished(() => cache.close())
    const errors: Error[] = []
    const health: string[] = []
    cache.on('error', ({ error }) => errors.push(error as Error))
    cache.on('outage', () => health.push('outage'))
    cache.on('recovery', () => health.push('recovery'))

    const ask = (key: string) => readAndStore(cache, key, row)

    /** Checks the answer against the database, and says where it came from. */
    async function read(key: string) {
      const { value, from } = await ask(key)
      expect(value).toEqual(row(key))
      return from
    }

    return {
      cache,
      errors,
      health,
      ask,
      read,
      messages: () => errors.map(({ message }) => message).join('\n'),

      /** Reads until there is a hit. One wrong answer on the way fails the test. */
      async warm(...keys: string[]) {
        for (const key of keys) {
          await vi.waitUntil(async () => (await read(key)) === 'cache', {
            timeout: 30_000,
            interval: 10,
          })
        }
      },

      async write(key: string) {
        const hold = await cache.hold(key)
        commit(key)
        await hold.release()
      },
    }
  }

  return { prefix, rows, row, commit, server }
}

export function keysOf(collection: string, count: number) {
  return Array.from({ length: count }, (_, i) => `${collection}:${i}`)
}
