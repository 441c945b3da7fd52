import { AsyncLocalStorage } from 'node:async_hooks'
import { attached, UNKNOWN_DEPENDENCY } from '@larder/core/integration'
import type { Payload } from 'payload'
import { READS } from '../../model/methods.ts'
import { runtimeOf } from '../../runtime/runtime.ts'
import { type Database, replaceMethod } from '../replace-method.ts'

type NativeCollection = Record<string, ((...args: unknown[]) => unknown) | undefined>

interface WithCollections {
  connection?: { collections?: Record<string, NativeCollection> }
}

/** Every query of a model ends in one of these methods of its collection. */
const OPERATIONS = [
  'aggregate',
  'bulkWrite',
  'countDocuments',
  'deleteMany',
  'deleteOne',
  'distinct',
  'estimatedDocumentCount',
  'find',
  'findOne',
  'findOneAndDelete',
  'findOneAndReplace',
  'findOneAndUpdate',
  'insertMany',
  'insertOne',
  'replaceOne',
  'updateMany',
  'updateOne',
]

/** Set while one of the adapter's reads runs in a computation, which accounts for it already. */
const inAdapter = new AsyncLocalStorage<true>()

const markOf = attached('watched collection', () => ({ isWatched: false }))

/** Keeps a computation from being stored if it uses one of Mongoose's models by itself. */
export function watchModels(db: Database, payload: Payload): void {
  const tracker = () => runtimeOf(payload)?.cache.tracker()

  function watch(collection: NativeCollection): void {
    const mark = markOf(collection)
    if (mark.isWatched) return
    mark.isWatched = true
    for (const name of OPERATIONS) {
      const original = collection[name]
      if (!original) continue
      collection[name] = function (...args) {
        if (!inAdapter.getStore())
          tracker()?.markUncacheable('used a Mongoose model', [UNKNOWN_DEPENDENCY])
        return original.apply(this, args)
      }
    }
  }

  replaceMethod(db, 'connect', (original) => {
    return async function (...args: unknown[]) {
      const result = await original.apply(this, args)
      Object.values((db as WithCollections).connection?.collections ?? {}).forEach(watch)
      return result
    }
  })

  for (const { name } of READS) {
    replaceMethod(db, name, (original) => {
      return function (...args: unknown[]) {
        const read = () => original.apply(this, args)
        return tracker() ? inAdapter.run(true, read) : read()
      }
    })
  }
}
