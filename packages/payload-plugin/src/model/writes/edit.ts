import { isDate } from '@larder/core/integration'
import type { FlattenedField } from 'payload'
import type { AdapterDialect } from '../dialect.ts'
import { isInRow, isStored, membersOf } from '../schema/field-storage.ts'
import type { Entity } from '../schema/schema.ts'
import { isRow, type Row, type RowChange } from './effects.ts'

/** What was seen of an update to one document, once it has returned. */
interface ObservedUpdate {
  readonly after: Row
  /** Whether a lock or a hold lasted from the read of the row before until the update ended. */
  readonly isolated: boolean
  /** Fields in child tables that were written again, whether the data had them or not. */
  readonly rewritten: readonly string[]
  /** The rewritten fields that got back the same rows as they had. */
  readonly kept: readonly string[]
  readonly unknownAfter: readonly string[]
}

/** The top-level fields that an update's data names. */
export function namedFields({ fields }: Entity, data: Row): FlattenedField[] {
  const names = new Set(Object.keys(data).map((path) => path.split('.')[0]))
  return fields.filter((field) => names.has(field.name) && isStored(field))
}

export function childFields({ fields }: Entity): FlattenedField[] {
  return fields.filter((field) => isStored(field) && !isInRow(field))
}

/**
 * Compares an update with the row that it replaces, which has only the fields that could be read.
 * Call before the write: adapters change the data.
 */
export function compareEdit(entity: Entity, before: Row, data: Row, dialect?: AdapterDialect) {
  const paths = Object.keys(data).filter((path) => path.includes('.'))
  const dotted = new Set(paths.map((path) => path.split('.')[0]))
  const named = namedFields(entity, data).filter(
    ({ name }) => data[name] !== undefined || dotted.has(name),
  )
  // MongoDB returns a field that is `null`, and not one that was never set.
  const keepsUnset = dialect === 'mongodb'
  const isKept = (field: FlattenedField, row: Row) =>
    Object.hasOwn(before, field.name) &&
    isSame(field, before[field.name], row[field.name], keepsUnset)

  // Outside a transaction the row after is read back late, when another writer may have undone
  // this one's change. So the data is compared too.
  const set = named.filter((field) => !isKept(field, data) || dotted.has(field.name))
  const written = Object.fromEntries(
    entity.partitions.map((name) => [name, writtenValue(entity, name, data[name])]),
  )

  return (id: unknown, observed: ObservedUpdate): RowChange => {
    const { after, isolated, rewritten, kept, unknownAfter } = observed
    const differing = entity.fields.filter(
      (field) => Object.hasOwn(before, field.name) && !isKept(field, after),
    )
    const fields = new Set([...(isolated ? set : named), ...differing].map(({ name }) => name))
    for (const name of rewritten) fields.add(name)
    for (const name of kept) fields.delete(name)
    return {
      id,
      fields: [...fields],
      states: [before, written, after],
      unknownBefore: entity.partitions.filter((name) => !isolated || !Object.hasOwn(before, name)),
      unknownAfter,
    }
  }
}

function isSame(field: FlattenedField, a: unknown, b: unknown, keepsUnset: boolean): boolean {
  if (keepsUnset && (a === undefined) !== (b === undefined)) return false
  if (keepsUnset && (a === null) !== (b === null)) return false
  const members = membersOf(field)
  if (!members) return isSameValue(a ?? null, b ?? null)
  const at = (group: unknown, name: string) => (group as Row | null | undefined)?.[name]
  return members.every((member) =>
    isSame(member, at(a, member.name), at(b, member.name), keepsUnset),
  )
}

/**
 * The recursion follows `stored`, which is plain data. `other` may be anything that an adapter
 * takes, such as an SQL expression or a document that contains itself.
 */
function isSameValue(stored: unknown, other: unknown): boolean {
  if (isDate(other)) return stored === other.toJSON()
  if (!isRow(stored) || !isRow(other)) return Object.is(stored, other)
  const names = new Set([...Object.keys(stored), ...Object.keys(other)])
  return (
    Array.isArray(stored) === Array.isArray(other) &&
    [...names].every((name) => isSameValue(stored[name], other[name]))
  )
}

/** A relationship may be given as its document. */
function writtenValue(entity: Entity, name: string, value: unknown): unknown {
  const toId = (one: unknown) => (one as Row | null | undefined)?.id ?? one
  if (!entity.localizedLookups.includes(name) || typeof value !== 'object') return toId(value)
  return Object.values(value ?? {}).map(toId)
}
