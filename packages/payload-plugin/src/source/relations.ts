import type { FlattenedField, Payload } from 'payload'
import { allFields, childrenOf, type Fields, targetsOf } from '../model/schema/fields.ts'

/** Refuses a path into another collection, which the cache's keys would know nothing of. */
export function checkPath(payload: Payload, collection: string, path: string): void {
  const crossing = crossingOf(payload, fieldsOf(payload, collection), path.split(/\.|__/))
  if (!crossing) return
  throw new TypeError(
    `${collection}.${path} reads another collection. Declare ${crossing.name} in relationships.`,
  )
}

function crossingOf(
  payload: Payload,
  fields: Fields,
  [name, ...rest]: string[],
): FlattenedField | undefined {
  for (const field of fields) {
    if (field.name !== name) continue
    if (targetsOf(field) && (field.type === 'join' || rest.length > 0)) return field
    const children = childrenOf(field, payload.blocks) ?? []
    // After a localized field, the next step may be a locale.
    const crossing =
      crossingOf(payload, children, rest) ??
      (Reflect.get(field, 'localized') ? crossingOf(payload, children, rest.slice(1)) : undefined)
    if (crossing) return crossing
  }
}

/** The collections whose documents can read differently after a write to this one. */
export function affectedBy(payload: Payload, collection: string, deletes: boolean): string[] {
  const isAffected = (field: FlattenedField) =>
    // A virtual field with a path shows another document's value, from any number of steps away.
    typeof Reflect.get(field, 'virtual') === 'string' ||
    (deletes && field.type !== 'join' && targetsOf(field)?.includes(collection))
  return payload.config.collections
    .map(({ slug }) => slug)
    .filter((slug) => [...allFields(fieldsOf(payload, slug), payload.blocks)].some(isAffected))
}

function fieldsOf(payload: Payload, slug: string): Fields {
  return payload.config.collections.find((one) => one.slug === slug)?.flattenedFields ?? []
}
