/* All that Larder assumes of Mongoose, and of how Payload's MongoDB adapter holds it. */
import type { Check } from '@larder/core/integration'

type ReadConcern = { readConcern?: { level?: string } | undefined }

export interface MongooseQuery extends PromiseLike<unknown> {
  read(preference: string): MongooseQuery
  readConcern(level: string): MongooseQuery
  readonly options: ReadConcern & { readPreference?: string | { mode?: string } }
}

export interface Model {
  collection: { name: string; countDocuments(filter: object, options: object): Promise<number> }
  schema: { options: ReadConcern }
  find(): MongooseQuery
  findById(id: unknown, projection: string[], options: object): Promise<object | null>
  aggregate(stages: object[]): MongooseQuery
}

export type Models = Record<string, Model | undefined>

export interface MongooseAdapter {
  collections: Models
  versions: Models
  globals?: Model | null
  connection?: { getClient?(): ReadConcern | undefined }
  disableIndexHints?: boolean
}

/** The methods of a model that begin a query. `paginate` is made of these. */
export const QUERIES = new Set<unknown>([
  'aggregate',
  'countDocuments',
  'distinct',
  'estimatedDocumentCount',
  'exists',
  'find',
  'findById',
  'findOne',
])

/** A secondary would give an old document after the invalidation, and no stamp could tell. */
export const MODELS: Check<{ onPrimary(): MongooseAdapter; slugs: readonly string[] }> = {
  upstream: 'Mongoose',
  claim: 'the adapter has a model for each collection, whose queries can be sent to the primary',
  source: 'https://github.com/Automattic/mongoose/blob/8.15.1/lib/query.js',
  turnsOff: ['queries', 'computations', 'responses', 'pages'],
  holds({ onPrimary, slugs }) {
    const { collections } = onPrimary()
    const models = slugs.map((slug) => collections[slug])
    // A query that is never awaited is never sent.
    const queries = [models[0]?.find(), models[0]?.aggregate([])]
    return models.every(Boolean) && queries.every((query) => query && readsLatest(query))
  },
}

function readsLatest(query: MongooseQuery): boolean {
  const { readPreference, readConcern } = query.readConcern('local').options
  const mode = typeof readPreference === 'object' ? readPreference.mode : readPreference
  return mode === 'primary' && readConcern?.level === 'local'
}
