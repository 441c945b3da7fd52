import type { FlattenedField } from 'payload'

const SIMPLE_TYPES = new Set([
  'checkbox',
  'date',
  'email',
  'number',
  'radio',
  'relationship',
  'select',
  'text',
  'textarea',
  'upload',
])

const JSON_TYPES = new Set(['code', 'json', 'point', 'richText'])

export const has = (field: FlattenedField, flag: string): boolean =>
  Boolean(Reflect.get(field, flag))

export function isStored(field: FlattenedField): boolean {
  return field.type !== 'join' && !has(field, 'virtual')
}

/** Whether a field has many values, or can point to several collections. */
export function isMultiple(field: FlattenedField): boolean {
  return has(field, 'hasMany') || Array.isArray(Reflect.get(field, 'relationTo'))
}

/** The stored fields of a group or a named tab that is the same in every locale. */
export function membersOf(field: FlattenedField): FlattenedField[] | undefined {
  const isGroup = (field.type === 'group' || field.type === 'tab') && !has(field, 'localized')
  return isGroup ? field.flattenedFields.filter(isStored) : undefined
}

/** Whether a write compares its values. Rich text, blocks and arrays cost too much for that. */
export function isCompared(field: FlattenedField): boolean {
  return membersOf(field)?.every(isCompared) ?? SIMPLE_TYPES.has(field.type)
}

/** Whether on SQL all of it is in the document's own row, and none in a child table. */
export function isInRow(field: FlattenedField): boolean {
  const members = membersOf(field)
  if (members) return members.every(isInRow)
  const isScalar = SIMPLE_TYPES.has(field.type) || JSON_TYPES.has(field.type)
  return isScalar && !isMultiple(field) && !has(field, 'localized')
}
