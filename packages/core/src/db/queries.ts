import { cacheKey } from '../key/cache-key.ts'
import { parseOptions } from '../options/parse-options.ts'
import { argumentsOf } from './arguments.ts'
import type { SourceQuery } from './data-source.ts'
import { reachOf, toFilter } from './filter.ts'
import { flatten, type Include, populate, toIncludes } from './include.ts'
import type { QueryPlan } from './run-query.ts'
import { isId, type Model } from './schema.ts'
import type { OperationScope } from './scope.ts'
import { toSort } from './sort.ts'

export function planFind(model: Model, given: unknown = {}): QueryPlan {
  const { slug } = model
  const args = parseOptions(`${slug}.find`, argumentsOf.find, given)
  const own = cacheKey(slug, 'find', args)
  const { where = {}, limit, page = 1 } = args
  const query = { filter: toFilter(model, where), sort: toSort(model, args.sort), limit, page }
  const includes = toIncludes(model, args.include)
  return {
    model,
    keys: [
      own,
      cacheKey(slug, 'find', { where }),
      cacheKey(slug, 'count', { where }),
      listKey(slug),
      ...filterKeys([query, ...flatten(includes)]),
    ],
    within: targetsOf(includes),
    load: (scope) => read(scope, model, query, includes),
  }
}

export function planFindById(model: Model, id: unknown, given: unknown = {}): QueryPlan {
  const { slug } = model
  if (!isId(id)) throw new TypeError(`${slug}.findById needs an id, as text or a number.`)
  const { include } = parseOptions(`${slug}.findById`, argumentsOf.findById, given)
  const bare = cacheKey(slug, 'findById', { id })
  const own = include ? cacheKey(slug, 'findById', { id, include }) : bare
  const query = { filter: toFilter(model, { id }), sort: [], limit: 1, page: 1 }
  const includes = toIncludes(model, include)
  return {
    model,
    keys: [own, bare, ...filterKeys(flatten(includes))],
    within: targetsOf(includes),
    load: async (scope) => (await read(scope, model, query, includes))[0] ?? null,
  }
}

export function planCount(model: Model, given: unknown = {}): QueryPlan {
  const { slug } = model
  const { where = {} } = parseOptions(`${slug}.count`, argumentsOf.count, given)
  const own = cacheKey(slug, 'count', { where })
  const filter = toFilter(model, where)
  return {
    model,
    keys: [own, ...filterKeys([{ filter }])],
    within: [],
    load: ({ source, context }) => source.count(slug, filter, context?.value),
  }
}

async function read(scope: OperationScope, model: Model, query: SourceQuery, includes: Include[]) {
  const documents = await scope.source.find(model.slug, query, scope.context?.value)
  return populate(scope, model, documents, includes)
}

/** A filter through a relationship depends on all of that collection, whatever it found. */
function filterKeys(reads: readonly Pick<SourceQuery, 'filter'>[]): string[] {
  return reads.flatMap(({ filter }) => reachOf(filter)).map(listKey)
}

function listKey(slug: string): string {
  return cacheKey(slug, 'find')
}

function targetsOf(includes: readonly Include[]): string[] {
  return [...new Set(flatten(includes).map(({ link }) => link.target.slug))]
}
