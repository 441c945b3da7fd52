import { hash } from '@larder/core/integration'
import { escapeText } from '@larder/core/keys'
import type { Entity } from '../schema/schema.ts'
import { fold } from './fold.ts'

/*
 * Data keys are the names that reads depend on and that writes invalidate. No entry is stored under
 * one. Each line below gives a key and the event that invalidates it. Values come from visitors, so
 * real keys hash all but generated ids.
 *
 *   posts:#any             any write to the main table
 *   posts:#id=7            any write to document 7
 *   posts:#id=7&           document 7 was added or deleted, or changed in an unknown way
 *   posts:#id=7&price      its price changed
 *   posts:#id=7&=populate  as `#id=7&`, or a field of its `defaultPopulate` changed
 *   posts:#sku=a           any write to the document with this unique value
 *   posts:#sku=a&          a document got or lost that value
 *   posts:#all             a document was added or deleted
 *   posts:#all&price       any document's price changed
 *   posts:#all&=unseen     rows were written and not read back, so any field may have changed
 *   posts:#tenant=3        a document entered or left this partition
 *   posts:#tenant=3&price  the price of a document in this partition changed
 *
 * A write that does not know a document's partition uses `?`, which all their reads depend on:
 *
 *   posts:#tenant=?        a document may have entered or left any partition of this field
 *   posts:#tenant=?left    a document may have left any of them
 *   posts:#tenant=?&price  the price of a document in any of them may have changed
 *
 * Versions have keys of their own:
 *
 *   posts#versions:#any        any write to the versions table
 *   posts#versions:#id=7       any write to a version of this document
 *   posts#versions:#slug=home  a version was saved with this value
 *   posts#versions:#slug=?     a version was saved with an unknown value
 */

/** Raise this when the keys that reads depend on, or that writes invalidate, change. */
export const KEY_LAYOUT = 5

/** A serial number, an ObjectId or a UUID, once it is folded. */
const GENERATED_ID = /^(\d{1,15}|[\da-f]{24}|[\da-f]{32})$/

export type Table = 'main' | 'versions'

/**
 * Nearly every list filters or sorts by these fields. They have no keys, which saves each list
 * some: a change to one counts as the document leaving and entering all its partitions.
 */
export const MEMBERSHIP_FIELDS: readonly string[] = ['createdAt', '_status', 'deletedAt']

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

/** The keys for top-level fields of one document, where only compared fields have keys. */
export function documentFieldKeys(entity: Entity, document: string, fields: readonly string[]) {
  const compared = fields.filter((field) => entity.compared.has(field))
  return fieldKeys(entity, document, compared)
}

/** Narrows the key of a document or a unique value to the document's coming and going. */
export function membershipKey(key: string): string {
  return `${key}&`
}

/** One key for all that population gets, so that a populated document costs a page one tag. */
export function populatedKey(document: string): string {
  return `${document}&=populate`
}

export function unseenKey(entity: Entity): string {
  return `${wholeKey(entity)}&=unseen`
}

export function needsKey(field: string): boolean {
  return field !== 'id' && !MEMBERSHIP_FIELDS.includes(field)
}

export function isKnown(keys: readonly (string | undefined)[]): keys is string[] {
  return !keys.includes(undefined)
}

export function segmentOf(entity: Entity, table: Table): string {
  return table === 'main' ? entity.segment : `${entity.segment}#versions`
}
