import type { StampState, Store } from '../../store/contract.ts'
import { isStamp } from '../../store/stamp.ts'
import { GLOBAL_EPOCH, type Invalidation } from '../dependencies.ts'
import type { Link } from '../faults/link.ts'
import { type Budget, newBudget, TICK_MS } from '../faults/timing.ts'
import type { Settings } from '../options.ts'
import { newToken } from '../token.ts'
import type { Version } from '../version.ts'
import { Batches, type Call, type Send } from './batches.ts'
import type { Owed } from './pending-invalidations.ts'

/** With this many holds in the store, or invalidations on their way, writers go in batches. */
const CROWD = 16

/** Keeps a root stamp that a write had to create until the next read extends it. */
const ROOT_TTL_MS = 60_000

/** One hold in the store. The writers of a batch share it, and the last to finish lifts it. */
interface SharedHold {
  readonly id: string
  /** Empty until the hold is first sent. */
  held: readonly string[]
  readonly lapsesAt: number
  readonly isShared: boolean
  /** The writers that have not released it. */
  readonly writers: Set<Call>
  /** Set if one of them gave up its invalidation. The hold then has to lapse, which invalidates. */
  mustLapse: boolean
  stands(): boolean
}

/** A writer's part in a hold. */
export interface PlacedHold {
  readonly call: Call
  readonly shared: SharedHold
}

interface Change extends Call, Invalidation {
  /** Whether entries of other versions have to go too. */
  readonly takesRoot: boolean
  readonly hold: SharedHold | undefined
  /** Whether this is the last writer to release that hold. */
  readonly lifts: boolean
}

type Steps = NonNullable<Owed['steps']>

/**
 * Sends this process's holds and invalidations. A few writers each send their own at once. A crowd,
 * as in a bulk update, goes in batches: its writers name mostly the same dependencies, and a store
 * pays for every hold on a dependency each time that it touches it.
 */
export class Outbox {
  readonly #link: Link
  readonly #settings: Settings
  readonly #version: Version
  readonly #holds: Batches<Call, SharedHold>
  readonly #changes: Batches<Change, void>
  /** The holds that have not been released, oldest first. */
  readonly #open = new Set<SharedHold>()
  #changesUnderWay = 0

  constructor(link: Link, settings: Settings, version: Version) {
    this.#link = link
    this.#settings = settings
    this.#version = version
    this.#holds = new Batches(settings.patienceMs, (calls) => this.#newHold(calls))
    this.#changes = new Batches(
      settings.patienceMs,
      (calls) => (budget) => this.#apply(calls, budget),
    )
  }

  async hold({ guards, targets }: Invalidation): Promise<PlacedHold> {
    const call = { names: [...guards, ...targets], budget: newBudget() }
    const delayMs = this.#delayMs()
    const placing =
      delayMs > 0 || this.#holds.busy
        ? this.#holds.add(call, delayMs)
        : this.#newHold([call])(call.budget)
    return { call, shared: await placing }
  }

  /** Invalidates, and releases the writer's part in a hold. `takesRoot` is explained in `Version`. */
  async invalidate(
    { guards, targets }: Invalidation,
    placed?: PlacedHold,
    takesRoot = false,
  ): Promise<void> {
    if (placed) placed.shared.writers.delete(placed.call)
    const hold = placed?.shared
    const isLast = hold?.writers.size === 0
    if (isLast) this.#open.delete(hold)
    const lifts = isLast && hold.held.length > 0
    if (!lifts && targets.length === 0) return

    const names = [...guards, ...targets, ...(lifts ? hold.held : [])]
    const budget = placed?.call.budget ?? newBudget()
    const change = { guards, targets, names, budget, takesRoot, hold, lifts }
    const delayMs = this.#delayMs()
    const crowded = delayMs > 0 || (this.#batches && this.#changesUnderWay >= CROWD)
    // Batches keep their order, so a shared hold is lifted after all its writers' invalidations.
    if (crowded || hold?.isShared || this.#changes.busy) return this.#changes.add(change, delayMs)
    this.#changesUnderWay++
    await this.#apply([change], budget)
    this.#changesUnderWay--
  }

  /** A call to a store in this process costs nothing, and an eventual store merges its own writes. */
  get #batches(): boolean {
    const { consistency } = this.#settings.adapter
    return consistency === 'atomic' || consistency === 'per-key'
  }

  /**
   * How long a batch waits for more writers. It grows with the number of open holds, which keeps
   * that number small even if writers come one by one and then queue for the database.
   */
  #delayMs(): number {
    for (const hold of this.#open) {
      if (hold.lapsesAt > performance.now()) break
      this.#open.delete(hold)
    }
    return Math.max(0, Math.min(this.#open.size + 1 - CROWD, TICK_MS))
  }

  /** Gives the function that places it. */
  #newHold(calls: readonly Call[]): Send<SharedHold> {
    const [link, version, { holdMs }] = [this.#link, this.#version, this.#settings]
    const isUnbroken = link.watchContinuity()
    let [waiting, supported, landed] = [true, false, false]
    const hold: SharedHold = {
      id: newToken(),
      held: [],
      lapsesAt: performance.now() + holdMs,
      isShared: calls.length > 1,
      writers: new Set(calls),
      mustLapse: false,
      stands: () => landed && supported && performance.now() < hold.lapsesAt && isUnbroken(),
    }
    if (this.#batches) this.#open.add(hold)

    const placeIn = async (store: Store) => {
      if (!waiting) return
      supported = store.hold !== undefined
      if (hold.held.length === 0) hold.held = union(calls.map(({ names }) => names))
      const send = () => store.hold?.(hold.id, hold.held, holdMs)
      const [, root] = await Promise.all([send(), version.shared ? claimRoot(store) : undefined])
      // Only the root stamp covers the entries of the version that owns it. If that is held already,
      // it is left alone: overlapping writers would otherwise keep it held for ever.
      const uncovered =
        version.shared && mayBeForeign(version, root) && !hold.held.includes(GLOBAL_EPOCH)
      if (!uncovered || !waiting) return
      hold.held = [GLOBAL_EPOCH, ...hold.held]
      await send()
    }
    return async (budget) => {
      // A hold that is lost leaves nothing owed: the release names all that has changed.
      const placed = await link.tell('hold', placeIn, null, budget)
      if (waiting) landed = placed
      waiting = false
      return hold
    }
  }

  /** Invalidates, and then lifts the holds that have no writer left. */
  async #apply(changes: readonly Change[], budget: Budget): Promise<void> {
    const guards = union(changes.map((change) => change.guards))
    const targets = union(changes.map((change) => change.targets))
    const lifted = changes.flatMap(({ hold, lifts }) =>
      hold && lifts && !hold.mustLapse ? hold : [],
    )
    const steps: Steps = changes.some(({ takesRoot }) => takesRoot)
      ? [[GLOBAL_EPOCH, (store) => takeRoot(this.#version, store)]]
      : []

    const change = async (store: Store) => {
      if (this.#settings.adapter.consistency === 'per-key') {
        for (const names of [guards, targets]) if (names.length > 0) await store.invalidate(names)
        return Promise.all(lifted.map((hold) => finish(store, hold, [])))
      }
      await finish(store, lifted[0], union([guards, targets]))
      return Promise.all(lifted.slice(1).map((hold) => finish(store, hold, [])))
    }
    const lifts: Steps = lifted.map((hold) => [hold.id, (store) => finish(store, hold, [])])
    const landed = await this.#link.tell(
      'invalidate',
      (store) => Promise.all([change(store), ...steps.map(([, step]) => step(store))]),
      { guards, targets, steps: [...steps, ...lifts] },
      budget,
    )
    if (!landed) for (const { hold } of changes) if (hold) hold.mustLapse = true
  }
}

function finish(store: Store, hold: SharedHold | undefined, changed: readonly string[]) {
  if (hold && store.release) return store.release(hold.id, hold.held, changed)
  if (changed.length > 0) return store.invalidate(changed)
}

/** A root stamp that a full store would not create goes to whichever version comes next. */
function mayBeForeign(version: Version, root: StampState): boolean {
  return root === undefined || (isStamp(root) && version.isForeign(root))
}

/** Drops all entries if the root stamp is another version's: see `Version`. */
async function takeRoot(version: Version, store: Store): Promise<void> {
  const root = await claimRoot(store)
  if (root !== undefined && version.isForeign(root)) await store.invalidate([GLOBAL_EPOCH])
}

async function claimRoot(store: Store): Promise<StampState> {
  return (await store.claim([GLOBAL_EPOCH], ROOT_TTL_MS))[0]
}

function union(lists: readonly (readonly string[])[]): string[] {
  return [...new Set(lists.flat())]
}
