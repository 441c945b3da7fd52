import {
  type Adapter,
  type Store,
  type StoreContext,
  serverlessPlatform,
} from '@larder/core/adapter'
import { parseOptions } from '@larder/core/options'
import { compress, decompress } from './ioredis/compression.ts'
import { isUpstash, type RedisConnection } from './ioredis/connection.ts'
import { openFeed } from './ioredis/feed.ts'
import { connect, connectToCluster } from './ioredis/own-connection.ts'
import { followRedirects } from './ioredis/redirects.ts'
import { Sharding } from './ioredis/sharding.ts'
import { ioredisWire } from './ioredis/wire.ts'
import { openTier } from './local/tier.ts'
import { namesFor } from './names.ts'
import { type RedisAdapterOptions, requireUrl, schema } from './options.ts'
import { openStore } from './store.ts'

export type { RedisAdapterOptions }

/**
 * Keeps entries in Redis, where every server sees every invalidation. A `url` is connected on first
 * use and closed with the cache.
 * @example const cache = createCache({ adapter: redisAdapter({ url: process.env.REDIS_URL }) })
 */
export function redisAdapter(options: RedisAdapterOptions): Adapter {
  const { url, tls, client, local, waitUntil } = parseOptions('redisAdapter', schema, options)
  const sharding = new Sharding()
  const onUpstash = isUpstash(client ?? url)
  // On Upstash a script goes to the primary region and locks the database, which a hit must not do.
  const storeOptions = { claimsOnRead: !onUpstash || local !== undefined, compress, decompress }

  function openOn(connection: RedisConnection, context: StoreContext): Store {
    const names = namesFor(context.prefix, connection.client.options.keyPrefix?.toString())
    const openRemote = (inner: StoreContext) =>
      openStore(ioredisWire(connection, sharding, names, inner), inner, storeOptions)
    if (!local) return openRemote(context)

    const { report } = context
    const feed = { channel: names.channel, maxStaleMs: local.maxStaleMs, billed: onUpstash, report }
    return openTier(
      { ...local, openRemote, openFeed: (listener) => openFeed(connection.client, feed, listener) },
      context,
    )
  }

  function open(context: StoreContext): Store {
    if (client) return openOn({ client }, context)
    const address = requireUrl(url)
    const openCluster = () => openOn(connectToCluster(address, tls), context)
    if (sharding.redirects) return openCluster()
    return followRedirects(openOn(connect(address, tls), context), sharding, openCluster)
  }

  return {
    name: 'redis',
    get consistency() {
      return sharding.sharded ? 'per-key' : 'atomic'
    },
    bounded: local !== undefined || onUpstash,
    // A process that keeps running needs no help to store an entry after it has answered.
    waitUntil: waitUntil ?? (serverlessPlatform() ? undefined : () => {}),
    check: () => void (client ?? requireUrl(url)),
    open,
  }
}
