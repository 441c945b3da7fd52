import { createCache } from '../create-cache.ts'
import type { Cache } from '../engine/cache.ts'
import { sleep } from '../engine/faults/timing.ts'
import type { CacheOptions } from '../engine/options.ts'
import { newToken } from '../engine/token.ts'
import type { Adapter, Awaitable, StampState, Store } from '../store/contract.ts'
import { STAMP_FORMAT } from '../store/stamp.ts'
import { assert } from './assert.ts'

export type Cases = Record<string, (rig: Rig) => Promise<void>>

/** A time that does not run out during a case. */
export const LONG_MS = 120_000

/** A time that `outlast` waits out. No case needs to finish anything within it. */
export const SHORT_MS = 40

export function outlast(): Promise<void> {
  return sleep(3 * SHORT_MS)
}

/** What one case works with: stores and caches under a fresh prefix, closed when it ends. */
export class Rig {
  readonly adapter: Adapter
  readonly prefix = `larder-test-${newToken()}`
  readonly settle: () => Awaitable<unknown>
  readonly #opened = new Set<Store | Cache>()
  readonly #issued: string[] = []
  readonly #reported: unknown[] = []

  constructor(adapter: Adapter, settle: () => Awaitable<unknown> = () => {}) {
    this.adapter = adapter
    this.settle = settle
  }

  get eventual(): boolean {
    return this.adapter.consistency === 'eventual'
  }

  open(prefix = this.prefix): Store {
    const store = this.adapter.open({
      prefix,
      newStamp: () => {
        const stamp = `${STAMP_FORMAT}.${newToken()}`
        this.#issued.push(stamp)
        return stamp
      },
      report: (error) => this.#reported.push(error),
      distrust() {},
    })
    this.#opened.add(store)
    return store
  }

  cache(options?: Omit<CacheOptions, 'adapter'>): Cache {
    const { name, consistency } = this.adapter
    const cache = createCache({
      // Without `waitUntil`, an entry is in the store by the time its caller has the answer.
      adapter: { name, consistency, open: (context) => this.adapter.open(context) },
      prefix: this.prefix,
      deadlineMs: LONG_MS,
      patienceMs: LONG_MS,
      holdMs: LONG_MS,
      ...options,
    })
    cache.on('error', ({ error }) => this.#reported.push(error))
    this.#opened.add(cache)
    return cache
  }

  /** Each of these must begin with text that `newStamp` gave. */
  assertIssued(states: readonly StampState[], rule: string): void {
    const isIssued = (state: StampState) => this.#issued.some((stamp) => state?.startsWith(stamp))
    assert(states.every(isIssued), rule)
  }

  async close(which: Iterable<Store | Cache> = this.#opened): Promise<void> {
    for (const one of which) {
      this.#opened.delete(one)
      await one.close?.()
    }
  }

  assertNothingReported(): void {
    assert(this.#reported.length === 0, `A healthy store reported: ${this.#reported.join('; ')}`)
  }
}

export async function stampsOf(store: Store, names: string[]): Promise<readonly StampState[]> {
  return (await store.read(undefined, names)).stamps
}
