import { attached } from '@larder/core/integration'
import {
  type Model,
  type Models,
  type MongooseAdapter,
  type MongooseQuery,
  QUERIES,
} from '../../upstream/mongoose.ts'
import type { Database } from '../replace-method.ts'

/** Read concerns that can leave out a write that has returned. */
const LAGGING = new Set<unknown>(['majority', 'snapshot'])

/** An exact count walks an index, so a collection larger than this keeps its estimate. */
const MAX_COUNTED = 50_000

const viewOf = attached<{ db?: Database }>('mongodb-primary', () => ({}))

/**
 * The adapter with models that read all that is committed and nothing else, whatever read preference
 * and read concern the connection or a schema has.
 */
export function onMongoPrimary(db: Database): Database {
  const mongoose = db as unknown as MongooseAdapter
  if (!mongoose.connection?.getClient) return db
  const view = viewOf(db)
  if (view.db) return view.db

  // Each model is looked up as it is used, since a hot reload makes them anew.
  const one = (model: Model | null | undefined) => model && modelOnPrimary(mongoose, model)
  const all = (models: Models) => new Proxy(models, { get: (_, slug: string) => one(models[slug]) })
  const primary: Database = Object.create(db, {
    collections: { get: () => all(mongoose.collections) },
    versions: { get: () => all(mongoose.versions) },
    globals: { get: () => one(mongoose.globals) },
    // A filter through a relationship finds the other model by way of `payload.db`.
    payload: { value: Object.create(db.payload, { db: { get: () => primary } }) },
  })
  view.db = primary
  return primary
}

function modelOnPrimary({ connection, disableIndexHints }: MongooseAdapter, model: Model): Model {
  const concerns = [model.schema.options, connection?.getClient?.()]
  const lags = concerns.some((from) => LAGGING.has(from?.readConcern?.level))

  function begin(name: PropertyKey, args: unknown[]): MongooseQuery {
    const query: MongooseQuery = Reflect.get(model, name).apply(model, args).read('primary')
    return lags ? query.readConcern('local') : query
  }

  /** The estimate includes the inserts and deletes of transactions that are still open. */
  async function countCommitted(estimating: MongooseQuery): Promise<number> {
    const estimate = (await estimating) as number
    if (estimate > MAX_COUNTED) return estimate
    const options = {
      readPreference: 'primary',
      ...(lags && { readConcern: { level: 'local' } }),
      ...(!disableIndexHints && { hint: { _id: 1 } }),
    }
    // A view may refuse the hint, and its estimate is a count already.
    return model.collection.countDocuments({}, options).catch(() => estimate)
  }

  return new Proxy(model, {
    get(_, name) {
      if (!QUERIES.has(name)) return Reflect.get(model, name)
      if (name !== 'estimatedDocumentCount') return (...args: unknown[]) => begin(name, args)
      return (...args: unknown[]) => {
        const count = countCommitted(begin(name, args))
        return Object.assign(count, { exec: () => count })
      }
    },
  })
}
