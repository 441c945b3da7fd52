import {
  fieldKeys,
  membershipKey,
  needsKey,
  unknownOldValueKey,
  unknownValueKey,
  wholeKey,
} from '../keys/data-keys.ts'
import type { Entity } from '../schema/schema.ts'
import { MAX_NAMED, type ValueLookup } from './lookup.ts'

/**
 * The keys that change when a document comes to match a filter or moves in its order: those of its
 * partition, or else of the whole collection, and within that those of the fields that it reads.
 */
export function listKeys(
  entity: Entity,
  fields: readonly string[],
  lookup?: ValueLookup,
): string[] {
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
 * `listKeys` for a read with a `select`. If it filters by nothing but a unique value, it depends
 * only on which document has that value, and not on every write to that document.
 */
export function selectedListKeys(entity: Entity, fields: readonly string[], lookup?: ValueLookup) {
  const isSole = (name: string) => fields.every((other) => other === name || !needsKey(other))
  if (!lookup || !entity.uniqueLookups.includes(lookup.field) || !isSole(lookup.field)) {
    return listKeys(entity, fields, lookup)
  }
  return [...lookup.keys.map(membershipKey), unknownValueKey(entity, lookup.field)]
}

/** `listKeys` for a read that counts or skips matches, and so depends on none of them by id. */
export function countKeys(
  entity: Entity,
  fields: readonly string[],
  lookup?: ValueLookup,
): string[] {
  const keys = listKeys(entity, fields, lookup)
  return lookup ? [...keys, unknownOldValueKey(entity, lookup.field)] : keys
}
