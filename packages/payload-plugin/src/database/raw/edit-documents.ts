import { commit, originalOf, watchUpdates } from '@larder/sql'
import type { CollectionSlug, Payload, PayloadRequest } from 'payload'
import { entityOf } from '../../model/schema/listing.ts'
import type { Entity } from '../../model/schema/schema.ts'
import { declaredEffect, type Effect } from '../../model/writes/effects.ts'
import { runtimeOf } from '../../runtime/runtime.ts'
import { invalidate } from '../writes/invalidate.ts'
import { sessionOf, transactionOf } from '../writes/transactions.ts'
import { isDrizzle, reroute } from './drizzle.ts'
import { sqlOf } from './host.ts'

/** The documents that some raw SQL updates. */
export interface Edit {
  collection: CollectionSlug
  /** Documents that exist already. */
  ids: readonly (number | string)[]
  /** The top-level fields that change. Without it, any may. */
  fields?: readonly string[] | undefined
  /** The SQL runs in this request's transaction, if it has one. */
  req?: Pick<Partial<PayloadRequest>, 'transactionID'> | undefined
}

/** The type of `payload.db.drizzle`, which the app's database adapter declares. */
export type DrizzleOf<Db = Payload['db']> = Db extends { drizzle: infer Handle } ? Handle : unknown

/**
 * Gives `run` a Drizzle handle whose updates of the collection are taken to change only the named
 * documents. Whatever else it writes or deletes counts in full.
 */
export async function editDocuments<Result>(
  payload: Payload,
  edit: Edit,
  run: (drizzle: DrizzleOf) => Result,
): Promise<Awaited<Result>> {
  const id = await edit.req?.transactionID
  const session = sessionOf(payload.db, id)
  const handle: unknown = session ? Reflect.get(session, 'db') : Reflect.get(payload.db, 'drizzle')
  if (!isDrizzle(handle)) {
    throw new TypeError('editDocuments needs a SQL database. On others, use invalidateDocument.')
  }
  const runtime = runtimeOf(payload)
  const sql = sqlOf(runtime)
  if (!runtime || !sql) return await run(handle as unknown as DrizzleOf)

  const named = namedEffect(entityOf(runtime.schema, 'collection', edit.collection), edit)
  const narrow = (one: Effect) =>
    one.entity === named.entity && one.table === 'main' ? named : one
  const write = async <Answer>(effects: Effect[], submit: () => Promise<Answer>) => {
    if (!session) return commit(sql.host, effects, submit)
    transactionOf(session).writes.push({ effects })
    try {
      return await submit()
    } finally {
      if (sessionOf(payload.db, id) !== session) await invalidate(runtime, effects)
    }
  }
  const route = (client: object) => watchUpdates(originalOf(client), sql, narrow, write)
  return await run(reroute(handle, route) as unknown as DrizzleOf)
}

function namedEffect(entity: Entity, { ids, fields }: Edit): Effect {
  if (!Array.isArray(ids) || ids.some((id) => typeof id !== 'number' && typeof id !== 'string')) {
    throw new TypeError('editDocuments needs `ids`, an array of the ids of the documents.')
  }
  if (fields !== undefined && !Array.isArray(fields)) {
    throw new TypeError('The `fields` of editDocuments must be an array of field names.')
  }
  const known = entity.fields.map((field) => field.name)
  const unknown = fields?.find((name) => !known.includes(name))
  if (unknown !== undefined) {
    throw new TypeError(
      `editDocuments was given the field ${JSON.stringify(unknown)}, which ${entity.slug} lacks. ` +
        `Its top-level fields: ${known.join(', ')}.`,
    )
  }
  return declaredEffect(entity, ids, fields)
}
