import { LRUCache } from 'lru-cache'
import { Waiters } from '../engine/waiters.ts'

const REMEMBERED_FAILURES = 1000

/**
 * Lets callers wait for a computation under way and then look its entry up. Its result is never
 * handed over directly: only the stamps, which are not known until the end, say who may have it.
 */
export class Turns {
  readonly #patienceMs: number
  readonly #running = new Map<string, { waiters: Waiters; until: number }>()
  /** Slots whose last result was not stored, and so not worth waiting for. */
  readonly #unstored = new LRUCache<string, true>({
    maxSize: REMEMBERED_FAILURES * 500,
    sizeCalculation: (_, slot) => 100 + slot.length,
  })

  constructor(patienceMs: number) {
    this.#patienceMs = patienceMs
  }

  /** Whether a result that is likely to be stored is on its way. */
  isRunning(slot: string): boolean {
    return this.#running.size > 0 && this.#running.has(slot) && !this.#unstored.has(slot)
  }

  /** Gives `undefined` at once if there is nothing to wait for. */
  wait(slot: string): Promise<void> | undefined {
    const turn = this.#running.get(slot)
    const left = turn ? turn.until - performance.now() : 0
    return left > 0 && !this.#unstored.has(slot) ? turn?.waiters.wait(left) : undefined
  }

  /** Gives the function that ends the turn. */
  take(slot: string): (stored: boolean) => void {
    const now = performance.now()
    // On Workers a computation can vanish with its request, so age decides, not a `finally`.
    for (const [old, { until }] of this.#running) {
      if (until > now) break
      this.#running.delete(old)
    }
    const turn = { waiters: new Waiters(), until: now + this.#patienceMs }
    if (!this.#running.has(slot)) this.#running.set(slot, turn)
    return (stored) => {
      if (stored) this.#unstored.delete(slot)
      else this.#unstored.set(slot, true)
      if (this.#running.get(slot) === turn) this.#running.delete(slot)
      turn.waiters.wakeAll()
    }
  }
}
