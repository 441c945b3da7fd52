import type { FlattenedField, Payload } from 'payload'
import { usesMongoose } from '../dialect.ts'
import type { LookupKind } from '../keys/fold.ts'
import { has, isStored } from './field-storage.ts'
import type { Fields } from './fields.ts'

const isText = (field: FlattenedField) => field.type === 'text' || field.type === 'email'
const isChoice = (field: FlattenedField) => field.type === 'select' || field.type === 'radio'

/** The fields that divide a collection, those likely to divide it most finely first. */
const RANKS: ((field: FlattenedField) => boolean)[] = [
  (field) => has(field, 'unique'),
  (field) => has(field, 'index') && isText(field) && field.name !== 'tenant',
  (field) => field.name === 'tenant',
  (field) => has(field, 'index') && !isChoice(field),
  (field) => field.type === 'relationship',
  (field) => has(field, 'index') && field.name !== '_status',
  (field) => field.name === '_status',
]

/** The fields by whose value a read can be told apart from others, `id` first. */
export function lookupsOf(payload: Payload, slug: string, fields: Fields): Map<string, LookupKind> {
  const lookups = new Map([['id', idKind(payload, slug)]])
  for (const field of RANKS.flatMap((isOfRank) => fields.filter(isOfRank))) {
    const kind = field.name === 'id' ? undefined : kindOf(payload, field)
    if (kind) lookups.set(field.name, kind)
  }
  return lookups
}

/** How a relationship to this collection compares. */
export function referenceKind(payload: Payload, slug: string): LookupKind {
  if (payload.collections[slug]?.customIDType || idKind(payload, slug) === 'number') {
    return idKind(payload, slug)
  }
  return usesMongoose(payload.config.db) ? 'object id' : 'uuid'
}

function idKind({ collections, config }: Payload, slug: string): LookupKind {
  return collections[slug]?.customIDType ?? config.db.defaultIDType
}

function kindOf(payload: Payload, field: FlattenedField): LookupKind | undefined {
  if (has(field, 'hasMany') || !isStored(field)) return undefined
  if (isText(field) || isChoice(field)) return 'text'
  if (field.type === 'number') return 'number'
  const isReference = field.type === 'relationship' || field.type === 'upload'
  if (!isReference || typeof field.relationTo !== 'string') return undefined
  const kind = referenceKind(payload, field.relationTo)
  // For custom text ids, Payload's `in` also matches the number that each begins with.
  return kind === 'text' ? undefined : kind
}
