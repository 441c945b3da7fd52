import * as z from 'zod/mini'
import type { Cache } from '../engine/cache.ts'
import { parseOptions } from '../options/parse-options.ts'
import { option } from '../options/schemas.ts'
import { type Collection, collectionSchema } from './collection.ts'
import { callMutation, callQuery } from './custom-methods.ts'
import type { DataSource } from './data-source.ts'
import type { Db, DocumentsOf } from './db.ts'
import { planCreate, planDelete, planUpdate } from './mutations.ts'
import { planCount, planFind, planFindById } from './queries.ts'
import { runMutation } from './run-mutation.ts'
import { runQuery } from './run-query.ts'
import { type Model, toSchema } from './schema.ts'
import { type Setting, toContext } from './scope.ts'

interface DbOptions<Collections, Documents, Context> {
  collections: readonly Collections[]
  source: DataSource<Documents, Context>
  /** Given one, queries are cached in it and mutations invalidate it. */
  cache?: Cache | undefined
}

function withMethods<T>(names: readonly (keyof T & string)[], expected: string) {
  return z.custom<T>(
    (value) => names.every((name) => typeof (value as T | undefined)?.[name] === 'function'),
    `expected ${expected}`,
  )
}

const schema = option.object({
  collections: z.array(collectionSchema, 'expected a list of collections'),
  source: withMethods<DataSource>(
    ['find', 'count', 'create', 'update', 'delete'],
    'a data source, with find, count, create, update and delete',
  ),
  cache: z.optional(withMethods<Cache>(['getOrSet', 'hold'], 'what createCache() returns')),
})

/** Creates a db, whose queries and mutations return their keys beside their data. */
export function createDb<const Collections extends Collection, Documents, Context>(
  options: DbOptions<Collections, Documents, Context>,
): Db<DocumentsOf<Collections, Documents>, Collections, Context> {
  const { collections, source, cache } = parseOptions('createDb', schema, options)
  return openDb({ schema: toSchema(collections as Collection[]), source, cache }) as never
}

function openDb(setting: Setting): object {
  const models = [...setting.schema.values()]
  return {
    ...Object.fromEntries(models.map((model) => [model.slug, openCollection(setting, model)])),
    $with: (context: unknown) =>
      openDb({ ...setting, context: toContext(context, setting.context) }),
  }
}

/** Every method is async, so that wrong arguments reject like any other failure. */
function openCollection(setting: Setting, model: Model): object {
  const custom = Object.entries(model.methods).map(([method, { kind, definition }]) => [
    method,
    (args: unknown) => {
      const call = { setting, model, method, args, openDb }
      return kind === 'query' ? callQuery(call, definition) : callMutation(call, definition)
    },
  ])
  return {
    find: async (args: unknown) => runQuery(setting, planFind(model, args)),
    findById: async (id: unknown, args: unknown) =>
      runQuery(setting, planFindById(model, id, args)),
    count: async (args: unknown) => runQuery(setting, planCount(model, args)),
    create: async (args: unknown) => runMutation(setting, planCreate(setting, model, args)),
    update: async (args: unknown) => runMutation(setting, planUpdate(setting, model, args)),
    delete: async (args: unknown) => runMutation(setting, planDelete(setting, model, args)),
    ...Object.fromEntries(custom),
  }
}
