import { attached } from '@larder/core/integration'
import type { PayloadRequest } from 'payload'
import type { Query, ReadMethod } from '../../model/methods.ts'
import type { ReadDependencies } from '../../model/reads/read-dependencies.ts'
import { holdsCredentials } from '../../model/schema/credentials.ts'
import type { Entity, Schema } from '../../model/schema/schema.ts'
import type { ReadOptions } from '../../options.ts'
import type { Reason } from '../../reasons.ts'
import { reasonToBypassAll } from '../../runtime/bypass.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { hasCatalogue, knownTables } from '../raw/catalogue.ts'
import { isFromFindByID } from '../request/find-by-id.ts'
import { isWriting } from '../request/operations.ts'
import { isAuthenticating } from '../request/strategies.ts'
import { sessionOf } from '../writes/transactions.ts'

/** One call to a read method of the database. */
export interface ReadCall {
  readonly runtime: Runtime
  readonly entity: Entity
  readonly method: ReadMethod
  readonly args: Query
  readonly req: PayloadRequest | undefined
  /** The request's options merged over the entity's. */
  readonly options: ReadOptions
  readonly requested: ReadOptions | undefined
  /** A read of an unlisted collection is never stored. It only gives a computation dependencies. */
  readonly isListed: boolean
}

/** Why a read has to go to the database, if it does. */
export function reasonToSkip(read: ReadCall): Reason | undefined {
  const { runtime, entity, args, req, options, requested } = read
  if (options.skip) return requested?.skip ? 'per-request' : 'configured'
  const general = reasonToBypassAll(runtime, 'queries')
  if (general) return general
  if (sessionOf(runtime.payload.db, args.req?.transactionID)) return 'transaction'
  if (req && isWriting(req)) return 'feeds a write'
  if (entity.isAuth && identifies(read)) return 'authentication'
  return reasonToSkipAny(runtime) ?? reasonToSkipEntity(runtime, entity)
}

/** Why no read may be relied on here and now, be it Payload's or raw SQL. */
export function reasonToSkipAny(runtime: Runtime): Reason | undefined {
  const general = reasonToBypassAll(runtime, 'queries')
  if (general) return general
  if (isAuthenticating()) return 'authentication'
  if (runtime.sql?.shared.mayRedirectReads) return 'connection settings changed'
  if (knownTables(runtime) || !hasCatalogue(runtime)) return undefined
  void runtime.sql?.catalogue.current()
  return 'catalogue unknown'
}

/** Why no read of a collection's or a global's tables may be relied on, be it Payload's or raw SQL. */
export function reasonToSkipEntity(runtime: Runtime, entity: Entity): Reason | undefined {
  if (runtime.listing.excluded.has(entity)) return 'listed as false'
  if (!runtime.listing.watched.has(entity)) return 'unwatched collection'
  return knownTables(runtime)?.uncacheable.get(entity)
}

/** Why a collection that the query filters, sorts or joins through may not be relied on. */
export function reasonToSkipRelated(runtime: Runtime, plan: ReadDependencies): Reason | undefined {
  const { listing, schema } = runtime
  if (listing.excluded.size === 0 && !knownTables(runtime)?.uncacheable.size) return undefined
  const related = relatedOf(plan)
  related.entities ??= entitiesIn(schema, plan)
  for (const entity of related.entities) {
    const reason = reasonToSkipEntity(runtime, entity)
    if (reason) return reason
  }
}

const relatedOf = attached<{ entities?: Entity[] }>('reach', () => ({}))

/** Each key begins with the segment of the collection whose writes change it. */
function entitiesIn(schema: Schema, { dependsOn, dependsOnResult }: ReadDependencies): Entity[] {
  const keys = [...dependsOn, ...(dependsOnResult?.within ?? [])]
  const segments = new Set(keys.map((key) => key.split(/[:#]/, 1)[0]))
  return [...schema.collection.values()].filter(({ segment }) => segments.has(segment))
}

/**
 * Whether a read of an auth collection may be a part of authentication. Logout, verification and
 * the like run no hook, but all call `findOne`, so each such call counts unless `findByID` made it.
 */
function identifies({ entity, method, args }: ReadCall): boolean {
  if (method.name === 'findOne' && !isFromFindByID(args.req)) return true
  // A token in a filter would end up in a key.
  return holdsCredentials(entity.credentials, args.where)
}
