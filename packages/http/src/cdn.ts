import type { Computed, PurgeTags } from '@larder/core/integration'
import type { Inputs } from './request/inputs.ts'
import { joinVaryLines, VARY_ON_USER } from './vary-line.ts'

/** The names of request headers in here are in lower case. */
export interface CdnSettings {
  readonly purgeTags: Pick<PurgeTags, 'ofRead'>
  /** The header in which the CDN looks for tags. It also tells which CDN this is. */
  readonly tagHeader: string
  readonly separator?: string | undefined
  readonly maxTags: number
  /** The request headers that the CDN tells apart. */
  readonly vary?: boolean | readonly string[] | undefined
  /** What decides whether a request has a user, besides `Authorization` and `Cookie`. */
  readonly authHeaders: readonly string[]
  /** The name of the cookie that signs a user in. */
  readonly sessionCookie: string
  /** Whether the CORS headers depend on `Origin`. */
  readonly variesOnOrigin: boolean
}

/** Headers that a CDN obeys in place of `Cache-Control`: https://www.rfc-editor.org/rfc/rfc9213 */
const TARGETED = /(^|-)cdn-cache-control$|^surrogate-control$/

/** Tells a CDN what it may keep, for whom, and under which tags. */
export class Cdn {
  readonly #settings: CdnSettings
  readonly #separator: string
  readonly #mayVary: (header: string) => boolean
  readonly #alwaysVary: readonly string[]
  readonly #netlifyVary: string
  readonly #isCloudflare: boolean

  constructor(settings: CdnSettings) {
    const { authHeaders, variesOnOrigin, sessionCookie } = settings
    const header = settings.tagHeader.toLowerCase()
    this.#settings = settings
    this.#separator = settings.separator ?? (/^(surrogate-key|xkey)$/.test(header) ? ' ' : ',')
    this.#isCloudflare = header === 'cache-tag'
    const vary = settings.vary ?? !this.#isCloudflare
    this.#mayVary = (name) => (typeof vary === 'boolean' ? vary : vary.includes(name))
    this.#alwaysVary = [...VARY_ON_USER, ...authHeaders, ...(variesOnOrigin ? ['origin'] : [])]
    // Netlify's runtime copies `Vary` into this header, where cookies count only by name.
    this.#netlifyVary = `query,cookie=${sessionCookie}`
    joinVaryLines()
  }

  /** Lets the CDN keep a stored response, if it can tell apart the inputs in the response's key. */
  offer(headers: Headers, result: Computed<unknown>, inputs: Inputs): void {
    const { tagHeader, maxTags, purgeTags, authHeaders } = this.#settings
    const seconds = Math.floor((result.expiresAt - Date.now()) / 1000)
    const vary = varyOn(inputs, authHeaders)
    if (result.secret || seconds < 1 || !vary?.every(this.#mayVary)) {
      this.withhold(headers)
      return
    }
    headers.set(tagHeader, purgeTags.ofRead(result.dependencies, maxTags).join(this.#separator))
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
function varyOn(inputs: Inputs, authHeaders: readonly string[]): string[] | undefined {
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
