import { option, parseOptions } from '@larder/core/options'
import * as z from 'zod/mini'
import type { UpstashClient } from './client.ts'

type WaitUntil = (work: Promise<unknown>) => void

export type UpstashAdapterOptions = (
  | {
      /** The REST URL. It and the token are checked at start-up, so they may come from `process.env`. */
      url: string | undefined
      token: string | undefined
      client?: undefined
    }
  | {
      /** Your own `Redis` from `@upstash/redis`. */
      client: UpstashClient
      url?: undefined
      token?: undefined
    }
) & {
  /** The platform's `waitUntil`. Given one, a miss answers before its entry is stored. */
  waitUntil?: WaitUntil | undefined
}

const waitUntil = z.optional(option.callback<WaitUntil>())

const url = z.custom<string>(
  (url) => typeof url === 'string' && /^https?:\/\/[^\s@/]+(\/\S*)?$/.test(url),
  'expected the REST URL, https://…, or else a client. Is its variable set?',
)

// A character that no header takes would make fetch quote the token in its error.
const token = z.custom<string>(
  (token) => typeof token === 'string' && /^[!-~]+$/.test(token),
  'expected the REST token, without spaces or line breaks. Is its variable set?',
)

/** A variable may be unset or empty where the cache is not used, as in the build of an image. */
const unlessUnset = (schema: typeof url) =>
  z.pipe(
    z.transform((value) => (value === '' ? undefined : value)),
    z.optional(schema),
  )

const withUrl = option.object({
  url: unlessUnset(url),
  token: unlessUnset(token),
  client: z.optional(z.undefined()),
  waitUntil,
})

const absent = z.optional(z.undefined('pass url and token, or client, not both'))

const withClient = option.object({
  url: absent,
  token: absent,
  client: option.withMethods<UpstashClient>(['createScript'], 'a Redis from @upstash/redis'),
  waitUntil,
})

export function toSettings(options: UpstashAdapterOptions) {
  return options?.client === undefined
    ? parseOptions('upstashAdapter', withUrl, options)
    : parseOptions('upstashAdapter', withClient, options)
}

/** Is called when a cache is created with the adapter, by which time both must be set. */
export function requireCredentials(given: { url?: unknown; token?: unknown }) {
  return parseOptions('upstashAdapter', option.object({ url, token }), given)
}
