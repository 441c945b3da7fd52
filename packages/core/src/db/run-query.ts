import { escapeText } from '../key/escape.ts'
import { KeyCollector } from './key-collector.ts'
import type { QueryResult } from './result.ts'
import type { Model, Schema } from './schema.ts'
import type { DbEnvironment, OperationScope } from './scope.ts'

export interface QueryPlan {
  readonly model: Model
  /** The keys that the arguments show, the query's own first. */
  readonly keys: readonly [string, ...string[]]
  /** The collections in which `load` may find further keys. */
  readonly within: readonly string[]
  /** The query's own TTL. It applies even if the query reads a collection that is never cached. */
  readonly ttl?: number | string | undefined
  load(scope: OperationScope): Promise<unknown>
}

export function runQuery(env: DbEnvironment, plan: QueryPlan): Promise<QueryResult<unknown>> {
  const { cache, context, kind } = env
  const [own] = plan.keys
  const key = context ? `${own}${own.endsWith(':') ? '' : '&'}~context=${context.digest}` : own
  const known = [...new Set([key, ...plan.keys])]

  async function load(): Promise<QueryResult<unknown>> {
    const keys = new KeyCollector(kind === 'query' ? env.keys : undefined)
    keys.add(known)
    const data = await plan.load({ ...env, kind: 'query', keys })
    return { data, meta: { cacheKeys: keys.list() } }
  }

  // A handler's reads skip the cache. In a mutation they may feed a write or see uncommitted data,
  // and a query's result is stored as a whole.
  if (!cache || kind) return load()
  const within = plan.within.map(escapeText)
  const found = ({ meta }: QueryResult<unknown>) => meta.cacheKeys.slice(known.length)
  return cache.getOrSet(key, load, {
    ttl: plan.ttl ?? plan.model.ttl,
    storeIf: ({ meta }) => plan.ttl !== undefined || !readsUncached(env.schema, meta.cacheKeys),
    dependsOn: plan.keys,
    dependsOnResult: within.length > 0 ? { within, keys: found } : undefined,
  })
}

/** Whether these keys show a read of a collection or a query that must never be cached. */
function readsUncached(schema: Schema, keys: readonly string[]): boolean {
  return [...schema.values()].some(({ uncached }) =>
    uncached.some((prefix) => keys.some((key) => key.startsWith(prefix))),
  )
}
