import type { Adapter, Awaitable } from '../store/contract.ts'
import { cacheCases } from './cache-cases.ts'
import { entryCases } from './entry-cases.ts'
import { holdCases } from './hold-cases.ts'
import { lockCases } from './lock-cases.ts'
import { readAndClaimCases } from './read-and-claim-cases.ts'
import { Rig } from './rig.ts'
import { stampCases } from './stamp-cases.ts'
import { storeCases } from './store-cases.ts'

export interface AdapterTestOptions {
  /** Your runner's `test` or `it`. A case fails by rejecting. */
  test(name: string, run: () => Promise<void>): unknown
  /** Called once in each case, so it may use a server that a `beforeAll` starts. */
  adapter(): Awaitable<Adapter>
  /** For a store whose callers see each other's changes late: resolves once they have spread. */
  settle?: (() => Awaitable<unknown>) | undefined
}

const CASES = {
  ...storeCases,
  ...entryCases,
  ...stampCases,
  ...holdCases,
  ...readAndClaimCases,
  ...lockCases,
  ...cacheCases,
}

/**
 * Registers the tests that every adapter must pass. Each works under a random prefix of its own, so
 * they may run at the same time, and on a store that holds other data.
 * @example testAdapter({ test, adapter: () => myAdapter({ url }) })
 */
export function testAdapter({ test, adapter, settle }: AdapterTestOptions): void {
  if (typeof test !== 'function' || typeof adapter !== 'function') {
    throw new TypeError('testAdapter needs two functions: { test, adapter: () => myAdapter() }.')
  }
  for (const [name, check] of Object.entries(CASES)) {
    test(name, async () => {
      const rig = new Rig(await adapter(), settle)
      try {
        await check(rig)
      } finally {
        await rig.close()
      }
      rig.assertNothingReported()
    })
  }
}
