import * as z from 'zod/mini'
import type { Cache } from '../engine/cache.ts'
import { parseOptions } from '../options/parse-options.ts'
import { option } from '../options/schemas.ts'
import { type Collection, collectionSchema } from './collection.ts'
import { callMethod } from './custom-methods.ts'
import type { DataSource } from './data-source.ts'
import type { Db, DocumentsOf } from './db.ts'
import { planWrite } from './mutations.ts'
import { planCount, planFind, planFindById } from './queries.ts'
import { runMutation } from './run-mutation.ts'
import { runQuery } from './run-query.ts'
import { type Model, toSchema } from './schema.ts'
import { type DbEnvironment, toContext } from './scope.ts'

interface DbOptions<Collections, Documents, Context> {
  collections: readonly Collections[]
  source: DataSource<Documents, Context>
  /** If a cache is given, queries are stored in it and mutations invalidate it. */
  cache?: Cache | undefined
}

const schema = option.object({
  collections: z.array(collectionSchema, 'expected a list of collections'),
  source: option.withMethods<DataSource>(
    ['find', 'count', 'create', 'update', 'delete'],
    'a data source, with find, count, create, update and delete',
  ),
  cache: z.optional(option.withMethods<Cache>(['getOrSet', 'hold'], 'what createCache() returns')),
})

/**
 * Creates a db, whose queries and mutations return their keys beside their data.
 * @example
 * const db = createDb({ collections: [posts], source, cache })
 * const { data, meta } = await db.posts.find({ where: { status: 'published' } })
 */
export function createDb<const Collections extends Collection, Documents, Context>(
  options: DbOptions<Collections, Documents, Context>,
): Db<DocumentsOf<Collections, Documents>, Collections, Context> {
  const { collections, source, cache } = parseOptions('createDb', schema, options)
  return openDb({ schema: toSchema(collections as Collection[]), source, cache }) as never
}

function openDb(env: DbEnvironment): object {
  const models = [...env.schema.values()]
  return {
    ...Object.fromEntries(models.map((model) => [model.slug, openCollection(env, model)])),
    $with: (context: unknown) => openDb({ ...env, context: toContext(context, env.context) }),
  }
}

/** Every method is async, so that wrong arguments reject like any other failure. */
function openCollection(env: DbEnvironment, model: Model): object {
  const custom = Object.keys(model.methods).map((method) => [
    method,
    (args: unknown) => callMethod(env, model, method, args, openDb),
  ])
  return {
    find: async (args: unknown) => runQuery(env, planFind(model, args)),
    findById: async (id: unknown, args: unknown) => runQuery(env, planFindById(model, id, args)),
    count: async (args: unknown) => runQuery(env, planCount(model, args)),
    create: async (args: unknown) => runMutation(env, planWrite(env, model, 'create', args)),
    update: async (args: unknown) => runMutation(env, planWrite(env, model, 'update', args)),
    delete: async (args: unknown) => runMutation(env, planWrite(env, model, 'delete', args)),
    ...Object.fromEntries(custom),
  }
}
