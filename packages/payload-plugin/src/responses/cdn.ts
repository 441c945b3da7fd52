import type { Computed } from '@larder/core/integration'
import type { SanitizedConfig } from 'payload'
import type { CdnSettings } from '../response-options.ts'
import type { Runtime } from '../runtime/runtime.ts'
import type { Inputs } from './request/inputs.ts'
import { joinVaryLines, VARY_ON_USER } from './vary-line.ts'

/** Headers that a CDN obeys in place of `Cache-Control`, such as those of RFC 9213. */
const TARGETED = /(^|-)cdn-cache-control$|^surrogate-control$/

/** Tells a CDN what it may keep, for whom, and under which tags. */
export class Cdn {
  readonly #runtime: Runtime
  readonly #settings: CdnSettings
  readonly #separator: string
  readonly #mayVary: (header: string) => boolean
  /** What decides whether a request has a user, and which CORS headers it gets. */
  readonly #alwaysVary: readonly string[]
  readonly #netlifyVary: string
  readonly #isCloudflare: boolean

  constructor(runtime: Runtime, settings: CdnSettings) {
    const { config } = runtime.payload
    const header = settings.tagHeader.toLowerCase()
    this.#runtime = runtime
    this.#settings = settings
    this.#separator = settings.separator ?? (/^(surrogate-key|xkey)$/.test(header) ? ' ' : ',')
    this.#isCloudflare = header === 'cache-tag'
    const vary = settings.vary ?? !this.#isCloudflare
    this.#mayVary = (name) => (typeof vary === 'boolean' ? vary : vary.includes(name))
    this.#alwaysVary = [
      ...VARY_ON_USER,
      ...authHeadersOf(config, settings),
      ...(listsOrigins(config) ? ['origin'] : []),
    ]
    // Netlify's runtime copies `Vary` into this header, where cookies count only by name.
    this.#netlifyVary = `query,cookie=${config.cookiePrefix}-token`
    joinVaryLines()
    if (header === 'vercel-cache-tag') {
      runtime.payload.logger.warn(
        `[${runtime.settings.label}] Vercel's CDN keeps no response that varies on Cookie, which ` +
          "is what keeps editors from getting visitors' responses. Take responses.cdn out.",
      )
    }
  }

  /** Takes a response that Larder stores, and the inputs that it is stored under. */
  offer(headers: Headers, result: Computed<unknown>, inputs: Inputs): void {
    const seconds = Math.floor((result.expiresAt - Date.now()) / 1000)
    const vary = varyOn(inputs, this.#settings.authHeaders)
    if (result.secret || seconds < 1 || !vary?.every(this.#mayVary)) {
      this.withhold(headers)
      return
    }
    const { tagHeader, maxTags } = this.#settings
    const tags = this.#runtime.tagger.ofRead(result.dependencies, maxTags)
    headers.set(tagHeader, tags.join(this.#separator))
    headers.append('vary', [...new Set([...this.#alwaysVary, ...vary])].join(', '))
    // Without it, Netlify has one entry for all queries of a path. Every other CDN ignores it.
    headers.append('netlify-vary', this.#netlifyVary)
    if (!headers.has('cache-control')) this.#setLifetime(headers, seconds)
  }

  withhold(headers: Headers): void {
    headers.set('cache-control', 'private, no-store')
    for (const name of [...headers.keys()]) if (TARGETED.test(name)) headers.delete(name)
  }

  /** Browsers cannot be purged, so they ask each time. */
  #setLifetime(headers: Headers, seconds: number): void {
    if (!this.#isCloudflare) {
      headers.set('cache-control', `public, max-age=0, s-maxage=${seconds}`)
      return
    }
    // Cloudflare raises `max-age` to the zone's Browser Cache TTL, which `no-cache` overrules.
    headers.set('cache-control', 'no-cache')
    if (!headers.has('cdn-cache-control')) headers.set('cdn-cache-control', `max-age=${seconds}`)
  }
}

/** The request headers behind some inputs, or `undefined` if a CDN cannot see one of them. */
function varyOn(inputs: Inputs, authHeaders: readonly string[] = []): string[] | undefined {
  const names: string[] = []
  for (const [input, value] of inputs) {
    if (input === 'language') names.push('accept-language', 'cookie')
    else if (input.startsWith('cookie:')) names.push('cookie')
    else if (input.startsWith('header:')) names.push(input.slice('header:'.length))
    else if (value !== null) return undefined
  }
  // The host is a part of every CDN's key, and the CDN lets requests with credentials through.
  return names.filter((name) => name !== 'host' && !authHeaders.includes(name))
}

function authHeadersOf({ collections }: SanitizedConfig, { authHeaders }: CdnSettings): string[] {
  const custom = collections.find(({ auth }) => auth?.strategies?.length > 0)
  if (!custom || authHeaders) return authHeaders ?? []
  throw new TypeError(
    `The collection "${custom.slug}" has a custom auth strategy, so a CDN cannot tell who is ` +
      'signed in. List the headers that it reads in responses.cdn.authHeaders, or give [] if it ' +
      'reads only Authorization and Cookie.',
  )
}

function listsOrigins({ cors }: SanitizedConfig): boolean {
  const origins = typeof cors === 'object' && 'origins' in cors ? cors.origins : cors
  return Array.isArray(origins) && origins.length > 0
}
