import type { FlattenedBlock, FlattenedField, Payload } from 'payload'
import { getOrInsert } from '../get-or-insert.ts'

export type Fields = readonly FlattenedField[]

export type Blocks = Payload['blocks']

/** The blocks of a field, each in place or by slug. Payload 4 has both kinds in `blocks`. */
export function givenBlocks(field: FlattenedField): (FlattenedBlock | string)[] {
  if (field.type !== 'blocks') return []
  return [...(field.blockReferences ?? []), ...field.blocks] as (FlattenedBlock | string)[]
}

/** A blocks field has one list of fields for each block. */
function listsIn(field: FlattenedField, shared: Blocks): Fields[] {
  if ('flattenedFields' in field) return [field.flattenedFields]
  const blocks = givenBlocks(field).flatMap(
    (one) => (typeof one === 'string' ? shared[one] : one) ?? [],
  )
  return blocks.map((block) => block.flattenedFields)
}

/** The fields directly inside a group, tab, array or blocks field. */
export function childrenOf(field: FlattenedField, shared: Blocks): Fields | undefined {
  const hasChildren = field.type === 'blocks' || 'flattenedFields' in field
  return hasChildren ? listsIn(field, shared).flat() : undefined
}

const childrenByName = new WeakMap<FlattenedField, Map<string, FlattenedField[]>>()

/** The fields of this name directly inside another. Each of its blocks may have one. */
export function childrenNamed(field: FlattenedField, name: string, shared: Blocks): Fields {
  const children = getOrInsert(childrenByName, field, () => {
    const byName = new Map<string, FlattenedField[]>()
    for (const one of childrenOf(field, shared) ?? [])
      getOrInsert(byName, one.name, () => []).push(one)
    return byName
  })
  return children.get(name) ?? []
}

/** Every field at any depth, once, though blocks may contain themselves. */
export function allFields(fields: Fields, shared: Blocks): Set<FlattenedField> {
  const lists = new Set([fields])
  for (const list of lists) {
    for (const field of list) for (const inner of listsIn(field, shared)) lists.add(inner)
  }
  return new Set([...lists].flat())
}

/** The slugs of the collections that a relationship, upload or join field points to. */
export function targetsOf(field: FlattenedField): string[] | undefined {
  if (field.type === 'relationship' || field.type === 'upload') return [field.relationTo].flat()
  return field.type === 'join' ? [field.collection].flat() : undefined
}
