import { copy } from '@larder/core/adapter'
import { attached, type Secrets } from '@larder/core/integration'
import { LRUCache } from 'lru-cache'
import { toStoredKey } from '../../model/keys/entry-name.ts'
import { queryText } from '../../model/keys/query-text.ts'
import type { Query, ReadMethod } from '../../model/methods.ts'
import { type ReadDependencies, readDependencies } from '../../model/reads/read-dependencies.ts'
import { resultDifferences } from '../../model/reads/result-differences.ts'
import { dropsSurplus, withoutSurplus } from '../../model/reads/shown-keys.ts'
import { secretsIn } from '../../model/schema/credentials.ts'
import type { Entity } from '../../model/schema/schema.ts'
import type { Reason } from '../../reasons.ts'
import type { Runtime } from '../../runtime/runtime.ts'

/** All that follows from a read's arguments alone. Reads with one key share it, unchanged. */
export interface Plan extends Readonly<ReadDependencies> {
  readonly key: string
  readonly storedKey: string
  /** A private copy of the arguments, without `req`. */
  readonly query: Query
  readonly secretsOf: ((result: unknown) => Secrets | undefined) | undefined
  readonly differences: (stored: unknown, loaded: unknown) => string[]
}

interface Collated {
  collation?: object
  collectionsSchemaOptions?: Record<string, Collated | undefined>
}

const MAX_BYTES = 8_000_000

const plansOf = attached('plans', () => new LRUCache<string, Plan>({ maxSize: MAX_BYTES }))

/** The plan for a read, or why it can have none. */
export function planOf(
  runtime: Runtime,
  entity: Entity,
  method: ReadMethod,
  args: Query,
): Plan | Reason {
  const text = queryText(args, method.slug)
  if (text === undefined) return 'query too large or not plain data'
  // Such an entry may be stale in fields that Payload deletes, so direct calls must not share it.
  const marker = dropsSurplus(entity, args) ? '&$selected' : ''
  const key = `${entity.segment}:${method.name}:${text}${marker}`
  const plans = plansOf(runtime)
  const recent = plans.get(key)
  if (recent) return recent

  const plan = makePlan(runtime, entity, method, args, key)
  if (!plan) return 'unresolved path'
  // The size is an estimate: the query and its dependencies grow with the key.
  plans.set(key, plan, { size: 1000 + 16 * key.length })
  return plan
}

function makePlan(
  { payload, schema }: Runtime,
  entity: Entity,
  method: ReadMethod,
  { req: _, ...rest }: Query,
  key: string,
): Plan | undefined {
  const query: Query = copy(rest)
  // Under a MongoDB collation, values that look different can be equal.
  const { collation, collectionsSchemaOptions } = payload.db as Collated
  const byValue = !(collation || collectionsSchemaOptions?.[entity.slug]?.collation)
  const dependencies = readDependencies(schema, entity, method, query, { byValue })
  if (!dependencies) return undefined
  const secretsOf = (result: unknown) =>
    secretsIn(entity.credentials, result, (text) => payload.decrypt(text))
  const seen = (result: unknown) => withoutSurplus(entity, method, query, result)
  return {
    ...dependencies,
    key,
    storedKey: toStoredKey(key),
    query,
    secretsOf: entity.isAuth ? secretsOf : undefined,
    differences: (stored, loaded) =>
      resultDifferences(entity, method, query, seen(stored), seen(loaded)),
  }
}
