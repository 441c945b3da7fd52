import type { GetOrSetOptions } from '@larder/core'
import type { FlattenedField } from 'payload'
import {
  anyWriteKey,
  fieldKeys,
  segmentOf,
  unknownOldValueKey,
  unknownValueKey,
  unseenKey,
  wholeKey,
} from '../keys/data-keys.ts'
import type { Query, ReadMethod } from '../methods.ts'
import type { Fields } from '../schema/fields.ts'
import type { Entity, Schema } from '../schema/schema.ts'
import { countKeys, listKeys, selectedListKeys } from './list-keys.ts'
import { asksNear, findLookup, MAX_NAMED, toLookup, type ValueLookup } from './lookup.ts'
import { type Join, type PathScope, QueryPaths } from './query-paths.ts'
import { excludesAny } from './selection.ts'
import { areCompared, shownFields, shownKeys } from './shown-keys.ts'

export type ReadDependencies = Pick<GetOrSetOptions<unknown>, 'dependsOnResult'> & {
  dependsOn: string[]
}

interface Page {
  docs: { id?: unknown; createdAt?: unknown }[]
  totalDocs?: number
  hasNextPage?: boolean
}

/** What could change a read's result, or `undefined` if that cannot be told. */
export function readDependencies(
  schema: Schema,
  entity: Entity,
  method: ReadMethod,
  query: Query,
  { byValue }: { byValue: boolean },
): ReadDependencies | undefined {
  const { table } = method
  const paths = new QueryPaths(schema)
  const fields: string[] = []
  const scope: PathScope = {
    fields: table === 'main' ? entity.fields : versionFields(entity),
    note: (field) => fields.push(field),
  }
  const sortsByDefault = method.gives === 'page' && !query.sort?.length
  const understood =
    paths.where(scope, query.where) &&
    paths.sort(scope, query.sort) &&
    // On a versions table Payload tries the default sort as written, and most paths match no field.
    (!sortsByDefault || paths.sort(scope, entity.defaultSort) || table === 'versions') &&
    (method.gives !== 'values' || followDistinct(paths, schema, scope, query)) &&
    (!method.joins || followJoins(paths, entity, method, query))
  if (!understood) return undefined
  if (table === 'main') paths.allowForSharedTables(entity, fields)

  // Only the latest version of a document can be told by its values: see `versionEffect`.
  const byParent = table === 'versions' && method.name !== 'queryDrafts'
  const kindOf = (field: string) =>
    field === 'id' ? entity.referenceKind : entity.lookups.get(field)
  const allows = (field: string) =>
    (field === 'id' || !byParent) && (byValue || kindOf(field) !== 'text')
  // On MongoDB, the total of a search by distance is that of the whole table.
  if (asksNear(query.where)) {
    paths.keys.add(table === 'main' ? wholeKey(entity) : anyWriteKey(entity, table))
  }
  const lookup = findLookup(entity, table, query.where, allows)
  const joined = (ids?: readonly unknown[]) => paths.joins.flatMap((join) => joinKeys(join, ids))
  const only = (keys: string[], ids?: readonly unknown[]) => ({
    dependsOn: [...keys, ...paths.keys, ...joined(ids)],
  })

  const selected = shownFields(entity, method, query)
  if (lookup?.field === 'id') {
    const read = selected && [...selected, ...fields]
    return only(shownKeys(entity, lookup.keys, read), lookup.values)
  }
  if (entity.type === 'global' || (table === 'versions' && !lookup)) {
    return only([anyWriteKey(entity, table)])
  }
  if (method.gives === 'count' || method.gives === 'values') {
    return only(countKeys(entity, fields, lookup))
  }

  const skips = Boolean(query.skip) || Number(query.page ?? 1) !== 1
  // A write may not know which partition a document left, so the page depends on that field too.
  const watched = selected && lookup ? [...selected, lookup.field] : selected
  const keys = (result: unknown) => {
    const page = (method.gives === 'page' ? result : { docs: result ? [result] : [] }) as Page
    const ids = page.docs.map(({ id }) => id)
    const shown = ids.length > MAX_NAMED ? undefined : toLookup(entity, 'id', ids, table)
    const showsAll = !skips && !page.hasNextPage && (page.totalDocs ?? 0) <= ids.length
    if (!shown) return [...unnamedKeys(entity, method, showsAll ? watched : undefined), ...joined()]
    const unshown = showsAll ? [] : unshownKeys(entity, method, page, lookup)
    // Where ties cannot be seen, a write to a document that is shown may move it off the page.
    const seesTies = showsAll || watched?.includes('createdAt')
    const own = shownKeys(entity, shown.keys, seesTies ? watched : undefined)
    return [...own, ...unshown, ...joined(ids)]
  }
  const matching =
    lookup && table === 'versions'
      ? [...lookup.keys, unknownValueKey(entity, lookup.field, table)]
      : (selected ? selectedListKeys : listKeys)(entity, fields, lookup)
  const within = [segmentOf(entity, table)]
  for (const { target } of paths.joins) within.push(target.segment)
  return { dependsOn: [...matching, ...paths.keys], dependsOnResult: { within, keys } }
}

/** The keys for a page whose documents are too many to name, such as those of a sitemap. */
function unnamedKeys(entity: Entity, { table }: ReadMethod, fields?: readonly string[]): string[] {
  if (!fields || !areCompared(entity, fields)) return [anyWriteKey(entity, table)]
  return [wholeKey(entity), unseenKey(entity), ...fieldKeys(entity, wholeKey(entity), fields)]
}

/** What a page depends on for the matches that it counts or skips, and does not show. */
function unshownKeys(entity: Entity, { table }: ReadMethod, { docs }: Page, lookup?: ValueLookup) {
  // Payload breaks ties by `createdAt`. Where that ties too, any write can reorder the rows.
  const times = docs.flatMap(({ createdAt }) => createdAt ?? [])
  if (table === 'versions' || new Set(times).size < times.length) {
    return [anyWriteKey(entity, table)]
  }
  return lookup ? [unknownOldValueKey(entity, lookup.field)] : []
}

/** A join field holds only ids, so it is a count of the documents that point to these. */
function joinKeys({ target, on, fields }: Join, ids: readonly unknown[] | undefined): string[] {
  if (ids?.length === 0) return []
  const lookup = ids && toLookup(target, on, ids)
  return countKeys(target, [...fields, on.split('.')[0] as string], lookup)
}

function followDistinct(paths: QueryPaths, schema: Schema, scope: PathScope, query: Query) {
  // Each of MongoDB's access filters starts from the collection that its path leads to.
  const anywhere = (): PathScope => ({
    fields: schema.entities.flatMap((entity) => entity.fields),
    note: () => paths.widen(),
  })
  return (
    typeof query.field === 'string' &&
    paths.path(scope, query.field) &&
    Object.entries(query.relatedAccess ?? {}).every(
      ([path, where]) => paths.path(scope, `${path}.id`) && paths.where(anywhere(), where),
    )
  )
}

/** Payload reads every join by default. One counts as off only where all adapters leave it out. */
function followJoins(paths: QueryPaths, entity: Entity, method: ReadMethod, query: Query): boolean {
  const { joins, select } = query
  if (joins === false || entity.joins.length === 0) return true
  const drafts = method.table === 'versions' || Boolean(query.draftsEnabled)
  const joinPaths = entity.joins.map(({ path }) => path)
  // Payload takes the letters of REST's `joins=false` for paths, by their index, and ignores them.
  const isKnown = (path: string) => joinPaths.includes(path) || /^\d$/.test(path)
  if (!Object.keys(joins ?? {}).every(isKnown)) return false

  return entity.joins.every(({ path, field }) => {
    const off = joins?.[path] === false || (select && isLeftOut(select, path))
    const believed = method.table === 'main' && path === field.name
    return (off && believed) || paths.join(field, joins?.[path], drafts)
  })
}

function isLeftOut(select: Record<string, unknown>, name: string): boolean {
  return select[name] === false || (!select[name] && !excludesAny(select))
}

const VERSION_COLUMNS = [
  'createdAt',
  'updatedAt',
  'latest',
  'autosave',
  'snapshot',
  'publishedLocale',
].map((name) => ({ name, type: 'text' }))

/** In a versions table the fields sit under `version`, and `parent` leads to the main table. */
function versionFields({ slug, fields }: Entity): Fields {
  return [
    { name: 'version', type: 'group', flattenedFields: fields },
    { name: 'parent', type: 'relationship', relationTo: slug },
    ...VERSION_COLUMNS,
  ] as FlattenedField[]
}
