import {
  type Awaitable,
  copy,
  type Entry,
  type Finding,
  GLOBAL_EPOCH,
  HELD,
  isPromise,
  type Reading,
  type StampState,
  type Store,
  type StoreContext,
} from '@larder/core/adapter'
import { LocalReplica, type StampCell } from './replica.ts'

/** What a feed tells a tier. */
export interface FeedListener {
  /** Someone invalidated or held these dependencies. */
  changed(dependencies: readonly string[]): void
  /**
   * The feed is listening, and has passed on every change made between its first confirmation
   * since it was last lost and `time`, by `performance.now()`.
   */
  confirmed(time: number): void
  /** Changes may have been missed. */
  lost(): void
}

type ClaimTerms = Parameters<NonNullable<Store['readAndClaim']>>[2]['claim']

export interface TierOptions {
  readonly maxBytes: number
  readonly maxStaleMs: number
  /** Opens the store behind the tier. An entry that it gives without `timeLeft` is not copied. */
  openRemote(context: StoreContext): Store
  /** Starts the feed, and gives the function that stops it. */
  openFeed(listener: FeedListener): () => void
}

/**
 * Answers hits from memory while the feed is known to be alive. Everything else, claims included,
 * goes to the remote store.
 */
export function openTier(options: TierOptions, context: StoreContext): Store {
  const replica = new LocalReplica(options.maxBytes)
  /** This is replaced whenever the feed is lost, so that answers on their way are not kept. */
  let period = { listening: false, trustedUntil: 0 }

  function lost(): void {
    period = { listening: false, trustedUntil: 0 }
    replica.clear()
  }

  const remote = options.openRemote({
    ...context,
    distrust() {
      lost()
      context.distrust()
    },
  })

  let checking: typeof period | undefined

  /** A flush sends no message, so each confirmation also reads the global epoch. */
  async function confirmed(time: number): Promise<void> {
    const current = period
    current.listening = true
    if (checking === current) return
    checking = current
    try {
      const { stamps } = await remote.read(undefined, [GLOBAL_EPOCH])
      replica.forgetUnless(GLOBAL_EPOCH, stamps[0])
      current.trustedUntil = Math.max(current.trustedUntil, time + options.maxStaleMs)
    } catch (error) {
      // Hits from memory would never meet this fault, while a writer elsewhere may soon give up.
      context.suspect?.(error)
    } finally {
      if (checking === current) checking = undefined
    }
  }

  const stopFeed = options.openFeed({ changed: (names) => replica.forget(names), confirmed, lost })

  function reserve(dependencies: readonly string[]): StampCell[] {
    return period.listening ? replica.reserve(dependencies) : []
  }

  function keep(key: string, entry: Entry, until: number, since: typeof period): boolean {
    return since === period && period.listening && replica.entries.set(key, { entry, until })
  }

  /** Gives the entry that the tier keeps, not a copy. */
  function find(key: string, names: readonly string[], claim?: ClaimTerms): Awaitable<Reading> {
    const now = performance.now()
    const hit = now < period.trustedUntil ? replica.find(key, names, now) : undefined
    return hit ?? fetch(key, names, now, claim)
  }

  async function fetch(key: string, names: readonly string[], now: number, claim?: ClaimTerms) {
    const since = period
    const cells = reserve(names)
    const finding = await (remote.readAndClaim?.(key, names, { known: undefined, claim }) ??
      remote.read(key, names))
    const { entry, stamps, timeLeft = 0 } = finding as Finding
    fill(cells, stamps)
    const isKept = entry && timeLeft > 0 && keep(key, entry, now + timeLeft, since)
    if (!isKept) replica.entries.delete(key)
    return { entry, stamps }
  }

  /** Forgets the stamps before a change, and again after it in case a read has fetched them. */
  async function changing(dependencies: readonly string[], change: () => Awaitable<void>) {
    replica.forget(dependencies)
    try {
      await change()
    } finally {
      replica.forget(dependencies)
    }
  }

  const { readAndClaim, hold, release, lock, unlock } = remote
  return {
    read(key, dependencies) {
      if (key === undefined) return remote.read(key, dependencies)
      const found = find(key, dependencies)
      return isPromise(found) ? found.then(withOwnValue) : withOwnValue(found)
    },
    readAndClaim:
      readAndClaim &&
      ((key, dependencies, terms) =>
        key === undefined
          ? readAndClaim.call(remote, key, dependencies, terms)
          : find(key, dependencies, terms.claim)),
    async claim(dependencies, ttl, seen) {
      const cells = reserve(dependencies)
      const stamps = await remote.claim(dependencies, ttl, seen)
      fill(cells, stamps)
      return stamps
    },
    async write(key, entry, ttl) {
      const since = period
      const until = performance.now() + ttl
      replica.entries.delete(key)
      const stored = (await remote.write(key, entry, ttl)) !== false
      if (stored) keep(key, entry, until, since)
      return stored
    },
    invalidate: (dependencies) => changing(dependencies, () => remote.invalidate(dependencies)),
    hold: hold && ((id, held, ttl) => changing(held, () => hold.call(remote, id, held, ttl))),
    release:
      release &&
      ((id, held, changed) => changing(changed, () => release.call(remote, id, held, changed))),
    lock: lock?.bind(remote),
    unlock: unlock?.bind(remote),
    close() {
      stopFeed()
      lost()
      return remote.close?.()
    },
  }
}

/** A hold can lapse without a message, so it is never kept. */
function fill(cells: readonly StampCell[], stamps: readonly StampState[]): void {
  cells.forEach((cell, i) => {
    cell.stamp = stamps[i] === HELD ? undefined : stamps[i]
  })
}

function withOwnValue({ entry, stamps }: Reading): Reading {
  return { entry: entry && { ...entry, value: copy(entry.value) }, stamps }
}
