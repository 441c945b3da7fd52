import { differences } from '@larder/core/integration'
import type { Query, ReadMethod } from '../methods.ts'
import type { Entity } from '../schema/schema.ts'
import { isRow, type Row } from '../writes/effects.ts'
import { asksNear } from './lookup.ts'

/**
 * Where two results of one read differ, leaving out what the database was free to choose: among
 * rows that tie in the sort, which ones fall on this side of a limit.
 */
export function resultDifferences(
  entity: Entity,
  method: ReadMethod,
  query: Query,
  stored: unknown,
  loaded: unknown,
): string[] {
  if (!isRow(stored) || !isRow(loaded)) return differences(stored, loaded)
  const settled = (mine: Row, theirs: Row) => withSameJoins(entity, query, mine, theirs)

  if (method.gives === 'document') {
    // Of several matches, `findOne` gives any.
    const isAnother = method.type === 'collection' && stored.id !== loaded.id
    return isAnother ? [] : differences(stored, settled(stored, loaded))
  }
  if (method.gives === 'values' && isCut(query, stored.values) && !isSortedByItself(query)) {
    return differences(stored, withSameItems(stored, loaded, 'values'))
  }
  if (method.gives !== 'page') return differences(stored, loaded)

  const [mine, theirs] = [stored.docs as Row[], loaded.docs as Row[]]
  const byId = new Map(mine.map((row) => [row.id, row]))
  const present = new Set(theirs.map((row) => row.id))
  const rankOf = ranking(entity, method, query)
  const goesOn = stored.hasNextPage || isCut(query, mine)
  const edges = goesOn ? [...mine.slice(0, 1), ...mine.slice(-1)].map(rankOf) : []
  const displaced = mine.filter((row) => !present.has(row.id) && edges.includes(rankOf(row)))
  const docs = theirs.map((row) => {
    const twin = byId.get(row.id)
    if (twin) return settled(twin, row)
    const at = displaced.findIndex((other) => rankOf(other) === rankOf(row))
    return at < 0 ? row : displaced.splice(at, 1)[0]
  })
  return differences(stored, { ...loaded, docs })
}

/** Whether a list may go on before or after these items. */
function isCut({ limit = 10, page = 1, skip }: Query, items: unknown): boolean {
  const isFull = Number(limit) > 0 && Array.isArray(items) && items.length >= Number(limit)
  return isFull || Number(page) > 1 || Boolean(skip)
}

function isSortedByItself({ field, sort }: Query): boolean {
  return [sort ?? []].flat().every((path) => path.replace(/^-/, '') === field)
}

/** Gives text that is equal for rows that tie. A value that a row does not show counts as equal. */
function ranking(entity: Entity, method: ReadMethod, query: Query): (row: Row) => string {
  // `near` replaces the sort with a distance, which no row shows.
  if (asksNear(query.where)) return () => ''
  const sort = query.sort?.length ? query.sort : (entity.defaultSort ?? 'createdAt')
  let paths = [sort].flat().map((path) => path.replace(/^-/, '').split(/\.|__/))
  // A draft is the `version` of its row, without the row's own columns.
  if (method.name === 'queryDrafts') {
    paths = paths.filter(([first]) => first === 'version').map((path) => path.slice(1))
  }
  return (row) =>
    JSON.stringify(
      paths.map((path) => {
        const value = valueAt(row, path)
        const own = isRow(value) ? value[query.locale as string] : value
        // A collation may ignore case.
        return typeof own === 'string' ? own.toLowerCase() : isRow(own) ? null : own
      }),
    )
}

/** A join shows only ids, so ties cannot be seen, and a list that is cut is compared by length. */
function withSameJoins(entity: Entity, { joins }: Query, stored: Row, loaded: Row): Row {
  function settle(mine: unknown, theirs: unknown, [name, ...rest]: string[], paged: boolean) {
    if (!isRow(mine) || !isRow(theirs)) return theirs
    const inside = (step: string, path: string[]): [string, unknown] => [
      step,
      settle(mine[step], theirs[step], path, paged),
    ]
    if (name && name in theirs) return { ...theirs, ...Object.fromEntries([inside(name, rest)]) }
    if (name) return theirs
    // A localized join has one list for each locale.
    if (!('docs' in mine))
      return Object.fromEntries(Object.keys(theirs).map((key) => inside(key, [])))
    return mine.hasNextPage || paged ? withSameItems(mine, theirs, 'docs') : theirs
  }
  return entity.joins.reduce((row, { path }) => {
    const paged = Number(valueAt(joins, [path, 'page'])) > 1
    return settle(stored, row, path.split('.'), paged) as Row
  }, loaded)
}

function withSameItems(stored: Row, loaded: Row, name: string): Row {
  const isAsLong = valueAt(stored, [name, 'length']) === valueAt(loaded, [name, 'length'])
  return isAsLong ? { ...loaded, [name]: stored[name] } : loaded
}

function valueAt(value: unknown, path: readonly string[]): unknown {
  return path.reduce((inner, name) => (isRow(inner) ? inner[name] : undefined), value)
}
