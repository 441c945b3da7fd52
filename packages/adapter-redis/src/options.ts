import type { ConnectionOptions } from 'node:tls'
import type { Adapter } from '@larder/core/adapter'
import { option } from '@larder/core/options'
import * as z from 'zod/mini'
import type { RedisClient } from './ioredis/connection.ts'

/** A `Redis` or a `Cluster` from ioredis 5 or 6. */
interface IoredisClient {
  readonly isCluster: boolean
  readonly status: string
  duplicate(): unknown
}

export type RedisAdapterOptions = (
  | {
      /** `redis://` or, for TLS, `rediss://`. Checked at start-up, so it may come from `process.env`. */
      url: string | undefined
      /** Node's TLS options for a `rediss://` URL, such as `ca`. A `redis://` URL ignores them. */
      tls?: ConnectionOptions | undefined
      client?: undefined
    }
  | {
      /** Your own client, as Sentinel needs. Larder never closes it. */
      client: IoredisClient
      url?: undefined
      tls?: undefined
    }
) & {
  /** Answers hits from this process's memory, with no round trip. Default `false`. */
  local?:
    | boolean
    | {
        /** The most heap that the local copies take. Default 64 MiB. */
        maxBytes?: number | string | undefined
        /** The longest that another server's write can go unseen. Default 1000. */
        maxStaleMs?: number | string | undefined
      }
    | undefined
  /** A serverless platform's `waitUntil`. Without it, a miss there waits until its entry is stored. */
  waitUntil?: Adapter['waitUntil']
}

const local = option.object({
  maxBytes: z._default(option.count(), 64 * 1024 * 1024),
  maxStaleMs: z._default(option.milliseconds(), 1000),
})

export const schema = option
  .object({
    url: z.optional(
      z.custom<string>(
        (url) => url === '' || isRedisUrl(url),
        'expected redis://[user:password@]host[:port][/database] or rediss://…, with special characters in the password percent-encoded',
      ),
    ),
    tls: z.optional(
      z.custom<ConnectionOptions>(
        (tls) => typeof tls === 'object' && tls !== null && !Array.isArray(tls),
        "expected an object of Node's TLS options, such as { ca }",
      ),
    ),
    client: z.optional(
      z.custom<RedisClient>(isIoredis, 'expected a Redis or a Cluster from ioredis 5 or 6'),
    ),
    local: z.pipe(
      z.transform((given: unknown) => (given === true ? {} : given === false ? undefined : given)),
      z.optional(local),
    ),
    waitUntil: z.optional(option.callback<NonNullable<Adapter['waitUntil']>>()),
  })
  .check(
    z.refine(({ url, client }) => url === undefined || client === undefined, {
      error: 'Pass url or client, not both.',
    }),
    z.refine(({ tls, client }) => tls === undefined || client === undefined, {
      path: ['tls'],
      error: 'goes with url. Give a client its TLS options when you create it.',
    }),
  )

/** Checked apart from the rest, because a build may load the config without its variables. */
export function requireUrl(url: string | undefined): string {
  if (url) return url
  throw new TypeError(
    'Invalid options for redisAdapter. url: expected a Redis URL or else a client, and got neither. Is its variable set?',
  )
}

function isRedisUrl(url: unknown): boolean {
  if (typeof url !== 'string' || !/^rediss?:\/\/[^/]/.test(url)) return false
  try {
    const { username, password, pathname, hash } = new URL(url)
    decodeURIComponent(username + password)
    return /^\/?\d*$/.test(pathname) && hash === ''
  } catch {
    return false
  }
}

function isIoredis(client: unknown): boolean {
  const { evalsha, status } = Object(client) as Partial<RedisClient>
  return typeof evalsha === 'function' && typeof status === 'string'
}
