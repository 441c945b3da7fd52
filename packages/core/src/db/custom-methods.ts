import { cacheKey } from '../key/cache-key.ts'
import { escapeText } from '../key/escape.ts'
import { checkArguments, snapshot } from './arguments.ts'
import type { MutationDefinition, QueryDefinition } from './method.ts'
import { collectionPatterns } from './mutations.ts'
import { unwrap } from './result.ts'
import { runMutation } from './run-mutation.ts'
import { runQuery } from './run-query.ts'
import type { Model } from './schema.ts'
import type { DbEnvironment, OperationScope } from './scope.ts'

/** One call of a custom method. */
export interface MethodCall {
  readonly env: DbEnvironment
  readonly model: Model
  readonly method: string
  readonly args: unknown
  /** Makes the handler's `ctx.db`. */
  openDb(scope: OperationScope): object
}

export async function callQuery(call: MethodCall, definition: QueryDefinition) {
  const { env, model, method } = call
  const name = `${model.slug}.${method}`
  const args = await checkArguments(name, definition.args, snapshot(call.args))
  // A key written by hand may omit an argument or equal another query's, so it is only a
  // dependency.
  const own = cacheKey(model.slug, method, args)
  const named = definition.cacheKey
    ? checkKeys(`cacheKey of ${name}`, definition.cacheKey(args))
    : []
  return runQuery(env, {
    model,
    // A named key may hold a visitor's text, in which a `*` must not act as a wildcard.
    keys: [own, ...named.map((key) => key.replaceAll('*', escapeText('*')))],
    within: [...env.schema.keys()],
    ttl: definition.ttl,
    load: (scope) => handle(call, definition, scope, args),
  })
}

export async function callMutation(call: MethodCall, definition: MutationDefinition) {
  const { env, model, method } = call
  const name = `${model.slug}.${method}`
  const args = await checkArguments(name, definition.args, call.args)
  return runMutation(env, {
    name,
    keys: definition.invalidateKeys
      ? checkKeys(`invalidateKeys of ${name}`, definition.invalidateKeys(args))
      : collectionPatterns(model.slug),
    transaction: definition.transaction,
    write: (scope) => handle(call, definition, scope, args),
  })
}

async function handle(
  { openDb }: MethodCall,
  { handler }: QueryDefinition | MutationDefinition,
  scope: OperationScope,
  args: unknown,
): Promise<unknown> {
  const returned = await handler({ db: openDb(scope), context: scope.context?.value }, args)
  const { data, keys } = unwrap(returned, scope.kind === 'query' ? 'cacheKeys' : 'invalidateKeys')
  scope.keys.add(keys)
  return data
}

function checkKeys(owner: string, given: string | readonly string[]): string[] {
  const keys = [given].flat()
  if (keys.every((key) => typeof key === 'string' && key !== '')) return keys
  throw new TypeError(`The ${owner} must return keys as non-empty text, without awaiting.`)
}
