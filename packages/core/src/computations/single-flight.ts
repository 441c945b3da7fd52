import { LRUCache } from 'lru-cache'
import { Waiters } from '../engine/waiters.ts'

/** The characters that the list of unstored slots may take, enough for about a thousand. */
const MAX_UNSTORED_SIZE = 500_000

/**
 * Single-flight for computations. Unlike the callers of a load, those that wait here are never
 * handed the result: its stamps are not known until it ends, so each looks its entry up afterwards.
 */
export class RunningComputations {
  readonly #patienceMs: number
  readonly #running = new Map<string, { waiters: Waiters; until: number }>()
  /** The slots whose last result was not stored. Waiting for their next one would gain nothing. */
  readonly #unstored = new LRUCache<string, true>({
    maxSize: MAX_UNSTORED_SIZE,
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
    const run = this.#running.get(slot)
    const left = run ? run.until - performance.now() : 0
    return left > 0 && !this.#unstored.has(slot) ? run?.waiters.wait(left) : undefined
  }

  /** Records that a computation has begun, and gives the function to call when it ends. */
  begin(slot: string): (stored: boolean) => void {
    const now = performance.now()
    // Old records go by age, because on Workers a computation can vanish and run no `finally`.
    for (const [old, { until }] of this.#running) {
      if (until > now) break
      this.#running.delete(old)
    }
    const run = { waiters: new Waiters(), until: now + this.#patienceMs }
    if (!this.#running.has(slot)) this.#running.set(slot, run)
    return (stored) => {
      if (stored) this.#unstored.delete(slot)
      else this.#unstored.set(slot, true)
      if (this.#running.get(slot) === run) this.#running.delete(slot)
      run.waiters.wakeAll()
    }
  }
}
