import { copy } from '@larder/core/adapter'
import type { Secrets } from '@larder/core/integration'
import { attached } from '@larder/core/integration'
import { toStoredKey } from '../../model/keys/entry-name.ts'
import { queryText } from '../../model/keys/query-text.ts'
import type { Query, ReadMethod } from '../../model/methods.ts'
import { type ReadDependencies, readDependencies } from '../../model/reads/read-dependencies.ts'
import { resultDifferences } from '../../model/reads/result-differences.ts'
import { dropsSurplus, withoutSurplus } from '../../model/reads/shown-keys.ts'
import { secretsIn } from '../../model/schema/credentials.ts'
import type { Entity } from '../../model/schema/schema.ts'
import type { Runtime } from '../../runtime/runtime.ts'

/** All that follows from a read's arguments alone. Reads with one key share it: change nothing. */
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

/** Of each of the two generations. */
const MAX_BYTES = 4_000_000

/** An estimate: the query and its dependencies grow with the key. */
const bytesOf = ({ key }: Plan) => 1000 + 16 * key.length

/** When the newer generation is full, the plans that it has not taken over from the older go. */
const plansOf = attached('plans', () => ({
  newer: new Map<string, Plan>(),
  older: new Map<string, Plan>(),
  bytes: 0,
}))

/** The plan for a read, or why it can have none. */
export function planOf(
  runtime: Runtime,
  entity: Entity,
  method: ReadMethod,
  args: Query,
): Plan | string {
  const text = queryText(args, method.slug)
  if (text === undefined) return 'query too large or not plain data'
  // Such an entry is not kept up to date in the fields that its callers never see.
  const marker = dropsSurplus(entity, args) ? '&$selected' : ''
  const key = `${entity.segment}:${method.name}:${text}${marker}`
  const plans = plansOf(runtime)
  const recent = plans.newer.get(key)
  if (recent) return recent

  const plan = plans.older.get(key) ?? makePlan(runtime, entity, method, args, key)
  if (!plan) return 'unresolved path'
  if (plans.bytes + bytesOf(plan) > MAX_BYTES) {
    Object.assign(plans, { newer: new Map(), older: plans.newer, bytes: 0 })
  }
  plans.newer.set(plan.key, plan)
  plans.bytes += bytesOf(plan)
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
  const secretsOf = (result: unknown) =>
    secretsIn(entity.credentials, result, (text) => payload.decrypt(text))
  const seen = (result: unknown) => withoutSurplus(entity, method, query, result)
  return (
    dependencies && {
      ...dependencies,
      key,
      storedKey: toStoredKey(key),
      query,
      secretsOf: entity.isAuth ? secretsOf : undefined,
      differences: (stored, loaded) =>
        resultDifferences(entity, method, query, seen(stored), seen(loaded)),
    }
  )
}
