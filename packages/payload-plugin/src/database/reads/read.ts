import { copy, isPromise } from '@larder/core/adapter'
import { UNKNOWN_DEPENDENCY } from '@larder/core/integration'
import { isBuilding, waitLikeIO } from '@larder/next/runtime'
import { generateName, toStoredKey } from '../../model/keys/entry-name.ts'
import { queryText } from '../../model/keys/query-text.ts'
import type { Query, ReadMethod } from '../../model/methods.ts'
import { readDependencies } from '../../model/reads/read-dependencies.ts'
import { mergeOptions, type ReadOptions } from '../../options.ts'
import type { Reason } from '../../reasons.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { checkTimeFilters } from '../computations/time-filters.ts'
import { overlay } from '../overlay.ts'
import { besideCatalogue } from '../raw/catalogue.ts'
import type { Send } from '../replace-method.ts'
import { isPopulating, requestOf } from '../request/operations.ts'
import { requestedOptions } from '../request/requested-options.ts'
import { sessionOf } from '../writes/transactions.ts'
import { type Plan, planOf } from './plans.ts'
import { onPrimary } from './primary.ts'
import { type ReadCall, reasonToSkip, reasonToSkipRelated } from './skip.ts'

/** This is asked once, since reading the environment costs as much as a hit. */
const IS_BUILDING = isBuilding()

/** Answers a call of one of the adapter's read methods, from the cache if `route` allows. */
export function read(
  runtime: Runtime,
  method: ReadMethod,
  args: Query,
  send: Send<Query>,
): Promise<unknown> {
  const waiting = waitLikeIO()
  if (!waiting) return withExtensions(runtime, method, args, send)
  return waiting.then(() => withExtensions(runtime, method, args, send))
}

function withExtensions(runtime: Runtime, method: ReadMethod, args: Query, send: Send<Query>) {
  if (!runtime.aroundRead) return prepare(runtime, method, args, send)
  const enclosing = runtime.cache.tracker()
  return runtime.aroundRead(() => prepare(runtime, method, args, send, enclosing))
}

/** This is not `async`, which would add turns of the microtask queue to every hit. */
function prepare(
  runtime: Runtime,
  method: ReadMethod,
  args: Query,
  send: Send<Query>,
  enclosing?: object,
): Promise<unknown> {
  try {
    const { cache, figures, listing, schema, settings } = runtime
    const entity = schema[method.type].get(args[method.slug] as string)
    const listed = entity && listing.cached.get(entity)
    const computation = cache.tracker()
    if (!listed) figures.countUnlisted(entity)
    if (!entity || entity.isInternal) {
      computation?.markUncacheable("read Payload's own collections")
      return computation?.waitFor(() => send(args)) ?? send(args)
    }
    if (!listed && !computation) return send(args)
    if (computation) checkTimeFilters(computation, args, enclosing)

    const req = requestOf(args.req)
    const requested = requestedOptions(runtime, req)
    const base: ReadOptions = listed ?? settings.defaultCacheOptions
    const options = requested ? mergeOptions(base, requested) : base
    const isListed = listed !== undefined
    return route({ runtime, entity, method, args, req, options, requested, isListed }, send)
  } catch (error) {
    return Promise.reject(error)
  }
}

function route(read: ReadCall, send: Send<Query>): Promise<unknown> {
  const { runtime, entity, method, args } = read
  const reason = reasonToSkip(read)
  if (reason) return skip(read, send, reason)
  // Payload changes arguments in place, so the plan is made before anything is awaited.
  const plan = planOf(runtime, entity, method, args)
  if (typeof plan === 'string') return skip(read, send, plan)
  const related = reasonToSkipRelated(runtime, plan)
  if (related) return skip(read, send, related)

  const transactionID: unknown = args.req?.transactionID
  if (!isPromise(transactionID)) return answer(read, send, plan)
  return transactionID.then((id) =>
    sessionOf(runtime.payload.db, id) ? skip(read, send, 'transaction') : answer(read, send, plan),
  )
}

function answer(read: ReadCall, send: Send<Query>, plan: Plan): Promise<unknown> {
  const { runtime, args, options, requested, isListed } = read
  const name = isListed ? nameOf(read, plan) : undefined
  const suffix = `${variantText(requested)}${name ? `&$name=${name}` : ''}`
  const load = () => {
    // Other code may share the request, and prepare a transaction on it before the load starts.
    const req = args.req && overlay(args.req, { transactionID: undefined })
    const loading = send({ ...copy(plan.query), req }, onPrimary(runtime.payload.db))
    return besideCatalogue(runtime, loading)
  }
  const storedKey = suffix ? toStoredKey(plan.key + suffix) : plan.storedKey
  return runtime.cache.read(
    isListed ? storedKey : operationOf(read),
    load,
    {
      ttl: options.ttl,
      tags: options.tags,
      staleWhileRevalidate: options.staleWhileRevalidate,
      staleIfError: options.staleIfError,
      // A name may hold a visitor's text, and must not be taken for a pattern.
      dependsOn: name ? [...plan.dependsOn, name.replaceAll('*', '%2A')] : plan.dependsOn,
      dependsOnResult: plan.dependsOnResult,
    },
    {
      label: isListed ? plan.key + suffix : undefined,
      unstored: !isListed,
      // A build reads the database: an entry may miss a write made by hand, and pages outlast it.
      refresh: IS_BUILDING,
      secretsOf: options.storeCredentials ? undefined : plan.secretsOf,
      differences: plan.differences,
    },
  )
}

function skip(read: ReadCall, send: Send<Query>, reason: Reason): Promise<unknown> {
  const { runtime, entity, method, args, isListed } = read
  const computation = runtime.cache.tracker()
  // A page that is built on this read has to learn what it depends on all the same.
  const known =
    computation && readDependencies(runtime.schema, entity, method, args, { byValue: false })
  computation?.markUncacheable(
    reason,
    known && reason !== 'not a plain table' ? [] : [UNKNOWN_DEPENDENCY],
  )
  const options = { ...known, skip: reason }
  return runtime.cache.read(operationOf(read), () => send(args), options, { unstored: !isListed })
}

function operationOf({ entity, method }: ReadCall): string {
  return `${entity.segment}:${method.name}`
}

function nameOf(read: ReadCall, plan: Plan): string | undefined {
  const { runtime, entity, method, options, req } = read
  // The reads that populate a result share its request, but not its name.
  if (options.key && !(req && isPopulating(req))) return options.key
  const { generateKey } = runtime.settings.defaultCacheOptions
  return generateKey && generateName(generateKey, entity, method, copy(plan.query))
}

/** A request that asks for a lifetime or tags of its own must not get an entry made with others. */
function variantText(requested: ReadOptions | undefined): string {
  if (!requested) return ''
  const { ttl, tags, staleWhileRevalidate, staleIfError } = requested
  const variant = { ttl, tags, staleWhileRevalidate, staleIfError }
  if (Object.values(variant).every((value) => value === undefined)) return ''
  return `&$options=(${queryText(variant, '')})`
}
