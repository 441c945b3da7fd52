import { option } from '@larder/core/options'
import * as z from 'zod/mini'

export interface ResponseOptions {
  /** The most seconds that a response is kept. It also ends with the first of the reads in it. */
  ttl?: number | string | undefined
  /** Names the release, as the plugin's option `release` does. */
  version?: string | undefined
  /**
   * Headers that your server or auth strategies read, and that change no response to a visitor.
   * `'*'` stands for all. A hook or an access rule that reads one still varies on it.
   */
  ignoreHeaders?: string[] | undefined
  /** Says that what your server keeps in an `AsyncLocalStorage` changes no response to a visitor. */
  ignoreAsyncStorage?: boolean | undefined
  /** Lets a CDN keep the responses too. Purge it in `onInvalidate`. */
  cdn?: CdnOptions | undefined
}

export interface CdnOptions {
  /** Where the CDN looks for tags: `Cache-Tag`, `Netlify-Cache-Tag`, `Surrogate-Key`, `xkey`. */
  tagHeader: string
  /** Default: a space for `Surrogate-Key` and `xkey`, and otherwise a comma. */
  separator?: ' ' | ',' | undefined
  /** Past this many, tags widen to whole collections. Default 128. */
  maxTags?: number | string | undefined
  /**
   * The request headers that the CDN tells apart. A response that depends on another is kept from
   * it. Default: none for `Cache-Tag`, which is Cloudflare's, and otherwise all.
   */
  vary?: boolean | string[] | undefined
  /** The headers that custom auth strategies read, beside `Authorization` and `Cookie`. */
  authHeaders?: string[] | undefined
  /**
   * When `onInvalidate` gets the same tags again, for responses under way. Default 2000, and 5500
   * on Netlify.
   */
  repeatAfterMs?: number | string | false | undefined
}

const headerName = z.custom<string>(
  (name) => typeof name === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(name),
  'expected the name of a header',
)

const headerNames = z.pipe(
  z.array(headerName, 'expected a list of headers'),
  z.transform((names: string[]) => names.map((name) => name.toLowerCase())),
)

/** The delay of a second purge, for an old result that reached a cache after the first. */
export const repeatAfterSchema = z.optional(
  z.union([z.literal(false), option.milliseconds()], 'expected whole milliseconds, or false'),
)

const cdnSchema = option.object({
  tagHeader: headerName,
  separator: z.optional(z.enum([' ', ','], "expected ' ' or ','")),
  maxTags: z._default(
    option.count().check(z.refine((count) => count >= 2, 'expected 2 or more')),
    128,
  ),
  vary: z.optional(
    z.union([z.boolean(), headerNames], 'expected true, false or a list of headers'),
  ),
  authHeaders: z.optional(headerNames),
  repeatAfterMs: repeatAfterSchema,
})

export type ParsedCdnOptions = z.output<typeof cdnSchema>

/** `true` stands for the defaults. Gives `undefined` when responses are not cached. */
export const responseSchema = z.pipe(
  z.transform((given: unknown) => (given === true ? {} : given === false ? undefined : given)),
  z.optional(
    option.object({
      ttl: z.optional(option.seconds()),
      version: z.optional(option.text()),
      ignoreHeaders: z.optional(headerNames),
      ignoreAsyncStorage: z.optional(option.flag()),
      cdn: z.optional(cdnSchema),
    }),
  ),
)
