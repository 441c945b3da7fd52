import type { AdapterDialect } from '../dialect.ts'
import { fold } from '../keys/fold.ts'
import type { Query, WriteMethod } from '../methods.ts'
import { findLookup } from '../reads/lookup.ts'
import { isInRow, isStored, membersOf } from '../schema/field-storage.ts'
import type { Entity, Schema } from '../schema/schema.ts'
import {
  changeEffect,
  type Effect,
  editEffect,
  type Id,
  isRow,
  type Row,
  referrerEffects,
  rowsEffect,
  tableEffect,
  versionEffect,
} from './effects.ts'

const AUTOMATIC = ['id', 'createdAt', 'updatedAt']

/** One call of a write method. */
export interface WriteCall {
  readonly schema: Schema
  readonly entity: Entity
  readonly method: WriteMethod
  readonly query: Query
  /** This is `undefined` for an adapter whose results may not show what it wrote. */
  readonly dialect: AdapterDialect | undefined
}

interface WriteEffects {
  /** All that the write could do. It applies until the write returns, and if it fails halfway. */
  readonly possible: readonly Effect[]
  /** What it did, going by its result alone. */
  actual(result: unknown): readonly Effect[]
}

/** Call before the write: adapters change the arguments. */
export function writeEffects(write: WriteCall): WriteEffects {
  const { schema, entity, method, query, dialect } = write
  // MongoDB has no foreign keys.
  const indirect = method.deletes && dialect !== 'mongodb' ? referrerEffects(schema, entity) : []
  const possible = [tableEffect(entity, method.table), ...indirect]
  if (dialect && entity.type === 'collection' && method.table === 'versions') {
    return { possible, actual: versionEffects(write) ?? (() => possible) }
  }
  if (!showsRows(write) || !(method.deletes || showsFinalValues(write))) {
    const id = method.deletes ? undefined : targetOf(write)
    return { possible, actual: () => (id === undefined ? possible : [editEffect(entity, [id])]) }
  }
  const unsure = method.creates || method.deletes ? [] : unsetLocalized(entity, query.data)
  // Payload pushes to an array before it finds that the row no longer matches.
  const nullMeansNothing = !method.creates && !pushes(query.data)
  return {
    possible,
    actual(result) {
      if (result === undefined || (result === null && !nullMeansNothing)) return possible
      const rows = (result === null ? [] : [result].flat()) as (Row | undefined)[]
      if (rows.length === 0) return []
      if (!method.creates) return [rowsEffect(entity, rows, unsure), ...indirect]
      const created = rows.map((row) => ({ id: row?.id, states: [row ?? {}] }))
      return [changeEffect(entity, created)]
    },
  }
}

/** The id of the only row that an update or a delete can reach, if its arguments name one. */
export function targetOf({ entity, method, query, dialect }: WriteCall): Id | undefined {
  if (!dialect || !method.targets || Object.keys(query.options ?? {}).length > 0) return undefined
  const where = (query.where ?? {}) as { id?: { equals?: unknown } }
  const isById = Object.keys(where).join() === 'id' && Object.keys(where.id ?? {}).length === 1
  if (query.where && (query.id || !isById)) return undefined
  const id = (method.deletes ? undefined : query.id) ?? where.id?.equals
  if (!id || (typeof id !== 'number' && typeof id !== 'string')) return undefined
  if (method.table === 'versions') return id
  return fold(entity.referenceKind, id) === undefined || setsId(query, id) ? undefined : id
}

/** Whether the result has every row that was written, in full. */
export function showsRows({ method, query, dialect }: WriteCall): boolean {
  if (!dialect || !method.givesRows || query.returning === false) return false
  if (dialect === 'mongodb' && method.refilters) return false
  // An option such as `atomic` writes many rows, and returns a part of one.
  const hasOptions = Object.keys(query.options ?? {}).some((name) => name !== 'upsert')
  return !hasOptions && (!query.select || Boolean(method.deletes))
}

/** On SQL, an update that sets no column of the document's own row takes no lock on it. */
export function locksRow({ fields }: Entity, data: Row): boolean {
  return fields.some(
    (field) =>
      !AUTOMATIC.includes(field.name) &&
      data[field.name] !== undefined &&
      isStored(field) &&
      isInRow(field) &&
      !membersOf(field),
  )
}

/** A localized value is in a row of its own, which an update locks only by setting it. */
export function unsetLocalized(entity: Entity, data: Row | undefined): string[] {
  return entity.localizedLookups.filter((name) => !data?.[name])
}

/** Whether the result has the lookup values that its rows will have at the commit. */
function showsFinalValues({ entity, method, query }: WriteCall): boolean {
  if (method.creates) return true
  const { data } = query
  // The row could be given another id, and the result does not show the old one.
  if (!data || setsId(query, query.id)) return false
  // Without a lock on the row, another writer could move a value.
  return locksRow(entity, data) || entity.partitions.every((name) => data[name] !== undefined)
}

function pushes(data: unknown, seen = new Set<object>()): boolean {
  if (!isRow(data) || Array.isArray(data) || seen.has(data)) return false
  seen.add(data)
  return '$push' in data || Object.values(data).some((inner) => pushes(inner, seen))
}

function setsId({ data }: Query, id: unknown): boolean {
  return data?.id !== undefined && String(data.id) !== String(id)
}

/** Gives `undefined` for an update, whose result does not show the version's earlier parent. */
function versionEffects(write: WriteCall): WriteEffects['actual'] | undefined {
  const { entity, method, query } = write
  if (method.creates) {
    const { parent } = query
    return (result) => [savedVersionEffect(write, [parent], result, [])]
  }
  if (method.targets) return undefined
  const parents = findLookup(entity, 'versions', query.where, (field) => field === 'id')
  return parents && (() => [versionEffect(entity, parents.values)])
}

/** The effect of saving one version, going by the adapter's result. */
export function savedVersionEffect(
  write: WriteCall,
  parents: readonly unknown[],
  result: unknown,
  unsure: readonly string[],
): Effect {
  const { entity } = write
  const version = showsRows(write) ? (result as { version?: Row } | null)?.version : undefined
  return versionEffect(entity, parents, version, version ? unsure : entity.partitions)
}
