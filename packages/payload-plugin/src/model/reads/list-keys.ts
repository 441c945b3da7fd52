import {
  fieldKeys,
  needsKey,
  placeKey,
  unknownOldValueKey,
  unknownValueKey,
  wholeKey,
} from '../keys/data-keys.ts'
import type { Entity } from '../schema/schema.ts'
import { type Lookup, MAX_NAMED } from './lookup.ts'

/**
 * The keys that change when a document comes to match a filter or moves in its order: those of its
 * partition, or else of the whole collection, and within that those of the fields that it reads.
 */
export function listKeys(entity: Entity, fields: readonly string[], lookup?: Lookup): string[] {
  if (!lookup) return [wholeKey(entity), ...fieldKeys(entity, wholeKey(entity), fields)]
  const { field, keys: partitions } = lookup
  const others = fields.filter((name) => name !== field)
  // Any write to the one document of a unique value changes that value's own key.
  const divided = entity.uniqueLookups.includes(field) ? [] : partitions
  if (divided.length * (others.length + 1) > MAX_NAMED) return listKeys(entity, [field, ...others])
  const unknown = unknownValueKey(entity, field)
  const edited = [unknown, ...divided].flatMap((partition) => fieldKeys(entity, partition, others))
  return [...partitions, unknown, ...edited]
}

/**
 * The same for a read that watches only some fields of the documents that it shows. If it asks for
 * nothing but a unique value, it need not hear of every write to the document that has it.
 */
export function selectedListKeys(entity: Entity, fields: readonly string[], lookup?: Lookup) {
  const isSole = (name: string) => fields.every((other) => other === name || !needsKey(other))
  if (!lookup || !entity.uniqueLookups.includes(lookup.field) || !isSole(lookup.field)) {
    return listKeys(entity, fields, lookup)
  }
  return [...lookup.keys.map(placeKey), unknownValueKey(entity, lookup.field)]
}

/** The same for a read that counts or skips matches, and so cannot watch each of them leave. */
export function countKeys(entity: Entity, fields: readonly string[], lookup?: Lookup): string[] {
  const keys = listKeys(entity, fields, lookup)
  return lookup ? [...keys, unknownOldValueKey(entity, lookup.field)] : keys
}
