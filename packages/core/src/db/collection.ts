import * as z from 'zod/mini'
import { parseOptions } from '../options/parse-options.ts'
import { option } from '../options/schemas.ts'
import type { Method } from './method.ts'

export interface Collection {
  readonly slug: string
  readonly relationships?: Readonly<Record<string, Relationship>> | undefined
  readonly methods?: Readonly<Record<string, Method>> | undefined
  /** Seconds that the db's cache keeps this collection's results; 0 means do not cache. */
  readonly ttl?: number | string | undefined
}

export type Relationship =
  /** `field`, in this collection, holds the id of a document in `to`; with `many`, a list of ids. */
  | { readonly to: string; readonly field: string; readonly many?: boolean; readonly via?: never }
  /** The documents in `to` whose field `via` holds this document's id. */
  | { readonly to: string; readonly via: string; readonly field?: never; readonly many?: never }

/** With `then`, `await` would take the object for a promise. */
const TAKEN_METHODS = ['find', 'findById', 'count', 'create', 'update', 'delete', 'then']

const relationship = option
  .object({
    to: option.text(),
    field: z.optional(option.text()),
    many: z.optional(option.flag()),
    via: z.optional(option.text()),
  })
  .check(
    z.refine(
      ({ field, many, via }) => (via ? !field && many === undefined : field),
      'expected { to, field }, { to, field, many } or { to, via }',
    ),
  )

const method = z.custom<Method>(
  (value) => ['query', 'mutation'].includes((value as Method | undefined)?.kind ?? ''),
  'expected query({ ... }) or mutation({ ... })',
)

export const collectionSchema = option.object({
  slug: option
    .text()
    .check(z.refine((slug) => !/^(then|\$with)$/.test(slug), 'this name is taken; choose another')),
  relationships: z.optional(z.record(z.string(), relationship)),
  methods: z.optional(
    z
      .record(z.string(), method)
      .check(
        z.refine(
          (methods) => !TAKEN_METHODS.some((name) => Object.hasOwn(methods, name)),
          `these names are taken: ${TAKEN_METHODS.join(', ')}`,
        ),
      ),
  ),
  ttl: z.optional(option.seconds()),
})

/**
 * Declares a collection for `createDb`.
 * @example const posts = collection({ slug: 'posts', ttl: 60 })
 */
export function collection<const Declared extends Collection>(declared: Declared): Declared {
  parseOptions('collection', collectionSchema, declared)
  return declared
}
