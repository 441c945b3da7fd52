import type { PayloadRequest } from 'payload'
import { holdsCredentials } from '../model/credentials.ts'
import type { Query, ReadMethod } from '../model/methods.ts'
import type { Entity } from '../model/schema.ts'
import type { ReadOptions } from '../options.ts'
import { reasonToBypassAll } from '../runtime/bypass.ts'
import type { Runtime } from '../runtime/runtime.ts'
import { isFromFindByID } from './request/find-by-id.ts'
import { isWriting } from './request/operations.ts'
import { isAuthenticating } from './request/strategies.ts'
import { sessionOf } from './transactions.ts'

/** One call to a read method of the database. */
export interface Read {
  readonly runtime: Runtime
  readonly entity: Entity
  readonly method: ReadMethod
  readonly args: Query
  readonly req: PayloadRequest | undefined
  /** The request's options merged over the entity's. */
  readonly options: ReadOptions
  readonly requested: ReadOptions | undefined
  /** If not, it is followed for a computation, and not stored. */
  readonly isListed: boolean
}

/** Why a read has to go to the database, if it does. */
export function reasonToSkip(read: Read): string | undefined {
  const { runtime, entity, args, req, options, requested } = read
  if (options.skip) return requested?.skip ? 'per-request' : 'configured'
  const general = reasonToBypassAll(runtime, 'queries')
  if (general) return general
  if (sessionOf(runtime.payload.db, args.req?.transactionID)) return 'transaction'
  if (req && isWriting(req)) return 'feeds a write'
  if (isAuthenticating() || (entity.isAuth && identifies(read))) return 'authentication'
  if (runtime.listing.excluded.has(entity)) return 'listed as false'
  if (!runtime.listing.watched.has(entity)) return 'unwatched collection'
}

/**
 * Logout, verification and the like run no hook to announce themselves, but all call `findOne`. So
 * only the calls that are known to be `findByID`'s are let through.
 */
function identifies({ entity, method, args }: Read): boolean {
  if (method.name === 'findOne' && !isFromFindByID(args.req)) return true
  // A token in a filter would end up in a key.
  return holdsCredentials(entity.credentials, args.where)
}
