import type { CdnSettings } from '@larder/http'
import type { SanitizedConfig } from 'payload'
import type { ParsedCdnOptions } from '../response-options.ts'
import type { Runtime } from '../runtime/runtime.ts'

/** Completes the `cdn` option with what Payload's config says about sessions and CORS. */
export function cdnSettingsOf(runtime: Runtime, options: ParsedCdnOptions): CdnSettings {
  const { config, logger } = runtime.payload
  const authHeaders = options.authHeaders ?? defaultAuthHeaders(config)
  if (options.tagHeader.toLowerCase() === 'vercel-cache-tag') {
    logger.warn(
      `[${runtime.settings.label}] Vercel's CDN keeps no response that varies on Cookie, which ` +
        "is what keeps editors from getting visitors' responses. Take responses.cdn out.",
    )
  }
  const { cors, cookiePrefix } = config
  const origins = typeof cors === 'object' && 'origins' in cors ? cors.origins : cors
  return {
    ...options,
    authHeaders,
    purgeTags: runtime.tagger,
    sessionCookie: `${cookiePrefix}-token`,
    variesOnOrigin: Array.isArray(origins) && origins.length > 0,
  }
}

function defaultAuthHeaders({ collections }: SanitizedConfig): string[] {
  const custom = collections.find(({ auth }) => auth?.strategies?.length > 0)
  if (!custom) return []
  throw new TypeError(
    `The collection "${custom.slug}" has a custom auth strategy, so a CDN cannot tell who is ` +
      'signed in. List the headers that it reads in responses.cdn.authHeaders, or give [] if it ' +
      'reads only Authorization and Cookie.',
  )
}
