import { cacheKey } from '../key/cache-key.ts'
import { escapeText } from '../key/escape.ts'
import type { Fields } from '../key/fields.ts'
import { parseOptions } from '../options/parse-options.ts'
import { argumentsOf } from './arguments.ts'
import type { WriteOperation } from './data-source.ts'
import { toFilter } from './filter.ts'
import type { MutationPlan } from './run-mutation.ts'
import { idsIn, type Model } from './schema.ts'
import type { DbEnvironment } from './scope.ts'

export function planCreate(env: DbEnvironment, model: Model, given: unknown): MutationPlan {
  const name = `${model.slug}.create`
  const data = { ...parseOptions(name, argumentsOf.create, given).data }
  return {
    name,
    keys: writeKeys(env, model, 'create', data),
    write: ({ source, context }) => source.create(model.slug, data, context?.value),
  }
}

export function planUpdate(env: DbEnvironment, model: Model, given: unknown): MutationPlan {
  const name = `${model.slug}.update`
  const args = parseOptions(name, argumentsOf.update, given)
  const filter = toFilter(model, args.where)
  const data = { ...args.data }
  return {
    name,
    keys: writeKeys(env, model, 'update', data),
    write: ({ source, context }) => source.update(model.slug, filter, data, context?.value),
  }
}

export function planDelete(env: DbEnvironment, model: Model, given: unknown): MutationPlan {
  const name = `${model.slug}.delete`
  const filter = toFilter(model, parseOptions(name, argumentsOf.delete, given).where)
  return {
    name,
    keys: writeKeys(env, model, 'delete', {}),
    write: ({ source, context }) => source.delete(model.slug, filter, context?.value),
  }
}

/** The patterns for all of a collection. Any query that read from it has a key under the first. */
export function collectionPatterns(slug: string): string[] {
  return ['*', 'count:*', 'find:*'].map((rest) => `${escapeText(slug)}:${rest}`)
}

function writeKeys(
  { source }: DbEnvironment,
  model: Model,
  operation: WriteOperation,
  data: Fields,
): string[] {
  // When an id goes or changes, foreign keys act on the documents that hold it, and on from there.
  const losesIds = operation === 'delete' || (operation === 'update' && data.id !== undefined)
  const reached = new Set([model])
  if (losesIds) for (const one of reached) for (const next of one.referrers) reached.add(next)

  const affected = [...reached].flatMap(({ slug }) => [
    slug,
    ...(source.affects?.(slug, operation) ?? []),
  ])
  return [
    ...collectionPatterns(model.slug),
    ...parentKeys(model, data),
    ...affected.map((slug) => `${escapeText(slug)}:*`),
  ]
}

/** Gives keys such as `users:find:author=1`, for a post whose author is set to 1. */
function parentKeys({ links }: Model, data: Fields): string[] {
  return [...links.values()].flatMap(({ name, field, target, inverse }) =>
    inverse
      ? []
      : idsIn(data[field]).map((id) => cacheKey(target.slug, 'find', { where: { [name]: id } })),
  )
}
