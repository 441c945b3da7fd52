import type { Store } from '../../store/contract.ts'
import { GLOBAL_EPOCH, type Invalidation, inOrder } from '../dependencies.ts'
import type { StoreLink } from '../faults/link.ts'
import { type Budget, newBudget, TICK_MS } from '../faults/timing.ts'
import type { Settings } from '../options.ts'
import { newToken } from '../token.ts'
import type { Version } from '../version.ts'
import { Batches, type Send, type WriteCall } from './batches.ts'
import { type FollowUps, runAll } from './pending-invalidations.ts'

/** With this many holds in the store, or invalidations on their way, writes are sent in batches. */
const BATCH_FROM = 16

/** One hold in the store. The writers of a batch share it, and the last to finish lifts it. */
interface SharedHold {
  readonly id: string
  /** The dependencies that it covers. The list is empty until the hold is first sent. */
  held: readonly string[]
  readonly lapsesAt: number
  readonly isShared: boolean
  /** The writers that have not released it. */
  readonly writers: Set<WriteCall>
  /** Set if a writer's invalidation was lost. The hold is then left to lapse, which invalidates. */
  mustLapse: boolean
  stands(): boolean
}

/** A writer's part in a hold. */
export interface PlacedHold {
  readonly call: WriteCall
  readonly shared: SharedHold
}

/** One writer's invalidation, and the release of its hold if it has one. */
interface WriteChange extends WriteCall, Invalidation {
  /** Whether to replace a global epoch that another version owns: see `Version`. */
  readonly takesOver: boolean
  readonly hold: SharedHold | undefined
  /** Whether this is the last writer to release that hold. */
  readonly lifts: boolean
}

/**
 * Sends this process's holds and invalidations. While there are few writers, each sends its own at
 * once. Many writers, as in a bulk update, are batched: they name mostly the same dependencies, and
 * each hold on a dependency slows every call that touches it.
 */
export class Outbox {
  readonly #link: StoreLink
  readonly #settings: Settings
  readonly #version: Version
  readonly #holds: Batches<WriteCall, SharedHold>
  readonly #changes: Batches<WriteChange, void>
  /** The holds that have not been released, oldest first. */
  readonly #open = new Set<SharedHold>()
  #changesUnderWay = 0

  constructor(link: StoreLink, settings: Settings, version: Version) {
    this.#link = link
    this.#settings = settings
    this.#version = version
    const { patienceMs } = settings
    this.#holds = new Batches(patienceMs, (calls) => this.#newHold(calls))
    this.#changes = new Batches(patienceMs, (calls) => (budget) => this.#apply(calls, budget))
  }

  /** Places a hold. If the store cannot be reached, the writer goes on without one. */
  async hold({ epochs, targets }: Invalidation): Promise<PlacedHold> {
    const call = { names: [...epochs, ...targets], budget: newBudget() }
    const delayMs = this.#delayMs()
    const placing =
      delayMs > 0 || this.#holds.busy
        ? this.#holds.add(call, delayMs)
        : this.#newHold([call])(call.budget)
    return { call, shared: await placing }
  }

  /** Invalidates, and releases the writer's part in a hold. */
  async invalidate(
    { epochs, targets }: Invalidation,
    placed?: PlacedHold,
    takesOver = false,
  ): Promise<void> {
    if (placed) placed.shared.writers.delete(placed.call)
    const hold = placed?.shared
    const isLast = hold?.writers.size === 0
    if (isLast) this.#open.delete(hold)
    const lifts = isLast && hold.held.length > 0
    if (!lifts && targets.length === 0) return

    const names = [...epochs, ...targets, ...(lifts ? hold.held : [])]
    const budget = placed?.call.budget ?? newBudget()
    const change = { epochs, targets, names, budget, takesOver, hold, lifts }
    const delayMs = this.#delayMs()
    const isBusy = delayMs > 0 || (this.#canBatch && this.#changesUnderWay >= BATCH_FROM)
    // Batches keep their order, so a shared hold is lifted after all its writers' invalidations.
    if (isBusy || hold?.isShared || this.#changes.busy) return this.#changes.add(change, delayMs)
    this.#changesUnderWay++
    await this.#apply([change], budget)
    this.#changesUnderWay--
  }

  /** Batching gains nothing on an in-process store, and an eventual store merges its own writes. */
  get #canBatch(): boolean {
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
    return Math.max(0, Math.min(this.#open.size + 1 - BATCH_FROM, TICK_MS))
  }

  /** Prepares one hold for these writers, and gives the function that places it. */
  #newHold(calls: readonly WriteCall[]): Send<SharedHold> {
    const [link, version, { holdMs }] = [this.#link, this.#version, this.#settings]
    const isUnbroken = link.watchContinuity()
    // Once the writers have stopped waiting, a late attempt must not place the hold.
    let [waiting, supported, delivered] = [true, false, false]
    const hold: SharedHold = {
      id: newToken(),
      held: [],
      lapsesAt: performance.now() + holdMs,
      isShared: calls.length > 1,
      writers: new Set(calls),
      mustLapse: false,
      stands: () => delivered && supported && performance.now() < hold.lapsesAt && isUnbroken(),
    }
    if (this.#canBatch) this.#open.add(hold)

    const placeIn = async (store: Store) => {
      if (!waiting) return
      supported = store.hold !== undefined
      if (hold.held.length === 0) hold.held = union(calls.map(({ names }) => names))
      const send = () => store.hold?.(hold.id, hold.held, holdMs)
      const [, epoch] = await Promise.all([send(), version.claimIfShared(store)])
      // Only the global epoch covers the entries of the version that owns it, so it is held too. If
      // it is held already it is left alone, or overlapping writers would keep it held for ever.
      const uncovered = version.mayBeForeign(epoch) && !hold.held.includes(GLOBAL_EPOCH)
      if (!uncovered || !waiting) return
      hold.held = [GLOBAL_EPOCH, ...hold.held]
      await send()
    }
    return async (budget) => {
      // A lost hold need not become pending, since the release names all that has changed.
      const placed = await link.deliver('hold', placeIn, null, budget)
      if (waiting) delivered = placed
      waiting = false
      return hold
    }
  }

  /** Invalidates, and then lifts the holds that have no writer left. */
  async #apply(changes: readonly WriteChange[], budget: Budget): Promise<void> {
    const epochs = union(changes.map((change) => change.epochs))
    const targets = union(changes.map((change) => change.targets))
    const lifted = changes.flatMap(({ hold, lifts }) =>
      hold && lifts && !hold.mustLapse ? hold : [],
    )
    const steps: FollowUps = changes.some(({ takesOver }) => takesOver)
      ? [[GLOBAL_EPOCH, (store) => this.#version.takeOver(store)]]
      : []

    const lifts: FollowUps = lifted.map((hold) => [hold.id, (store) => release(store, hold, [])])

    const invalidateThenLift = async (store: Store) => {
      const { adapter } = this.#settings
      const perKey = adapter.consistency === 'per-key'
      if (perKey) {
        for (const names of inOrder(adapter, epochs, targets)) await store.invalidate(names)
      } else {
        // Any other store invalidates and lifts the first hold in one call.
        await release(store, lifted[0], union([epochs, targets]))
      }
      return runAll(store, lifts.slice(perKey ? 0 : 1))
    }
    const delivered = await this.#link.deliver(
      'invalidate',
      (store) => Promise.all([invalidateThenLift(store), runAll(store, steps)]),
      { epochs, targets, steps: [...steps, ...lifts] },
      budget,
    )
    if (!delivered) for (const { hold } of changes) if (hold) hold.mustLapse = true
  }
}

function release(store: Store, hold: SharedHold | undefined, changed: readonly string[]) {
  if (hold && store.release) return store.release(hold.id, hold.held, changed)
  if (changed.length > 0) return store.invalidate(changed)
}

function union(lists: readonly (readonly string[])[]): string[] {
  return [...new Set(lists.flat())]
}
