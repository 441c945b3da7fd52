import type { FlattenedField, Payload } from 'payload'
import { KEY_LAYOUT } from '../keys/data-keys.ts'
import { type Fields, givenBlocks } from './fields.ts'
import type { Schema } from './schema.ts'

/** The properties of a field that shape rows, queries or dependencies. Labels and hooks do not. */
const SHAPING = [
  'name',
  'type',
  'localized',
  'hasMany',
  'virtual',
  'index',
  'unique',
  'relationTo',
  'collection',
  'on',
  'where',
  'defaultSort',
  'defaultLimit',
  'dbName',
]

/** Text that differs between two configs if the same query could give them different rows. */
export function fingerprint({ config }: Payload, schema: Schema): string {
  const describe = (fields: Fields): unknown[] => fields.map(describeField)
  const describeField = (field: FlattenedField) => [
    SHAPING.map((property) => (field as Record<string, unknown>)[property] ?? false),
    'flattenedFields' in field && describe(field.flattenedFields),
    // Shared blocks may contain themselves, so they are named here and described once, below.
    givenBlocks(field).map((one) =>
      typeof one === 'string' ? one : [one.slug, describe(one.flattenedFields)],
    ),
  ]
  return JSON.stringify([
    KEY_LAYOUT,
    config.db.name,
    config.db.defaultIDType,
    config.localization && [config.localization.defaultLocale, config.localization.localeCodes],
    Object.values(schema.blocks).map((block) => [block.slug, describe(block.flattenedFields)]),
    schema.entities
      .filter((entity) => !entity.isInternal)
      .map(({ type, slug, defaultSort, hasVersions, hasDrafts, ...entity }) => [
        [type, slug, defaultSort, hasVersions, hasDrafts, entity.credentials, entity.populated],
        describe(entity.fields),
      ]),
  ])
}
