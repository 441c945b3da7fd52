import { isKnown, type Table, valueKey } from '../keys/data-keys.ts'
import { fold } from '../keys/fold.ts'
import type { Entity } from '../schema/schema.ts'
import { isRow, type Row } from '../writes/effects.ts'

/** A read of more documents or values than this depends on something wider instead. */
export const MAX_NAMED = 100

/** A condition that every match has to meet: its field has one of these values. */
export interface ValueLookup {
  readonly field: string
  readonly values: readonly unknown[]
  readonly keys: string[]
}

/** The most selective lookup that a filter requires, if any, among the fields that `allows`. */
export function findLookup(
  entity: Entity,
  table: Table,
  where: unknown,
  allows: (field: string) => boolean,
): ValueLookup | undefined {
  const required = requiredConditions(where)
  for (const field of entity.lookups.keys()) {
    if (!allows(field)) continue
    const isParent = table === 'versions' && field === 'id'
    const path = table === 'main' ? field : isParent ? 'parent' : `version.${field}`
    for (const conditions of required) {
      const given = isSoleCondition(conditions, path) ? valuesOf(conditions[path]) : undefined
      const values = given && isParent ? asParents(entity, given) : given
      const lookup = values && toLookup(entity, field, values, table)
      if (lookup) return lookup
    }
  }
  return undefined
}

export function toLookup(
  entity: Entity,
  field: string,
  values: readonly unknown[],
  table: Table = 'main',
): ValueLookup | undefined {
  const keys = values.map((value) => valueKey(entity, field, value, table))
  return isKnown(keys) ? { field, values, keys } : undefined
}

/** Whether a filter searches by distance, which changes how the adapters count and sort. */
export function asksNear(where: unknown): boolean {
  return Object.values(where ?? {}).some((part) =>
    Array.isArray(part) ? part.some(asksNear) : Object.hasOwn(Object(part), 'near'),
  )
}

/** Collects the parts of a filter that every match must meet, which are those joined by AND. */
function requiredConditions(conditions: unknown, found: Row[] = []): Row[] {
  if (!isRow(conditions)) return found
  found.push(conditions)
  const groups = Object.keys(conditions).filter((name) => Array.isArray(conditions[name]))
  // On SQL, of two groups side by side only the last counts.
  if (groups.length !== 1) return found
  const name = groups[0] as string
  const parts = conditions[name] as unknown[]
  // MongoDB adds a sibling's alternatives, such as those of `exists: false`, to an `or`.
  const isAlone = parts.length === 1 && Object.keys(conditions).length === 1
  if (name.toLowerCase() === 'and' || isAlone) {
    for (const part of parts) requiredConditions(part, found)
  }
  return found
}

/** Two spellings of one path go into MongoDB's `$and`, which an `and` beside them overwrites. */
function isSoleCondition(conditions: Row, path: string): boolean {
  const isRespelt = (other: string) =>
    other !== path &&
    (other === `_${path}` || `${other.replaceAll('__', '.')}.`.startsWith(`${path}.`))
  return Object.hasOwn(conditions, path) && !Object.keys(conditions).some(isRespelt)
}

function valuesOf(condition: unknown): unknown[] | undefined {
  const operators = Object.keys(condition ?? {})
  if (operators.length !== 1) return undefined
  const { equals, in: list } = condition as Row
  const values = operators[0] === 'equals' ? [equals] : list
  if (!Array.isArray(values) || values.length === 0 || values.length > MAX_NAMED) return undefined
  // Payload may read this text as a missing value.
  return values.includes('null') ? undefined : values
}

/** A version's `parent` is a relationship, which matches more loosely than an id. */
function asParents({ referenceKind }: Entity, ids: unknown[]): unknown[] | undefined {
  if (ids.some((id) => fold(referenceKind, id) === undefined)) return undefined
  if (referenceKind !== 'text') return ids
  return [...new Set([...ids, ...ids.map((id) => `${Number.parseInt(id as string, 10)}`)])]
}
