import { attached } from '@larder/core/integration'
import type { Effect } from '../../model/writes/effects.ts'

/**
 * A late write is one that is still running when its transaction ends, as when nobody awaits it. It
 * goes on using a connection that is back in the pool, so its last statements may commit with any
 * transaction that is open at the time. Each of those invalidates the late write's tables too.
 */
class LateWrites {
  /** The latest late write to each table, by the table's pattern. */
  readonly #latest = new Map<string, { effect: Effect; number: number }>()
  /** How many late writes have ended. A transaction notes this as it begins. */
  count = 0

  add(tableEffects: readonly Effect[]): void {
    const number = ++this.count
    for (const effect of tableEffects) this.#latest.set(effect.keys.join(), { effect, number })
  }

  /** The effects of the late writes that have ended since `count` had this value. */
  since(count: number): Effect[] {
    return [...this.#latest.values()].filter((one) => one.number > count).map((one) => one.effect)
  }
}

/** Gives the late writes of a runtime. */
export const lateWritesOf = attached('strays', () => new LateWrites())
