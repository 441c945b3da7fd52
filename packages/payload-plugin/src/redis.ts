import { redisAdapter } from '@larder/adapter-redis'
import type { Config } from 'payload'
import { type DropInOptions, dropIn } from './drop-in.ts'

export type { CacheOptions } from './options.ts'

export interface RedisCacheOptions extends DropInOptions {
  /** `{ url }` or `{ client }`, and whatever else `redisAdapter` takes. */
  redis: Parameters<typeof redisAdapter>[0]
}

/**
 * `payloadCache` on Redis, with the options of payloadcms-redis-plugin.
 * @example
 * plugins: [redisCache({ redis: { url: 'redis://localhost:6379' }, collections: true })]
 */
export function redisCache(options: RedisCacheOptions): (config: Config) => Config {
  const { redis, ...shared } = options ?? {}
  return dropIn('redisCache', 'RedisPlugin', shared, () => {
    if (!redis) throw new TypeError('redisCache needs `redis: { url }` or `redis: { client }`.')
    return redisAdapter(redis)
  })
}
