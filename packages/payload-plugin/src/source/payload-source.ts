import type { DataSource, Filter } from '@larder/core'
import type {
  CollectionSlug,
  DataFromCollectionSlug,
  Payload,
  TypedLocale,
  TypedUser,
  Where,
} from 'payload'
import { affectedBy, checkPath } from './relations.ts'
import { toWhere } from './to-where.ts'

type Documents = { [Slug in CollectionSlug]: DataFromCollectionSlug<Slug> }

interface SourceContext {
  /** Naming a user turns access control on. `null` is an anonymous visitor. */
  user?: TypedUser | null | undefined
  locale?: TypedLocale | undefined
}

type PayloadSource = DataSource<Documents, SourceContext>

/**
 * A data source for `createDb` over Payload's Local API, so hooks and validation run. Like the
 * Local API it skips access control, unless you name a user: `db.$with({ user })`.
 * @example
 * const db = createDb({ collections: [posts], source: payloadSource(payload) })
 */
export function payloadSource(payload: Payload): PayloadSource {
  if (typeof payload?.find !== 'function') {
    throw new TypeError('payloadSource needs a Payload instance: await getPayload({ config }).')
  }
  return {
    ...openSource(payload),
    async transaction(run) {
      const id = await payload.db.beginTransaction()
      if (!id) {
        throw new Error("Payload's transactions are off. Set transactionOptions on its adapter.")
      }
      try {
        const result = await run(openSource(payload, id))
        await payload.db.commitTransaction(checkOpen(payload, id))
        return result
      } catch (error) {
        await payload.db.rollbackTransaction(id)
        throw error
      }
    },
  }
}

function openSource(payload: Payload, transaction?: string | number): PayloadSource {
  function common(collection: string, context: SourceContext | undefined) {
    return {
      collection: collection as CollectionSlug,
      depth: 0,
      locale: context?.locale,
      user: context?.user,
      overrideAccess: !(context && 'user' in context),
      req: { transactionID: transaction && checkOpen(payload, transaction) },
    }
  }

  async function matching(collection: string, filter: Filter, context: SourceContext | undefined) {
    const where: Where = await toWhere(filter, {
      checkField: (field) => checkPath(payload, collection, field),
      async valuesOf({ collection: other, relatedField, filter: inner }) {
        const { docs } = await payload.find({
          ...(await matching(other, inner, context)),
          select: { [relatedField]: true },
          joins: false,
          pagination: false,
          sort: 'id',
        })
        return docs.flatMap((document) => Reflect.get(document, relatedField) ?? [])
      },
    })
    return { ...common(collection, context), where }
  }

  return {
    async find(collection, { filter, sort, limit, page }, context) {
      for (const { field } of sort) checkPath(payload, collection, field)
      const order = sort.map(({ field, descending }) => (descending ? `-${field}` : field))
      const { docs } = await payload.find({
        ...(await matching(collection, filter, context)),
        // Join fields and a `defaultSort` can read collections that the keys know nothing of.
        joins: false,
        sort: order.length > 0 ? order : 'id',
        pagination: false,
        limit: limit ?? 0,
        page,
      })
      return docs
    },
    count: async (collection, filter, context) =>
      (await payload.count(await matching(collection, filter, context))).totalDocs,
    create: async (collection, data, context) =>
      payload.create({ ...common(collection, context), data }),
    update: async (collection, filter, data, context) =>
      allOrThrow(await payload.update({ ...(await matching(collection, filter, context)), data })),
    delete: async (collection, filter, context) =>
      allOrThrow(await payload.delete(await matching(collection, filter, context))),
    affects: (collection, operation) => affectedBy(payload, collection, operation === 'delete'),
  }
}

/** Payload rolls a transaction back when a call in it fails, and would go on without one. */
function checkOpen(payload: Payload, id: string | number): string | number {
  if (payload.db.sessions?.[id]) return id
  throw new Error('The transaction has ended, as it does when one of its Payload calls fails.')
}

/** Payload reports the failures of a bulk write in its result. */
function allOrThrow(result: { docs: object[]; errors: { id: unknown; message: string }[] }) {
  if (result.errors.length === 0) return result.docs
  const faults = result.errors.map(({ id, message }) => `${id}: ${message}`)
  throw new Error(`Payload refused to write some documents. ${faults.join('; ')}`, {
    cause: result.errors,
  })
}
