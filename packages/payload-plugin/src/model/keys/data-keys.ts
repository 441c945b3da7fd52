import { hash } from '@larder/core/integration'
import { escapeText } from '@larder/core/keys'
import type { Entity } from '../schema/schema.ts'
import { fold } from './fold.ts'

/*
 * Reads depend on these keys and writes invalidate them. No entry is stored under them. Values
 * come from visitors, so all but generated ids are hashed, though they are spelt out here.
 *
 *   posts:#any             any write to the main table
 *   posts:#id=7            any write to one document
 *   posts:#id=7&           it came or went, or changed in a way that is not known
 *   posts:#id=7&price      its price changed
 *   posts:#id=7&=populate  as `#id=7&`, or a field of its `defaultPopulate` changed
 *   posts:#sku=a           any write to the document with this unique value
 *   posts:#sku=a&          a document got or lost that value
 *   posts:#all             a document was added or deleted
 *   posts:#all&price       a document's price changed
 *   posts:#tenant=3        a document entered or left this partition
 *   posts:#tenant=3&price  the price of a document in this partition changed
 *   posts:#tenant=?        a document may have entered or left any partition of this field
 *   posts:#tenant=?left    a document may have left any of them
 *   posts:#tenant=?&price  the price of a document in any of them may have changed
 *
 *   posts#versions:#any        any write to the versions table
 *   posts#versions:#id=7       any write to a version of this document
 *   posts#versions:#slug=home  a write that left a version with this value
 *   posts#versions:#slug=?     a write that may have left one with any value
 */

/** Raise this when the keys that reads depend on, or that writes invalidate, change. */
export const KEY_LAYOUT = 5

/** A serial number, an ObjectId or a UUID, once it is folded. */
const GENERATED_ID = /^(\d{1,15}|[\da-f]{24}|[\da-f]{32})$/

export type Table = 'main' | 'versions'

/**
 * Nearly every list filters or sorts by these. To spare each a key, a change to one counts as the
 * document leaving and entering all its partitions.
 */
export const PLACING: readonly string[] = ['createdAt', '_status', 'deletedAt']

export function anyWriteKey(entity: Entity, table: Table): string {
  return `${segmentOf(entity, table)}:#any`
}

/** The partition that every document is in. */
export function wholeKey(entity: Entity): string {
  return `${entity.segment}:#all`
}

export function unknownValueKey(entity: Entity, field: string, table: Table = 'main'): string {
  return `${segmentOf(entity, table)}:#${escapeText(field)}=?`
}

export function unknownOldValueKey(entity: Entity, field: string): string {
  return `${unknownValueKey(entity, field)}left`
}

/** Matches every key of the table, the entries' own included. */
export function tablePattern(entity: Entity, table: Table): string {
  return `${segmentOf(entity, table)}:*`
}

/**
 * The key for one value of a lookup field, or `undefined` if the database might take the value for
 * one that has another key.
 */
export function valueKey(
  entity: Entity,
  field: string,
  value: unknown,
  table: Table = 'main',
): string | undefined {
  const text = fold(entity.lookups.get(field), value)
  if (text === undefined) return undefined
  const shown = field === 'id' && GENERATED_ID.test(text) ? text : hash(text).slice(0, 16)
  return `${segmentOf(entity, table)}:#${escapeText(field)}=${shown}`
}

/** The keys for top-level fields within a partition. Fields that are not compared share one. */
export function fieldKeys(entity: Entity, partition: string, fields: Iterable<string>): string[] {
  const keys = new Set<string>()
  for (const field of fields) {
    if (!needsKey(field)) continue
    keys.add(`${partition}&${entity.compared.has(field) ? escapeText(field) : '?'}`)
  }
  return [...keys]
}

/** The same within one document, where only the fields that are compared have keys. */
export function documentFieldKeys(entity: Entity, document: string, fields: readonly string[]) {
  const compared = fields.filter((field) => entity.compared.has(field))
  return fieldKeys(entity, document, compared)
}

/** Takes the key of a document or of a unique value, which every write to the document changes. */
export function placeKey(key: string): string {
  return `${key}&`
}

/** One key for all that population gets, so that a populated document costs a page one tag. */
export function populatedKey(document: string): string {
  return `${document}&=populate`
}

/** Changed when rows were written and not read back, so that a trigger may have set any field. */
export function unseenKey(entity: Entity): string {
  return `${wholeKey(entity)}&=unseen`
}

export function needsKey(field: string): boolean {
  return field !== 'id' && !PLACING.includes(field)
}

export function isKnown(keys: readonly (string | undefined)[]): keys is string[] {
  return !keys.includes(undefined)
}

export function segmentOf(entity: Entity, table: Table): string {
  return table === 'main' ? entity.segment : `${entity.segment}#versions`
}
