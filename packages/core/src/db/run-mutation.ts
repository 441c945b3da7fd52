import type { Hold } from '../engine/cache.ts'
import { KeyCollector } from './key-collector.ts'
import type { MutationResult } from './result.ts'
import type { DbEnvironment, OperationScope } from './scope.ts'
import { Transaction } from './transaction.ts'

export interface MutationPlan {
  /** As the caller wrote it: `posts.create`. */
  readonly name: string
  /** The keys and patterns that the arguments show. */
  readonly keys: readonly string[]
  readonly transaction?: boolean | undefined
  write(scope: OperationScope): Promise<unknown>
}

export async function runMutation(
  env: DbEnvironment,
  plan: MutationPlan,
): Promise<MutationResult<unknown>> {
  if (env.kind === 'query') {
    throw new TypeError(`A query's handler called ${plan.name}. Declare it with mutation().`)
  }
  const scope: OperationScope = { ...env, kind: 'mutation', keys: new KeyCollector(env.keys) }
  scope.keys.add(plan.keys)
  const data = await write(scope, plan)
  return { data, meta: { invalidateKeys: scope.keys.list() } }
}

async function write(scope: OperationScope, plan: MutationPlan): Promise<unknown> {
  // Nobody sees this write before the commit, and the mutation that commits has its keys.
  if (scope.transaction) return scope.transaction.track(() => plan.write(scope))

  const holds: Hold[] = []
  async function hold(): Promise<void> {
    if (scope.cache) holds.push(await scope.cache.hold(scope.keys.list()))
  }
  try {
    if (plan.transaction) return await transact(scope, plan, hold)
    await hold()
    return await plan.write(scope)
  } finally {
    // A write that threw or was rolled back may have changed data all the same.
    const changed = scope.keys.list()
    if (holds.length === 0) await scope.cache?.invalidate(changed)
    // A source that retries its transaction has placed several.
    await Promise.all(holds.map((one) => one.release(changed)))
  }
}

function transact(scope: OperationScope, plan: MutationPlan, beforeCommit: () => Promise<void>) {
  if (!scope.source.transaction) {
    throw new TypeError(`${plan.name} asks for a transaction, but the data source offers none.`)
  }
  return scope.source.transaction(async (source) => {
    const transaction = new Transaction()
    const data = await plan
      .write({ ...scope, source, transaction })
      .finally(() => transaction.close())
    await beforeCommit()
    return data
  })
}
