import type { FlattenedField } from 'payload'
import { has, isMultiple, isStored } from '../schema/field-storage.ts'
import type { Fields } from '../schema/fields.ts'

export type Select = Record<string, unknown>

/** The stored top-level fields of which a `select` asks for all or a part. */
export function selectedFields(fields: Fields, select: Select): Fields {
  const excludes = excludesAny(select)
  const isAsked = (value: unknown) => (excludes ? value !== false : value !== undefined)
  return fields.filter((field) => isStored(field) && isAsked(select[field.name]))
}

/**
 * The other fields that Payload's SQL adapters may return with them. The lists of a document share
 * tables, which are read whole, and the `select` is not applied inside a group that it leaves out.
 * https://github.com/payloadcms/payload/blob/v3.90.2/packages/drizzle/src/find/traverseFields.ts
 */
export function surplusFields(fields: Fields, select: Select): Fields {
  const selected = selectedFields(fields, select)
  const readsLists = selected.flatMap(leavesOf).some(isInSharedTable)
  // After a nested `select`, Payload may take an array's `false` for a wish to have it.
  const isNested = Object.values(select).some((value) => typeof value === 'object')
  return fields.filter((field) => {
    if (!isStored(field) || selected.includes(field)) return false
    if (field.type === 'array') return isNested && select[field.name] === false
    const leaves = leavesOf(field)
    const isUnchecked = !leaves.includes(field) && select[field.name] !== false
    return (isUnchecked && leaves.some(hasOwnQuery)) || (readsLists && leaves.some(isInSharedTable))
  })
}

export function excludesAny(select: unknown): boolean {
  if (typeof select !== 'object' || select === null) return select === false
  return Object.values(select).some(excludesAny)
}

/** A field itself, or what a group or a named tab holds at any depth. */
function leavesOf(field: FlattenedField): FlattenedField[] {
  const isGroup = field.type === 'group' || field.type === 'tab'
  return isGroup ? field.flattenedFields.filter(isStored).flatMap(leavesOf) : [field]
}

function isInSharedTable(field: FlattenedField): boolean {
  return field.type !== 'select' && isMultiple(field)
}

function hasOwnQuery(field: FlattenedField): boolean {
  if (field.type === 'select') return has(field, 'hasMany')
  return field.type === 'array' || field.type === 'blocks' || field.type === 'point'
}
