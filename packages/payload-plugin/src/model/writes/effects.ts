import type { Change } from '../../options.ts'
import { getOrInsert } from '../get-or-insert.ts'
import {
  anyWriteKey,
  documentFieldKeys,
  fieldKeys,
  isKnown,
  MEMBERSHIP_FIELDS,
  membershipKey,
  populatedKey,
  type Table,
  tablePattern,
  unknownOldValueKey,
  unknownValueKey,
  unseenKey,
  valueKey,
  wholeKey,
} from '../keys/data-keys.ts'
import type { Entity, Schema } from '../schema/schema.ts'

export type Id = number | string

/** A document as the adapter gives it, or some of its top-level fields. */
export type Row = Record<string, unknown>

export function isRow(value: unknown): value is Row {
  return typeof value === 'object' && value !== null
}

/** What one write did to one table, with the data keys that it has to invalidate. */
export interface Effect {
  readonly entity: Entity
  readonly table: Table
  readonly ids?: readonly Id[]
  readonly keys: readonly string[]
}

/** What is known of a write to one document. */
export interface RowChange {
  readonly id: unknown
  /** The top-level fields that may have changed. Without them, the document came or went. */
  readonly fields?: readonly string[]
  /** Each state that the document was seen in, before the write or after it. */
  readonly states: readonly Row[]
  /** The lookup fields whose old value may be in none of the states. */
  readonly unknownBefore?: readonly string[]
  /** The lookup fields whose value at the commit may be in none of the states. */
  readonly unknownAfter?: readonly string[]
}

export function tableEffect(entity: Entity, table: Table): Effect {
  return { entity, table, keys: [tablePattern(entity, table)] }
}

export function changeEffect(entity: Entity, changes: readonly RowChange[]): Effect {
  const keys = changes.flatMap((change) => changeKeys(entity, change))
  return documentsEffect(entity, changes, keys)
}

/**
 * The effect of a write that is known only by the rows that it left. The localized fields in
 * `unsure` may have other values than the rows show. A row that shows too little widens the effect.
 */
export function rowsEffect(
  entity: Entity,
  rows: readonly unknown[],
  unsure: readonly string[] = [],
): Effect {
  const changes = (rows as (Row | null | undefined)[]).map((row) => ({
    id: row?.id,
    states: row ? [row] : [],
    unknownBefore: entity.partitions,
    unknownAfter: Object.keys(row ?? {}).length > 1 ? unsure : entity.partitions,
  }))
  return changeEffect(entity, changes)
}

/**
 * The effect of changing these top-level fields, with no value known. Without `fields` it covers
 * whatever may have happened to the documents, their creation and deletion too.
 */
export function editEffect(
  entity: Entity,
  ids: readonly unknown[],
  fields?: readonly string[],
): Effect {
  // Payload sets `updatedAt` in each write, whatever was asked for.
  const edits = ids.map((id) => (fields ? { id, fields: [...fields, 'updatedAt'] } : { id }))
  return documentsEffect(entity, edits, unknownValueKeys(entity, fields))
}

/**
 * The effect of raw SQL that is declared to change these fields. A trigger may set others, so every
 * read that shows one of the documents is dropped.
 */
export function declaredEffect(
  entity: Entity,
  ids: readonly unknown[],
  fields?: readonly string[],
) {
  if (!fields) return editEffect(entity, ids)
  const edits = ids.map((id) => ({ id }))
  return documentsEffect(entity, edits, [...unknownValueKeys(entity, fields), unseenKey(entity)])
}

/** The effect on these documents of losing their references to one that was deleted. */
export function clearedEffect(entity: Entity, ids: readonly Id[], from: Entity, id: Id): Effect {
  const fields = entity.relations.get(from.slug) ?? []
  const unknown = entity.partitions.map((field) => unknownValueKey(entity, field))
  const left = fields.filter((field) => entity.partitions.includes(field))
  const edits = ids.map((one) => ({ id: one }))
  return documentsEffect(entity, edits, [
    unseenKey(entity),
    ...left.flatMap((field) => {
      const partition = valueKey(entity, field, id)
      return partition ? movedKeys(entity, field, partition) : unknownValueKey(entity, field)
    }),
    ...[wholeKey(entity), ...unknown].flatMap((partition) => fieldKeys(entity, partition, fields)),
  ])
}

/**
 * The effect of writing versions of some documents. `version` is the one that was left, with any
 * value in the lookup fields that are `unsure`. Other versions can only stop being the latest.
 */
export function versionEffect(
  entity: Entity,
  parents: readonly unknown[],
  version: Row = {},
  unsure: readonly string[] = [],
): Effect {
  const table = 'versions'
  const keys = [
    anyWriteKey(entity, table),
    ...parents.map((parent) => valueKey(entity, 'id', parent, table)),
    ...entity.partitions.flatMap((field) => {
      const values = partitionsOf(entity, field, [version], table)
      const sure = isKnown(values) && !unsure.includes(field)
      return sure ? values : unknownValueKey(entity, field, table)
    }),
  ]
  return isKnown(keys) ? { entity, table, keys } : tableEffect(entity, table)
}

/** The effects of a delete on every table whose foreign keys may silently clear a reference. */
export function referrerEffects(schema: Schema, deletedFrom: Entity): Effect[] {
  const referrers = schema.entities.filter((entity) => entity.relations.has(deletedFrom.slug))
  const effects = referrers.flatMap(entityEffects)
  return deletedFrom.hasVersions ? [...effects, tableEffect(deletedFrom, 'versions')] : effects
}

export function entityEffects(entity: Entity): Effect[] {
  const tables: Table[] = entity.hasVersions ? ['main', 'versions'] : ['main']
  return tables.map((table) => tableEffect(entity, table))
}

/** Merges effects into what `onInvalidate` is given, which is one change for each table. */
export function toChanges(effects: readonly Effect[]): Change[] {
  const byTable = new Map<string, { effect: Effect; ids: Set<Id> | undefined }>()
  for (const effect of effects) {
    const name = `${effect.entity.type} ${tablePattern(effect.entity, effect.table)}`
    const known = getOrInsert(byTable, name, () => ({ effect, ids: new Set<Id>() }))
    if (!effect.ids) known.ids = undefined
    for (const id of effect.ids ?? []) known.ids?.add(id)
  }
  return [...byTable.values()].map(({ effect: { entity, table }, ids }) => ({
    [entity.type]: entity.slug,
    versions: table === 'versions',
    ...(ids && { ids: [...ids] }),
  }))
}

function documentsEffect(
  entity: Entity,
  edits: readonly Pick<RowChange, 'id' | 'fields'>[],
  more: readonly string[],
): Effect {
  const ids = edits.map(({ id }) => id)
  const documents = ids.map((id) => valueKey(entity, 'id', id))
  if (!isKnown(documents)) return tableEffect(entity, 'main')
  const parts = documents.flatMap((document, i) => partKeys(entity, document, edits[i]?.fields))
  const keys = [...new Set([anyWriteKey(entity, 'main'), ...documents, ...parts, ...more])]
  return { entity, table: 'main', ids: ids as Id[], keys }
}

/** The keys of one document that reads with a `select` depend on. */
function partKeys(entity: Entity, document: string, fields = MEMBERSHIP_FIELDS): string[] {
  const replaced = fields.some((field) => MEMBERSHIP_FIELDS.includes(field))
  const keys = replaced ? [membershipKey(document)] : documentFieldKeys(entity, document, fields)
  const isPopulated = entity.populated.some((field) => replaced || fields.includes(field))
  return isPopulated ? [...keys, populatedKey(document)] : keys
}

function unknownValueKeys(entity: Entity, fields = MEMBERSHIP_FIELDS): string[] {
  return changeKeys(entity, { fields, states: [], unknownAfter: entity.partitions })
}

function changeKeys(entity: Entity, change: Omit<RowChange, 'id'>): string[] {
  const { fields = MEMBERSHIP_FIELDS, states, unknownBefore = [], unknownAfter = [] } = change
  const replaced = fields.some((field) => MEMBERSHIP_FIELDS.includes(field))
  const edited = (partition: string) => fieldKeys(entity, partition, fields)
  const keys = replaced ? [wholeKey(entity)] : edited(wholeKey(entity))

  for (const field of entity.partitions) {
    const moved = replaced || fields.includes(field)
    const partitions = partitionsOf(entity, field, states, 'main')
    if (!isKnown(partitions) || unknownAfter.includes(field)) {
      const unknown = unknownValueKey(entity, field)
      keys.push(...(moved ? [unknown] : edited(unknown)))
      continue
    }
    const undivided = entity.uniqueLookups.includes(field)
    if (moved) keys.push(...partitions.flatMap((one) => movedKeys(entity, field, one)))
    else keys.push(...(undivided ? partitions : partitions.flatMap(edited)))
    if (moved && unknownBefore.includes(field)) keys.push(unknownOldValueKey(entity, field))
  }
  return keys
}

/** The keys for a document entering or leaving a partition. */
function movedKeys(entity: Entity, field: string, partition: string): string[] {
  return entity.uniqueLookups.includes(field) ? [partition, membershipKey(partition)] : [partition]
}

function partitionsOf(entity: Entity, field: string, states: readonly Row[], table: Table) {
  const isLocalized = entity.localizedLookups.includes(field)
  return states
    .flatMap(({ [field]: value }) =>
      isLocalized && typeof value === 'object' ? Object.values(value ?? {}) : [value],
    )
    .filter((value) => value !== null && value !== undefined)
    .map((value) => valueKey(entity, field, value, table))
}
