import * as z from 'zod/mini'
import { parseOptions } from '../options/parse-options.ts'
import { option } from '../options/schemas.ts'
import type { Adapter } from '../store/contract.ts'
import type { StorageClass } from './tracker.ts'

/** Every number may also be given as text, as an environment variable holds it. */
export interface CacheOptions {
  adapter: Adapter
  /** Seconds that an entry is kept; 0 turns caching off. Default 300. */
  ttl?: number | string | undefined
  /** Seconds past its `ttl` in which an entry is served while it reloads. Default 0. */
  staleWhileRevalidate?: number | string | undefined
  /** Seconds past its `ttl` in which an entry is served if its loader throws. Default 0. */
  staleIfError?: number | string | undefined
  /**
   * Put in front of every key that Larder writes. Caches with the same prefix share their entries.
   * Default `larder`.
   */
  prefix?: string | undefined
  /**
   * Names the shape of your data. Caches of different versions share no entries, and a write
   * through one invalidates all that the other holds, since it cannot know what that depends on.
   */
  version?: string | undefined
  /**
   * With `collection`, any invalidation drops every key of the same first segment, and entries
   * need fewer stamps. Caches that share a prefix must agree on it. Default `key`.
   */
  grain?: 'key' | 'collection' | undefined
  /** Lets one process load a missing key while the others wait for it. Default `false`. */
  lock?: boolean | undefined
  /** How long a call waits for a store that sends nothing. The adapter sets the default. */
  deadlineMs?: number | string | undefined
  /** How long a hold lasts if nobody releases it. Default 5000. */
  holdMs?: number | string | undefined
  /** How long callers wait for a shared load before one of them loads too. Default 3000. */
  patienceMs?: number | string | undefined
  /** A value that takes more memory than this is returned but not stored. Default 16 MiB. */
  maxValueBytes?: number | string | undefined
  /**
   * The most heap for the L1: decoded entries that stay in this process, so that a hit on Redis
   * fetches only their stamps. Default 32 MiB.
   */
  maxKeptBytes?: number | string | undefined
  /**
   * The share of hits, from 0 to 1, that are loaded again in the background and compared with what
   * was served. Default 0.
   */
  verify?: number | string | undefined
}

/** What an integration can tell a cache about the place where it runs. */
export interface HostOptions {
  /** Caches that give different scopes share their invalidations, and none of their entries. */
  scope?(): string
  /** Pass this on a runtime that offers it only as an import. */
  readonly AsyncLocalStorage?: StorageClass
}

const schema = option.object({
  adapter: option.adapter(),
  ttl: z._default(option.seconds(), 300),
  staleWhileRevalidate: z._default(option.seconds(), 0),
  staleIfError: z._default(option.seconds(), 0),
  prefix: z._default(option.prefix(), 'larder'),
  version: z.optional(option.text()),
  grain: z._default(z.enum(['key', 'collection'], "expected 'key' or 'collection'"), 'key'),
  lock: z._default(option.flag(), false),
  deadlineMs: z.optional(option.milliseconds()),
  holdMs: z._default(option.milliseconds(), 5000),
  patienceMs: z._default(option.milliseconds(), 3000),
  maxValueBytes: z._default(option.count(), 16 * 1024 * 1024),
  maxKeptBytes: z._default(option.bytes(), 32 * 1024 * 1024),
  verify: z._default(option.share(), 0),
})

export type Settings = z.output<typeof schema>

export function toSettings(options: CacheOptions): Settings {
  const settings = parseOptions('createCache', schema, options)
  settings.adapter.check?.()
  return settings
}
