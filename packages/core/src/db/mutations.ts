import { cacheKey } from '../key/cache-key.ts'
import { escapeText } from '../key/escape.ts'
import type { Fields } from '../key/fields.ts'
import { parseOptions } from '../options/parse-options.ts'
import { argumentsOf } from './arguments.ts'
import type { DataSource, WriteOperation } from './data-source.ts'
import { toFilter } from './filter.ts'
import type { MutationPlan } from './run-mutation.ts'
import { idsIn, type Model } from './schema.ts'
import type { DbEnvironment } from './scope.ts'

export function planWrite(
  env: DbEnvironment,
  model: Model,
  operation: WriteOperation,
  given: unknown,
): MutationPlan {
  const { slug } = model
  const name = `${slug}.${operation}`
  const args = parseOptions<{ where?: Fields; data?: Fields }>(name, argumentsOf[operation], given)
  const filter = toFilter(model, operation === 'create' ? {} : args.where)
  const data = { ...args.data }
  return {
    name,
    keys: writeKeys(env.source, model, operation, data),
    write({ source, context }) {
      if (operation === 'create') return source.create(slug, data, context?.value)
      if (operation === 'update') return source.update(slug, filter, data, context?.value)
      return source.delete(slug, filter, context?.value)
    },
  }
}

/** The patterns for all of a collection. Any query that read from it has a key under the first. */
export function collectionPatterns(slug: string): string[] {
  return ['*', 'count:*', 'find:*'].map((rest) => `${escapeText(slug)}:${rest}`)
}

function writeKeys(source: DataSource, model: Model, operation: WriteOperation, data: Fields) {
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
