import { kvAdapter } from '@larder/adapter-kv'
import type { Config } from 'payload'
import { type DropInOptions, dropIn } from './drop-in.ts'

export type { CacheOptions } from './options.ts'

export type CloudflareKVCacheOptions = DropInOptions & Parameters<typeof kvAdapter>[0]

/**
 * `payloadCache` on Workers KV, with the options of payloadcms-cloudflare-kv-plugin.
 * @example
 * plugins: [cloudflareKVCache({ kv: env.CACHE, collections: { posts: true } })]
 */
export function cloudflareKVCache(options: CloudflareKVCacheOptions): (config: Config) => Config {
  const { kv, waitUntil, cacheTtl, ...shared } = options ?? {}
  return dropIn('cloudflareKVCache', 'CloudflareKVPlugin', shared, () =>
    kvAdapter({ kv, waitUntil, cacheTtl }),
  )
}
