import { documentFieldKeys, membershipKey, needsKey, populatedKey } from '../keys/data-keys.ts'
import type { Query, ReadMethod } from '../methods.ts'
import { isStored } from '../schema/field-storage.ts'
import type { Entity } from '../schema/schema.ts'
import type { Row } from '../writes/effects.ts'
import { MAX_NAMED } from './lookup.ts'
import { selectedFields, surplusFields } from './selection.ts'

/**
 * The top-level fields that a read's caller gets, or `undefined` if any write to a document may
 * change them. Writes of versions and globals are not compared with what they replace.
 */
export function shownFields(
  entity: Entity,
  method: ReadMethod,
  query: Query,
): string[] | undefined {
  const { select, projection } = query
  const isCompared = entity.type === 'collection' && method.table === 'main'
  if (!select || typeof select !== 'object' || projection || !isCompared) return undefined
  const hasSurplus = entity.returnsSurplus && !dropsSurplus(entity, query)
  const surplus = hasSurplus ? surplusFields(entity.fields, select) : []
  return [...selectedFields(entity.fields, select), ...surplus].map(({ name }) => name)
}

/**
 * Whether the fields that the adapter returns unasked are deleted before the app can see them.
 * Payload's `find` and `findByID` do that, and are told from a direct call by `draftsEnabled`.
 */
export function dropsSurplus(entity: Entity, query: Query): boolean {
  if (!query.select || !entity.returnsSurplus || entity.hooksSeeRow) return false
  return Object.hasOwn(query, 'draftsEnabled')
}

/** A result as its caller gets it, once Payload has deleted those fields. */
export function withoutSurplus(entity: Entity, method: ReadMethod, query: Query, result: unknown) {
  if (!result || method.table !== 'main' || !dropsSurplus(entity, query)) return result
  const selected = selectedFields(entity.fields, query.select ?? {})
  const others = entity.fields.filter((field) => isStored(field) && !selected.includes(field))
  const surplus = others.map(({ name }) => name).filter((name) => name !== 'id')
  const strip = (doc: Row) =>
    Object.fromEntries(Object.entries(doc).filter(([name]) => !surplus.includes(name)))
  if (method.gives !== 'page') return strip(result as Row)
  return { ...result, docs: (result as { docs: Row[] }).docs.map(strip) }
}

/**
 * The keys for these fields in each of some documents. It falls back to the documents' own keys if
 * a field's values are not compared, or if there would be too many keys.
 */
export function shownKeys(
  entity: Entity,
  documents: string[],
  fields: readonly string[] | undefined,
): string[] {
  if (!fields || !areCompared(entity, fields)) return documents
  const { populated } = entity
  const hasPopulated = populated.length > 0 && populated.every((name) => fields.includes(name))
  const rest = hasPopulated ? fields.filter((name) => !populated.includes(name)) : fields
  const keys = documents.flatMap((document) => [
    hasPopulated ? populatedKey(document) : membershipKey(document),
    ...documentFieldKeys(entity, document, rest),
  ])
  return keys.length > MAX_NAMED ? documents : keys
}

export function areCompared(entity: Entity, fields: readonly string[]): boolean {
  return fields.every((name) => !needsKey(name) || entity.compared.has(name))
}
