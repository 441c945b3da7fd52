import { attached } from '@larder/core/integration'
import type { Effect } from '../../model/writes/effects.ts'

/**
 * Writes that outlived their transactions. Such a write goes on using a connection that is back in
 * the pool, so its last statements may commit with any transaction that was open at the time.
 */
class Strays {
  /** The last stray write to each table, by its pattern. */
  readonly #latest = new Map<string, { effect: Effect; number: number }>()
  #count = 0

  get count(): number {
    return this.#count
  }

  add(tableEffects: readonly Effect[]): void {
    const number = ++this.#count
    for (const effect of tableEffects) this.#latest.set(effect.keys.join(), { effect, number })
  }

  /** The effects of those that ended after `count` was read. */
  since(count: number): Effect[] {
    return [...this.#latest.values()].flatMap(({ effect, number }) =>
      number > count ? effect : [],
    )
  }
}

/** Takes a runtime. */
export const lateWritesOf = attached('strays', () => new Strays())
