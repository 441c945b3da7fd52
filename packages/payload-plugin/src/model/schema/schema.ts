import { escapeText } from '@larder/core/keys'
import type {
  FieldBase,
  FlattenedJoinField,
  Payload,
  SanitizedCollectionConfig,
  SanitizedGlobalConfig,
  Sort,
} from 'payload'
import { usesMongoose } from '../dialect.ts'
import type { LookupKind } from '../keys/fold.ts'
import { type Select, selectedFields } from '../reads/selection.ts'
import { credentialsOf } from './credentials.ts'
import { has, isCompared, isStored } from './field-storage.ts'
import { allFields, type Blocks, type Fields, targetsOf } from './fields.ts'
import { lookupsOf, referenceKind } from './lookup-fields.ts'

export type EntityType = 'collection' | 'global'

/** A collection or a global, as far as caching is concerned. */
export interface Entity {
  readonly type: EntityType
  readonly slug: string
  /** The slug as the first segment of a key. */
  readonly segment: string
  readonly fields: Fields
  readonly defaultSort: Sort | undefined
  readonly hasVersions: boolean
  readonly hasDrafts: boolean
  readonly isAuth: boolean
  /** The names of the fields that hold an auth collection's secrets. */
  readonly credentials: readonly string[]
  /** One of Payload's own, which are never cached. */
  readonly isInternal: boolean
  /** The fields by whose value a read can be told apart from others, `id` first. */
  readonly lookups: ReadonlyMap<string, LookupKind>
  /** The lookup fields but `id`. The documents that share a value in one are a partition. */
  readonly partitions: readonly string[]
  readonly localizedLookups: readonly string[]
  readonly uniqueLookups: readonly string[]
  /** How a relationship to it compares. */
  readonly referenceKind: LookupKind
  /** The top-level fields whose values a write compares, by name. */
  readonly compared: ReadonlyMap<string, Fields[number]>
  /** The compared fields that `defaultPopulate` asks for. */
  readonly populated: readonly string[]
  /** Whether the adapter may return fields that a `select` leaves out. */
  readonly returnsSurplus: boolean
  /** Whether any of the app's code is given a row before Payload has applied the `select` to it. */
  readonly hooksSeeRow: boolean
  readonly joins: readonly { path: string; field: FlattenedJoinField }[]
  /** For each collection that it points to, the top-level fields with such a relationship. */
  readonly relations: ReadonlyMap<string, readonly string[]>
}

export interface Schema {
  readonly entities: readonly Entity[]
  readonly collection: ReadonlyMap<string, Entity>
  readonly global: ReadonlyMap<string, Entity>
  readonly blocks: Blocks
  readonly locales: ReadonlySet<string>
}

const INTERNAL_SLUGS = [
  'payload-jobs',
  'payload-jobs-stats',
  'payload-kv',
  'payload-locked-documents',
  'payload-migrations',
  'payload-preferences',
  'payload-query-presets',
]

export function readSchema(payload: Payload): Schema {
  const { config } = payload
  const collections = config.collections.map((one) => readEntity(payload, 'collection', one))
  const globals = config.globals.map((one) => readEntity(payload, 'global', one))
  return {
    entities: [...collections, ...globals],
    collection: new Map(collections.map((entity) => [entity.slug, entity])),
    global: new Map(globals.map((entity) => [entity.slug, entity])),
    blocks: payload.blocks,
    locales: new Set(config.localization ? config.localization.localeCodes : []),
  }
}

function readEntity(
  payload: Payload,
  type: EntityType,
  config: SanitizedCollectionConfig | SanitizedGlobalConfig,
): Entity {
  const { slug, flattenedFields: fields, versions } = config
  const isAuth = 'auth' in config && Boolean(config.auth)
  const everyField = [...allFields(fields, payload.blocks)]
  const credentials = isAuth ? credentialsOf(everyField) : []
  const open = fields.filter(({ name }) => !credentials.includes(name))
  const lookups = type === 'collection' ? lookupsOf(payload, slug, open) : new Map()
  const lookupsThatAre = (flag: string) =>
    fields.filter((field) => lookups.has(field.name) && has(field, flag)).map(({ name }) => name)
  const compared = fields.filter((field) => isStored(field) && isCompared(field))
  const select = 'defaultPopulate' in config && (config.defaultPopulate as Select | undefined)
  const populated = select ? selectedFields(compared, select) : []
  return {
    type,
    slug,
    segment: escapeText(slug),
    fields,
    defaultSort: 'defaultSort' in config ? config.defaultSort : undefined,
    hasVersions: Boolean(versions),
    hasDrafts: Boolean(versions?.drafts),
    isAuth,
    credentials,
    isInternal: INTERNAL_SLUGS.includes(slug) || slug === payload.config.kv?.kvCollection?.slug,
    lookups,
    partitions: [...lookups.keys()].slice(1),
    localizedLookups: lookupsThatAre('localized'),
    uniqueLookups: lookupsThatAre('unique'),
    referenceKind: referenceKind(payload, slug),
    compared: new Map(compared.map((field) => [field.name, field])),
    populated: populated.map(({ name }) => name),
    returnsSurplus: !usesMongoose(payload.config.db),
    hooksSeeRow: Boolean(config.hooks?.beforeRead?.length) || everyField.some(runsOnRead),
    joins: joinsOf(fields, ''),
    relations: relationsOf(fields, payload.blocks),
  }
}

function runsOnRead(field: Fields[number]): boolean {
  const { hooks, access, virtual } = field as Pick<FieldBase, 'hooks' | 'access' | 'virtual'>
  return Boolean(hooks?.afterRead?.length || access?.read || typeof virtual === 'string')
}

function relationsOf(fields: Fields, blocks: Blocks): Entity['relations'] {
  const relations = new Map<string, string[]>()
  for (const top of fields) {
    const inside = [...allFields([top], blocks)].filter((field) => field.type !== 'join')
    for (const slug of new Set(inside.flatMap((field) => targetsOf(field) ?? []))) {
      relations.set(slug, [...(relations.get(slug) ?? []), top.name])
    }
  }
  return relations
}

function joinsOf(fields: Fields, prefix: string): Entity['joins'] {
  return fields.flatMap((field) => {
    if (field.type === 'join') return [{ path: prefix + field.name, field }]
    return 'flattenedFields' in field
      ? joinsOf(field.flattenedFields, `${prefix}${field.name}.`)
      : []
  })
}
