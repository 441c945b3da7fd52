import { option, parseOptions } from '@larder/core/options'
import * as z from 'zod/mini'
import { repeatAfterSchema } from '../response-options.ts'

export interface NextPagesOptions {
  /**
   * Where the running site is, with its base path. Each address is told of every write. By default
   * `serverURL` is, and only of writes from outside Next.js. `false` tells nobody.
   */
  url?: string | readonly string[] | false | undefined
  /** The most tags on one page, with those of Next.js and the app. Default 128, or 100 on OpenNext. */
  maxTags?: number | string | undefined
  /** How long after a write its tags are revalidated again. Default 2000, or 5500 on Netlify. */
  repeatAfterMs?: number | string | false | undefined
}

export function isSiteAddress(text: unknown): text is string {
  if (typeof text !== 'string' || !URL.canParse(text)) return false
  const { protocol, username, password, search, hash } = new URL(text)
  return /^https?:$/.test(protocol) && !(username || password || search || hash)
}

const schema = option.object({
  url: z.optional(
    z.custom<string | readonly string[] | false>(
      (url) => url === false || [url].flat().every(isSiteAddress),
      'expected an address such as https://example.com, a list of them, or false',
    ),
  ),
  maxTags: z.optional(option.count()),
  repeatAfterMs: repeatAfterSchema,
})

export function toPageSettings(options: NextPagesOptions) {
  return parseOptions('nextPages', schema, options)
}
