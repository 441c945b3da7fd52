import { cacheKey } from '../key/cache-key.ts'
import type { Fields } from '../key/fields.ts'
import { parseOptions } from '../options/parse-options.ts'
import { argumentsOf } from './arguments.ts'
import type { Filter, SourceQuery } from './data-source.ts'
import { toFilter } from './filter.ts'
import { idsIn, type Link, type Model } from './schema.ts'
import type { OperationScope } from './scope.ts'
import { toSort } from './sort.ts'

/** Well below the number of parameters that SQLite and Postgres take in one statement. */
const IDS_PER_READ = 5000

export interface Include {
  readonly link: Link
  readonly filter: Filter
  readonly sort: SourceQuery['sort']
  readonly includes: readonly Include[]
}

/** Checks an `include`. It cannot be cyclic, or making the key of its query would have thrown. */
export function toIncludes(model: Model, include: Fields = {}): Include[] {
  const names = Object.keys(include).sort()
  return names.flatMap((name) => {
    const link = model.links.get(name)
    if (!link) {
      const known = [...model.links.keys()].join(', ') || 'none'
      throw new TypeError(`${model.slug} has no relationship "${name}" (known: ${known}).`)
    }
    const given = include[name]
    if (given === undefined || given === false) return []
    const owner = `the include of ${model.slug}.${name}`
    const options = parseOptions(owner, argumentsOf.include, given === true ? {} : given)
    if (options.sort && !link.inverse) {
      throw new TypeError(`Cannot sort ${owner}: it keeps the order of ${link.field}.`)
    }
    return {
      link,
      filter: toFilter(link.target, options.where ?? {}),
      sort: toSort(link.target, options.sort),
      includes: toIncludes(link.target, options.include),
    }
  })
}

/** Every include of a tree, nested ones too. */
export function flatten(includes: readonly Include[]): Include[] {
  return includes.flatMap((include) => [include, ...flatten(include.includes)])
}

/** Gives new documents that hold the related ones, with one read for each include. */
export async function populate(
  scope: OperationScope,
  model: Model,
  documents: readonly object[],
  includes: readonly Include[],
): Promise<Fields[]> {
  const parents = documents as readonly Fields[]
  let populated = [...parents]
  for (const include of includes) {
    const { name, field, many } = include.link
    const byId = await readLinked(scope, model, parents, include)
    populated = populated.map((document, i) => {
      const linked = idsIn(parents[i]?.[field]).flatMap((id) => byId.get(String(id)) ?? [])
      return { ...document, [name]: many ? linked : (linked[0] ?? null) }
    })
  }
  return populated
}

async function readLinked(
  scope: OperationScope,
  model: Model,
  parents: readonly Fields[],
  { link, filter, sort, includes }: Include,
): Promise<Map<string, Fields[]>> {
  const { name, field, target, targetField } = link
  const ids = [...new Set(parents.flatMap((parent) => idsIn(parent[field])))]
  // The keys name the ids looked for, not those found, since a missing document may be created.
  const path = `${model.slug}.${name}`
  scope.keys.add(ids.map((id) => cacheKey(target.slug, 'find', { where: { [path]: id } })))

  const byId = new Map<string, Fields[]>()
  for (let from = 0; from < ids.length; from += IDS_PER_READ) {
    const value = ids.slice(from, from + IDS_PER_READ)
    const filters: Filter[] = [{ operator: 'in', field: targetField, value }, filter]
    const query = { filter: { operator: 'and', filters }, sort, limit: undefined, page: 1 } as const
    const found = (await scope.source.find(target.slug, query, scope.context?.value)) as Fields[]

    const groups = new Map(value.map((id) => [String(id), [] as Fields[]]))
    for (const [i, document] of (await populate(scope, target, found, includes)).entries()) {
      for (const id of new Set(idsIn(found[i]?.[targetField]))) {
        groups.get(String(id))?.push(document)
      }
    }
    for (const [id, group] of groups) byId.set(id, group)
  }
  return byId
}
