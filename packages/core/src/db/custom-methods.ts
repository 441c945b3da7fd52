import { cacheKey } from '../key/cache-key.ts'
import { escapeText } from '../key/escape.ts'
import { checkArguments, snapshot } from './arguments.ts'
import type { Method } from './method.ts'
import { collectionPatterns } from './mutations.ts'
import { unwrap } from './result.ts'
import { runMutation } from './run-mutation.ts'
import { runQuery } from './run-query.ts'
import type { Model } from './schema.ts'
import type { DbEnvironment, OperationScope } from './scope.ts'

/** Calls a custom method. `openDb` makes the handler's `ctx.db`. */
export async function callMethod(
  env: DbEnvironment,
  model: Model,
  method: string,
  given: unknown,
  openDb: (scope: OperationScope) => object,
) {
  const { kind, definition } = model.methods[method] as Method
  const { handler } = definition
  const name = `${model.slug}.${method}`
  const unchecked = kind === 'query' ? snapshot(given) : given
  const args = await checkArguments(name, definition.args, unchecked)

  async function handle(scope: OperationScope): Promise<unknown> {
    const returned = await handler({ db: openDb(scope), context: scope.context?.value }, args)
    const { data, keys } = unwrap(returned, kind === 'query' ? 'cacheKeys' : 'invalidateKeys')
    scope.keys.add(keys)
    return data
  }

  if (kind === 'mutation') {
    const keys = definition.invalidateKeys
      ? checkKeys(`invalidateKeys of ${name}`, definition.invalidateKeys(args))
      : collectionPatterns(model.slug)
    return runMutation(env, { name, keys, transaction: definition.transaction, write: handle })
  }

  const own = cacheKey(model.slug, method, args)
  // A key written by hand is only a dependency: it may omit an argument or equal another query's.
  const named = definition.cacheKey
    ? checkKeys(`cacheKey of ${name}`, definition.cacheKey(args))
    : []
  return runQuery(env, {
    model,
    // A named key may hold a visitor's text, in which a `*` must not act as a wildcard.
    keys: [own, ...named.map((key) => key.replaceAll('*', escapeText('*')))],
    within: [...env.schema.keys()],
    ttl: definition.ttl,
    load: handle,
  })
}

function checkKeys(owner: string, given: string | readonly string[]): string[] {
  const keys = [given].flat()
  if (keys.every((key) => typeof key === 'string' && key !== '')) return keys
  throw new TypeError(`The ${owner} must return keys as non-empty text, without awaiting.`)
}
