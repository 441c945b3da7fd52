import { GLOBAL_EPOCH } from '@larder/core/integration'
import { outsideWork } from '@larder/next'
import { askOrigin, type Origin, originOf } from '../database/identity/origin.ts'
import type { Runtime } from '../runtime/runtime.ts'
import { isSiteAddress, type NextPagesOptions } from './options.ts'
import { DATABASE_HEADER, MAX_TAGS_IN_CALL, OTHER_DATABASE, ROUTE } from './route.ts'
import { SIGNATURE_HEADER, sign } from './signature.ts'

/** A serverless site may have to start first. */
const TIMEOUT_MS = 10_000

const RETRY_MS = 30_000

/** Past this many unsent tags, every page is revalidated instead. */
const MAX_PENDING = 10 * MAX_TAGS_IN_CALL

/** Sends the tags of writes to the running site. The address never comes from a request. */
export class Sites {
  readonly #runtime: Runtime
  readonly #sites: Site[]
  #lacksAddress: boolean

  constructor(runtime: Runtime, url: NextPagesOptions['url']) {
    const { serverURL } = runtime.payload.config
    const own = serverURL + (process.env.NEXT_BASE_PATH ?? '')
    const addresses = url === false ? [] : [url ?? own].flat().filter(isSiteAddress)
    this.#runtime = runtime
    this.#sites = addresses.map((address) => new Site(runtime, address))
    this.#lacksAddress = url === undefined && addresses.length === 0
  }

  async tell(tags: readonly string[]): Promise<void> {
    if (this.#lacksAddress) {
      this.#lacksAddress = false
      warn(
        this.#runtime,
        'A write was made outside Next.js, and its pages may stay old. Set serverURL, or ' +
          'nextPages({ url }). With Redis on your own servers, or with createCacheHandler, none is ' +
          'needed: set url to false.',
      )
    }
    await outsideWork(() => Promise.all(this.#sites.map((site) => site.tell(tags))))
  }
}

/** One address, and the tags that have not reached it. */
class Site {
  readonly #runtime: Runtime
  readonly #endpoint: string
  #pending: string[] = []
  #retry: ReturnType<typeof setTimeout> | undefined
  #isUnreachable = false
  #isElsewhere = false
  /** A site that does not answer would otherwise cost each write the whole timeout. */
  #silentUntil = 0

  constructor(runtime: Runtime, address: string) {
    this.#runtime = runtime
    const { api } = runtime.payload.config.routes
    this.#endpoint = `${address.replace(/\/+$/, '')}${api.replace(/\/$/, '')}${ROUTE}`
  }

  async tell(tags: readonly string[]): Promise<void> {
    if (Date.now() < this.#silentUntil) return this.#sendLater(tags)
    const unsent = [...new Set([...this.#pending.splice(0), ...tags])]
    try {
      while (unsent.length > 0) {
        await this.#send(unsent.slice(0, MAX_TAGS_IN_CALL))
        unsent.splice(0, MAX_TAGS_IN_CALL)
        this.#isUnreachable = false
      }
    } catch (error) {
      this.#sendLater(unsent)
      this.#reportFailure(error as Error)
    }
  }

  async #send(tags: string[]): Promise<void> {
    const origin = await originOf(this.#runtime)
    if (await this.#post(tags, origin)) return
    // This process may have outlived the database that it first saw.
    const present = await askOrigin(this.#runtime)
    const hasChanged = present?.signs.join() !== origin?.signs.join()
    if ((hasChanged && (await this.#post(tags, present))) || this.#isElsewhere) return
    this.#isElsewhere = true
    warn(
      this.#runtime,
      `${this.#endpoint} is on another database, so it keeps its pages. If you meant another ` +
        'site, correct serverURL or nextPages({ url }).',
    )
  }

  /** Says `false` if the site is on another database. */
  async #post(tags: string[], origin: Origin | undefined, url = this.#endpoint): Promise<boolean> {
    const body = JSON.stringify(tags)
    const signature = await sign(this.#runtime.payload.config.secret, body)
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'Content-Type': 'application/json',
        [SIGNATURE_HEADER]: signature,
        ...(origin && { [DATABASE_HEADER]: origin.signs.join(' ') }),
      },
      body,
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    })
    if (response.status === 204) return true
    await response.body?.cancel()
    if (origin && response.status === OTHER_DATABASE) return false
    // With `trailingSlash`, Next.js redirects to the same route. No other redirect is followed.
    if (response.status === 308 && url === this.#endpoint)
      return this.#post(tags, origin, `${url}/`)
    const hint = response.status === 401 ? ": compare both sides' secrets and clocks" : ''
    throw new Error(`status ${response.status}${hint}`)
  }

  #sendLater(tags: readonly string[]): void {
    const all = [...new Set([...this.#pending, ...tags])]
    this.#pending = all.length > MAX_PENDING ? this.#runtime.tagger.ofWrite([GLOBAL_EPOCH]) : all
    if (this.#retry) return
    this.#retry = setTimeout(() => {
      this.#retry = undefined
      void this.tell([])
    }, RETRY_MS)
    this.#retry.unref?.()
  }

  #reportFailure({ name, message, cause }: Error): void {
    if (name === 'TimeoutError') this.#silentUntil = Date.now() + RETRY_MS
    if (this.#isUnreachable) return
    this.#isUnreachable = true
    const why = (cause as Error | undefined)?.message || message
    warn(
      this.#runtime,
      `Could not tell ${this.#endpoint} of a write (${why}). The write stands, and its pages ` +
        'stay old until a later call gets through.',
    )
  }
}

function warn({ payload, settings }: Runtime, text: string): void {
  payload.logger.warn(`[${settings.label}] ${text}`)
}
