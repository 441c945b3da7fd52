import { attached } from '@larder/core/integration'
import type { PayloadRequest, Where } from 'payload'
import type { Query } from '../../model/methods.ts'
import { type Database, replaceMethod } from '../replace-method.ts'

/*
 * The database cannot tell `findByID` from other callers of `findOne`, and up to 3.90 it gets a bare
 * `{ transactionID }` from it. But the call is `req.payload.db.findOne(…)`, so `req.payload` is read
 * just before it. A getter notes the request then, and the outermost wrapper of `findOne` adds it to
 * the arguments, where it survives whatever other plugins do on the way down. AsyncLocalStorage could
 * not do this for REST and GraphQL, which offer nothing to wrap.
 */

const FIND_BY_ID = Symbol.for('larder.findByID')

interface Lookup {
  readonly id: unknown
  readonly slug: string
  readonly req: PayloadRequest
}

/** The operations of one request that have not ended, by their arguments. */
type Pending = Map<unknown, Lookup>

const stateOf = attached('lookups', () => ({ pending: new Map() as Pending, isWatched: false }))

/** `isNeeded` says whether the database would do anything else for knowing the request. */
export function beginLookup(args: object, lookup: Lookup, isNeeded: () => boolean): void {
  const { req } = lookup
  const state = stateOf(req)
  const { pending } = state
  pending.set(args, lookup)
  if (state.isWatched) return
  state.isWatched = true

  let { payload } = req
  Reflect.defineProperty(req, 'payload', {
    configurable: true,
    enumerable: true,
    get() {
      if (pending.size > 0 && isNeeded()) expectLookup(payload.db, pending)
      return payload
    },
    set(value) {
      payload = value
    },
  })
}

export function endLookup(args: unknown, req: PayloadRequest): void {
  stateOf(req).pending.delete(args)
}

export function isFromFindByID(req: object | undefined): boolean {
  return req !== undefined && Reflect.get(req, FIND_BY_ID) === true
}

/** `expected` is that of the request whose `payload` the running code has just read. */
const adapterOf = attached<{ expected?: Pending | undefined; wrapper?: unknown }>(
  'lookup',
  () => ({}),
)

function expectLookup(db: Database, pending: Pending): void {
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

function overlay<Target extends object>(target: Target, own: object): Target {
  return new Proxy(target, {
    get: (_, name) => Reflect.get(Object.hasOwn(own, name) ? own : target, name),
  })
}
