import type { Store } from '@larder/core/adapter'
import { digest } from '@larder/core/adapter'
import { ANY_WRITE, attached } from '@larder/core/integration'
import { fingerprint } from '../../model/schema/fingerprint.ts'
import { announceChange } from '../../runtime/announce.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import type { StoreGate } from '../../runtime/store-gate.ts'
import { Notices, tagsOf } from './notices.ts'
import { askOrigin, type Origin, originOf } from './origin.ts'

/** Well within the lifetime of each mode's notices. */
const REVIEW_MS = { production: 300_000, development: 30_000 }

/** A laptop's first connection to a distant store can outlast the deadline. */
const FIRST_TRIES = { production: 1, development: 4 }
const PAUSE_MS = 250

/** Kept for the Payload instance, since each hot reload makes a new runtime. */
const logOf = attached('sharing log', () => ({ isApart: false }))

const sharings = attached<{ sharing?: Sharing }>('sharing', () => ({}))

/** `undefined` where a process has no store to share, or could not be sure who else uses it. */
export function sharingOf(runtime: Runtime | undefined): Sharing | undefined {
  if (!runtime?.gate) return undefined
  const held = sharings(runtime)
  held.sharing ??= new Sharing(runtime, runtime.gate)
  return held.sharing
}

/**
 * Decides whether this process uses the store. Only a development server ever keeps out, and only
 * while the store shows that production is on another database.
 *
 * Whoever uses the store posts a notice and then looks for writes that were kept from it. Whoever
 * keeps a write from it posts that and then looks for users. So one of the two sees the other.
 */
class Sharing {
  readonly #runtime: Runtime
  readonly #gate: StoreGate
  readonly #notices: Notices
  readonly #mode = process.env.NODE_ENV === 'production' ? 'production' : 'development'
  /** A script often runs with no `NODE_ENV`, also in production, and must never go unheard. */
  readonly #mayKeepOut = process.env.NODE_ENV === 'development'
  #label: string | undefined
  #timer: ReturnType<typeof setInterval> | undefined

  constructor(runtime: Runtime, gate: StoreGate) {
    this.#runtime = runtime
    this.#gate = gate
    this.#notices = new Notices(runtime.cache.stampsOf)
  }

  /** For when the connection or the tables are new. It never rejects. */
  async decide(): Promise<void> {
    const origin = await askOrigin(this.#runtime)
    if (!origin) return
    for (let left = FIRST_TRIES[this.#mode]; !(await this.#review(origin)) && --left > 0; ) {
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
    }
    this.#timer ??= setInterval(() => void this.#renew(), REVIEW_MS[this.#mode])
    this.#timer.unref?.()
  }

  /** For when the database answers at last, as it does not in a Worker's global scope. */
  async decideOnce(): Promise<void> {
    if (!this.#timer) await this.decide()
  }

  stop(): void {
    clearInterval(this.#timer)
  }

  /** The database may have been replaced under a running server. One that sleeps is not woken. */
  async #renew(): Promise<void> {
    if (this.#gate.hasStored) await askOrigin(this.#runtime)
    this.#gate.hasStored = false
    const origin = await originOf(this.#runtime)
    if (origin) await this.#review(origin)
  }

  /** Says whether the store answered. */
  async #review(origin: Origin): Promise<boolean> {
    try {
      const isApart = this.#mayKeepOut && (await this.#notices.isProductionElsewhere(origin))
      if (isApart) this.#keepOut(origin)
      else await this.#join(origin)
      return true
    } catch {
      // The cache reports the store's trouble, and the next review tries again.
      return false
    }
  }

  #keepOut(origin: Origin): void {
    this.#gate.shut((store) => concernsOthers(store, origin))
    const { payload, settings } = this.#runtime
    if (logOf(payload).isApart) return
    logOf(payload).isApart = true
    payload.logger.warn(
      `[${settings.label}] Production uses this store and keyPrefix for another database, so this ` +
        'process caches nothing and leaves its entries alone. Set another keyPrefix to cache here.',
    )
  }

  async #join({ signs, matches }: Origin): Promise<void> {
    const { cache, payload, schema } = this.#runtime
    this.#label ??= digest(fingerprint(payload, schema)).slice(0, 10)
    await Promise.all([
      this.#notices.post(this.#mode, signs),
      this.#notices.post('version', [this.#label]),
    ])
    const hasMissedWrites = await this.#notices.hasAny('apart', matches)
    if (hasMissedWrites) {
      // Nothing may be served until the entries that those writes outdated are gone.
      this.#gate.shut(async () => true)
      await cache.clear()
    }
    this.#gate.open()
    logOf(payload).isApart = false
    if (!hasMissedWrites) return
    await cache.invalidateTags(tagsOf('apart', matches))
    // A purge from development mode could reach the CDN of a site on another database.
    if (this.#mode === 'production')
      await announceChange(this.#runtime, { changes: [], keys: ['*'] })
  }
}

/** Asked for each write, since a server on the same database may have started meanwhile. */
async function concernsOthers(store: Store, origin: Origin): Promise<boolean> {
  const notices = new Notices(async (names, ttl) =>
    ttl ? store.claim(names, ttl) : (await store.read(undefined, names)).stamps,
  )
  // A full store refuses the notice and still takes invalidations.
  const isPosted = await notices.post('apart', origin.signs).then(
    () => true,
    () => false,
  )
  const [isElsewhere, isInUse] = await Promise.all([
    notices.isProductionElsewhere(origin),
    notices.hasAny('development', origin.matches),
    // An older release may be on this database unseen. Unless it owns the root stamp, its entries
    // all depend on this one, and those of the root's owner do not.
    store.invalidate([ANY_WRITE]),
  ])
  return !isPosted || !isElsewhere || isInUse
}
