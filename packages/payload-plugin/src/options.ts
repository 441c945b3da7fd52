import { memoryAdapter } from '@larder/adapter-memory'
import type { Adapter, CacheOptions as CoreOptions } from '@larder/core'
import { kindOf } from '@larder/core/integration'
import { option, parseOptions } from '@larder/core/options'
import type { CollectionSlug, Config, GlobalSlug, Payload, PayloadRequest } from 'payload'
import * as z from 'zod/mini'
import { type ResponseOptions, responseSchema } from './response-options.ts'

declare module 'payload' {
  interface RequestContext {
    /** Merged over the options of the collection or global that is read. */
    cache?: CacheOptions
  }
}

/** Times are in seconds, as numbers or as text. */
export interface CacheOptions {
  /** A name to purge the entry by. It does not decide a hit: the whole query does. */
  key?: string | undefined
  /** Reads from the database. Writes invalidate all the same. */
  skip?: boolean | undefined
  /** Tags to purge by. Those of the defaults, the collection and the request add up. */
  tags?: string[] | undefined
  /** 0 means do not cache. Default 300. */
  ttl?: number | string | undefined
  /** How long past `ttl` an entry is served while it reloads. Never once invalidated. */
  staleWhileRevalidate?: number | string | undefined
  /** How long past `ttl` an entry is served if the database fails. Never once invalidated. */
  staleIfError?: number | string | undefined
  /** Accepted from older plugins' configs. Reads of versions are cached either way. */
  versions?: boolean | undefined
}

/** The database call's arguments, with the collection's or global's slug. */
// biome-ignore lint/suspicious/noExplicitAny: each operation has arguments of its own
type KeyArgs = { slug: string; [name: string]: any }

/** Names an entry, as `key` does. A function that declares two parameters gets the first form. */
export type GenerateKey =
  | ((operation: string, args: KeyArgs) => string)
  | ((query: { args: KeyArgs; operation: string; versions: boolean }) => string)

interface EntityOptions extends CacheOptions {
  /** Where `responses` is on, `false` keeps its responses, and any that show it, out of the cache. */
  responses?: boolean | undefined
}

interface CollectionOptions extends EntityOptions {
  /** Lets rows with password hashes, tokens, sessions or API keys out of the process, into the store. */
  storeCredentials?: boolean | undefined
}

type Listed<Slug extends string, Options> = Partial<Record<Slug | '*', Options | boolean>> | boolean

/** What a commit changed in one collection or global. */
export interface Change {
  collection?: CollectionSlug
  global?: GlobalSlug
  /** The change is to drafts or other versions, and not to what is published. */
  versions: boolean
  /** The documents that changed. Left out when any may have. */
  ids?: (number | string)[]
}

type Access = (args: {
  operation: 'purge' | 'stats'
  req: PayloadRequest
}) => boolean | Promise<boolean>

type EngineOptions = Pick<CoreOptions, keyof typeof engineOptions>

export interface PayloadCacheOptions extends EngineOptions {
  /** Default: `memoryAdapter()`. */
  adapter?: Adapter | undefined
  /** `true` or `'*'` caches all that may be cached. A slug's options override those of `'*'`. */
  collections?: Listed<CollectionSlug, CollectionOptions> | undefined
  globals?: Listed<GlobalSlug, EntityOptions> | undefined
  defaultCacheOptions?:
    | (CacheOptions & {
        /** Put in front of every key that Larder writes. Default `larder`. */
        keyPrefix?: string | undefined
        generateKey?: GenerateKey | undefined
      })
    | undefined
  /** Caches the REST API's answers to visitors. A hit runs no hook. Default `false`. */
  responses?: ResponseOptions | boolean | undefined
  /**
   * Names this release of the app, such as by its commit, where neither Next.js nor the host does.
   * Servers share responses and remembered results only within one release.
   */
  release?: string | undefined
  /** `false` stops watching the database driver for SQL that goes around Payload. */
  rawSql?: boolean | undefined
  /**
   * Runs after each commit, once the cache is up to date. `tags` are those to purge from a CDN.
   * Its failure does not fail the write.
   */
  onInvalidate?:
    | ((event: { changes: Change[]; payload: Payload; tags: string[] }) => unknown)
    | undefined
  /** `false` takes the panel off the admin dashboard. */
  admin?: boolean | undefined
  /** `false` removes the routes under `/api/larder`, and the panel, which needs them. */
  endpoints?: boolean | undefined
  /** Only `true` lets a request use those routes. Default: whoever may enter the admin panel. */
  access?: Access | undefined
  /** Logs every read and invalidation. */
  debug?: boolean | undefined
  /** Turns the plugin off. The database schema is the same either way. */
  disabled?: boolean | undefined
}

const cacheOptions = {
  key: z.optional(option.text()),
  skip: z.optional(option.flag()),
  tags: z.optional(z.array(option.text(), 'expected a list of tags')),
  ttl: z.optional(option.seconds()),
  staleWhileRevalidate: z.optional(option.seconds()),
  staleIfError: z.optional(option.seconds()),
  versions: z.optional(option.flag()),
}

const requestSchema = option.object(cacheOptions)

/** Keeps the valid options, and ignores the rest. */
const lenientSchema = z.object(
  Object.fromEntries(
    Object.entries(cacheOptions).map(([name, one]) => [name, z.catch(one, undefined)]),
  ),
)

const entityOptions = { ...cacheOptions, responses: z.optional(option.flag()) }

/** Options by slug or for `'*'`, where `true` stands for the defaults and `null` for left out. */
function listing<Options extends z.ZodMiniType>(options: Options) {
  const expand = (whenTrue: object, whenFalse: object | null) =>
    z.transform((given: unknown) =>
      given === true ? whenTrue : given === false ? whenFalse : given,
    )
  const one = z.nullish(options) as z.ZodMiniType<z.output<Options> | null | undefined>
  const each = z.pipe(expand({}, null), one)
  const bySlug = z.record(z.string(), each, 'expected true, or an object such as { posts: true }')
  return z._default(
    z.pipe(expand({ '*': true }, {}), bySlug as z.ZodMiniType<z.output<typeof bySlug>>),
    {},
  )
}

/** These are passed on to `createCache`. */
const engineOptions = {
  deadlineMs: z.optional(option.milliseconds()),
  holdMs: z.optional(option.milliseconds()),
  lock: z.optional(option.flag()),
  maxKeptBytes: z.optional(option.bytes()),
  verify: z.optional(option.share()),
  maxValueBytes: z.optional(option.count()),
  patienceMs: z.optional(option.milliseconds()),
}

const schema = option.object({
  adapter: z._default(option.adapter(), () => memoryAdapter()),
  collections: listing(
    option.object({ ...entityOptions, storeCredentials: z.optional(option.flag()) }),
  ),
  globals: listing(option.object(entityOptions)),
  defaultCacheOptions: z._default(
    option.object({
      ...cacheOptions,
      keyPrefix: z.optional(option.prefix()),
      generateKey: z.optional(option.callback<GenerateKey>()),
    }),
    {},
  ),
  responses: z.optional(responseSchema),
  release: z.optional(option.text()),
  rawSql: z._default(option.flag(), true),
  onInvalidate: z.optional(option.callback<NonNullable<PayloadCacheOptions['onInvalidate']>>()),
  admin: z._default(option.flag(), true),
  endpoints: z._default(option.flag(), true),
  access: z.optional(option.callback<Access>()),
  debug: z._default(option.flag(), false),
  disabled: z._default(option.flag(), false),
  ...engineOptions,
})

export type ReadOptions = z.output<typeof requestSchema> & {
  responses?: boolean
  storeCredentials?: boolean
}

export type Settings = z.output<typeof schema> & {
  /** Put in front of each log line. */
  label: string
}

export function toSettings(owner: string, options: PayloadCacheOptions, label: string): Settings {
  return { ...parseOptions(owner, schema, options), label }
}

export function engineOptionsOf(settings: Settings): EngineOptions {
  return Object.fromEntries(Object.entries(settings).filter(([name]) => name in engineOptions))
}

export function settingsOf(config: Pick<Config, 'custom'>): Settings | undefined {
  return config.custom?.larder
}

export function toRequestOptions(given: unknown): ReadOptions | undefined {
  if (typeof given !== 'object' || given === null) return undefined
  try {
    // An instance of a class is more likely the app's own cache, whose `ttl` is not meant for this.
    const isPlain = kindOf(given) === 'Object' || kindOf(given) === 'bare'
    return (isPlain ? lenientSchema : requestSchema).safeParse(given).data
  } catch {
    return undefined
  }
}

/** Says what `toRequestOptions` leaves out, if anything. */
export function checkRequestOptions(given: unknown): string | undefined {
  try {
    parseOptions('context.cache', requestSchema, given)
  } catch (error) {
    return (error as Error).message
  }
}

/** Tags add up, so that a collection's tag still purges a read that brought its own. */
export function mergeOptions(base: ReadOptions, over: ReadOptions): ReadOptions {
  const given = Object.entries(over).filter(([, value]) => value !== undefined)
  const merged: ReadOptions = { ...base, ...Object.fromEntries(given) }
  if (base.tags && over.tags) merged.tags = [...base.tags, ...over.tags]
  return merged
}
