import type { CollectionSlug, Payload, PayloadRequest } from 'payload'
import { entityOf } from '../../model/schema/listing.ts'
import type { Entity } from '../../model/schema/schema.ts'
import { isControl } from '../../model/sql/statements.ts'
import { declaredEffect, type Effect } from '../../model/writes/effects.ts'
import { invalidate } from '../writes/invalidate.ts'
import { sessionOf, transactionOf } from '../writes/transactions.ts'
import { type Channel, watchOf } from './channel.ts'
import { commit } from './commit.ts'
import { markUncacheable } from './computation.ts'
import { watchDriver } from './drivers.ts'
import { isDrizzle, reroute } from './drizzle.ts'
import { type Inspection, inspect } from './inspect.ts'
import { driverOf } from './stand-in.ts'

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
  const watch = watchOf(payload)
  if (!watch) return await run(handle as unknown as DrizzleOf)

  const { runtime } = watch
  const named = namedEffect(entityOf(runtime.schema, 'collection', edit.collection), edit)
  const channel: Channel = {
    async send(call) {
      markUncacheable(runtime, 'write')
      const effects = effectsOf(await inspect(watch, call), named)
      if (effects.length === 0) return call.submit()
      if (!session) return commit(runtime, effects, call.submit)
      transactionOf(session).writes.push({ effects })
      try {
        return await call.submit()
      } finally {
        if (sessionOf(payload.db, id) !== session) await invalidate(runtime, effects)
      }
    },
  }
  const route = (client: object) => watchDriver(driverOf(client), channel, () => watch)
  return await run(reroute(handle, route) as unknown as DrizzleOf)
}

function effectsOf(inspection: Inspection, named: Effect): Effect[] {
  return inspection.statements.flatMap((statement) => {
    if (isControl(statement)) return []
    const effects = inspection.effectsOf(statement)
    if (statement.kind !== 'write' || statement.action !== 'edit') return effects
    return effects.map((one) => (one.entity === named.entity && one.table === 'main' ? named : one))
  })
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
