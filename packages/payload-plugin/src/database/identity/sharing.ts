import { digest, type Store } from '@larder/core/adapter'
import { ANY_WRITE, attached } from '@larder/core/integration'
import { fingerprint } from '../../model/schema/fingerprint.ts'
import { announceChange } from '../../runtime/announce.ts'
import { warn } from '../../runtime/log/warnings.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import type { StoreGate } from '../../runtime/store-gate.ts'
import { Notices, tagsOf } from './notices.ts'
import { askOrigin, type Origin, originOf } from './origin.ts'

/** Notices are renewed this often, which is well within their lifetime. */
const REVIEW_MS = { production: 300_000, development: 30_000 }

/** A laptop's first connection to a distant store can outlast the deadline. */
const FIRST_TRIES = { production: 1, development: 4 }
const PAUSE_MS = 250

/** This is kept on the Payload instance, since each hot reload makes a new runtime. */
const logOf = attached('sharing log', () => ({ isApart: false }))

type Sharing = ReturnType<typeof createSharing>

const stateOf = attached<{ sharing?: Sharing }>('sharing', () => ({}))

/** Gives `undefined` where the store is not shared, or cannot show who else uses it. */
export function sharingOf(runtime: Runtime | undefined): Sharing | undefined {
  if (!runtime?.gate) return undefined
  const state = stateOf(runtime)
  state.sharing ??= createSharing(runtime, runtime.gate)
  return state.sharing
}

/**
 * Keeps a development server from emptying production's cache, when it has been given production's
 * store and a database of its own. Such a server shuts its `StoreGate` for as long as the notices
 * show that production is on another database. Every other process uses the store.
 *
 * A server may start on the development server's database at any moment, and must miss no write. So
 * a server that joins posts its notice and then looks for `apart` notices, while one that keeps out
 * posts `apart` and then looks for users. Whatever the order, one of the two sees the other.
 */
function createSharing(runtime: Runtime, gate: StoreGate) {
  const { cache, payload, schema } = runtime
  const notices = new Notices(cache.stampsOf)
  const logged = logOf(payload)
  const mode = process.env.NODE_ENV === 'production' ? 'production' : 'development'
  // A script often has no `NODE_ENV`, even in production, and its writes must always invalidate.
  const mayKeepOut = process.env.NODE_ENV === 'development'
  let label: string | undefined
  let timer: ReturnType<typeof setInterval> | undefined

  /** Call this when the connection or the tables are new. It never rejects. */
  async function decide(): Promise<void> {
    const origin = await askOrigin(runtime)
    if (!origin) return
    for (let left = FIRST_TRIES[mode]; !(await review(origin)) && --left > 0; ) {
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
    }
    timer ??= setInterval(() => void renew(), REVIEW_MS[mode])
    timer.unref?.()
  }

  /** The database may have been replaced. Only a busy one is asked, so an idle one can sleep. */
  async function renew(): Promise<void> {
    if (gate.hasStored) await askOrigin(runtime)
    gate.hasStored = false
    const origin = await originOf(runtime)
    if (origin) await review(origin)
  }

  /** Says whether the store answered. */
  async function review(origin: Origin): Promise<boolean> {
    try {
      const isApart = mayKeepOut && (await notices.isProductionElsewhere(origin))
      if (isApart) keepOut(origin)
      else await join(origin)
      return true
    } catch {
      // The cache reports the store's trouble, and the next review tries again.
      return false
    }
  }

  function keepOut(origin: Origin): void {
    gate.shut((store) => concernsOthers(store, origin))
    if (logged.isApart) return
    logged.isApart = true
    warn(
      runtime,
      'Production uses this store and keyPrefix for another database, so this ' +
        'process caches nothing and leaves its entries alone. Set another keyPrefix to cache here.',
    )
  }

  async function join({ signs, matches }: Origin): Promise<void> {
    label ??= digest(fingerprint(payload, schema)).slice(0, 10)
    await Promise.all([notices.post(mode, signs), notices.post('version', [label])])
    const hasMissedWrites = await notices.hasAny('apart', matches)
    if (hasMissedWrites) {
      // Nothing may be served until the entries that those writes outdated are gone.
      gate.shut(async () => true)
      await cache.clear()
    }
    gate.open()
    logged.isApart = false
    if (!hasMissedWrites) return
    await cache.invalidateTags(tagsOf('apart', matches))
    // A purge from development mode could reach the CDN of a site on another database.
    if (mode === 'production') await announceChange(runtime, { changes: [], keys: ['*'] })
  }

  return {
    decide,
    /** Decides now if the database did not answer at start-up, as in a Worker's global scope. */
    decideOnce: async () => (timer ? undefined : decide()),
    stop: () => clearInterval(timer),
  }
}

/** This is asked for each write, since a server on the same database may have started meanwhile. */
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
    // A release that posts no notices may be on this database. If it does not own the global epoch,
    // all its entries depend on `ANY_WRITE`, while those of the epoch's owner do not.
    store.invalidate([ANY_WRITE]),
  ])
  return !isPosted || !isElsewhere || isInUse
}
