import { attached } from '@larder/core/integration'
import type { PayloadRequest, Where } from 'payload'
import type { Query } from '../../model/methods.ts'
import { overlay } from '../overlay.ts'
import { type Database, replaceMethod } from '../replace-method.ts'

/*
 * The database cannot tell `findByID` from other callers of `findOne`, and up to 3.90 it gets a bare
 * `{ transactionID }` from it. But the call is `req.payload.db.findOne(…)`, so `req.payload` is read
 * just before it. A getter notes the request then, and the outermost wrapper of `findOne` adds it to
 * the arguments, where it survives whatever other plugins do on the way down. AsyncLocalStorage could
 * not do this for REST and GraphQL, which offer nothing to wrap.
 */

const FIND_BY_ID = Symbol.for('larder.findByID')

interface FindByIDCall {
  readonly id: unknown
  readonly slug: string
  readonly req: PayloadRequest
}

/** The operations of one request that have not ended, by their arguments. */
type Pending = Map<unknown, FindByIDCall>

const stateOf = attached('lookups', () => ({ pending: new Map() as Pending, isWatched: false }))

/** `isNeeded` says whether knowing the request would change how the read is cached. */
export function beginFindByID(args: object, call: FindByIDCall, isNeeded: () => boolean): void {
  const { req } = call
  const state = stateOf(req)
  const { pending } = state
  pending.set(args, call)
  if (state.isWatched) return
  state.isWatched = true

  let { payload } = req
  Reflect.defineProperty(req, 'payload', {
    configurable: true,
    enumerable: true,
    get() {
      if (pending.size > 0 && isNeeded()) expectFindOne(payload.db, pending)
      return payload
    },
    set(value) {
      payload = value
    },
  })
}

export function endFindByID(args: unknown, req: PayloadRequest): void {
  stateOf(req).pending.delete(args)
}

export function isFromFindByID(req: object | undefined): boolean {
  return req !== undefined && Reflect.get(req, FIND_BY_ID) === true
}

/** `expected` holds the pending calls of the request whose `payload` was read last. */
const adapterOf = attached<{ expected?: Pending | undefined; wrapper?: unknown }>(
  'lookup',
  () => ({}),
)

function expectFindOne(db: Database, pending: Pending): void {
  const state = adapterOf(db)
  state.expected = pending
  queueMicrotask(() => {
    state.expected = undefined
  })
  if (db.findOne === state.wrapper) return
  replaceMethod(db, 'findOne', (original) => {
    return function (query: Query) {
      const { expected } = state
      state.expected = undefined
      return original.call(this, expected ? withRequest(query, expected) : query)
    }
  })
  state.wrapper = db.findOne
}

function withRequest(query: Query, pending: Pending): Query {
  const wanted = ((query.where as Where | undefined)?.and?.[0]?.id as Where | undefined)?.equals
  const isBare = query.req !== undefined && !('context' in query.req)
  for (const { id, slug, req } of pending.values()) {
    if (slug !== query.collection || id !== wanted || !(isBare || query.req === req)) continue
    const own = { [FIND_BY_ID]: true, transactionID: query.req?.transactionID }
    return { ...query, req: overlay(req, own) }
  }
  return query
}
