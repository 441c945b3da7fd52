import { attached, type Checks, currentTracker } from '@larder/core/integration'
import type { PayloadRequest } from 'payload'
import { DATA_LOADER } from '../../upstream/payload.ts'

/*
 * A request's data loader batches reads and remembers them, so a document could reach a computation
 * without a read inside it, and not count among its dependencies. Each computation therefore gets
 * a loader of its own behind the request's.
 */

const FIND = Symbol.for('larder.find')
const OWN_LOADERS = Symbol.for('larder.loaders')

type Find = PayloadRequest['payloadDataLoader']['find']
type DataLoader = PayloadRequest['payloadDataLoader'] & {
  /** What Payload gave it as `find`. An app's own loaders have none, and are left alone. */
  [FIND]?: Find
  [OWN_LOADERS]?: WeakMap<object, DataLoader> | undefined
}
type CurrentScope = () => object | undefined

/** The kinds of scope, innermost first. They are global, since bundlers copy this module. */
const scopes = attached<CurrentScope[]>('loader scopes', () => [])(globalThis)

/** Scopes are numbered by a counter, since Workers give no random values at start-up. */
const counter = attached('loader scope count', () => ({ scopes: 0 }))(globalThis)
const idOf = attached('loader scope', () => `scope ${++counter.scopes}`)

/** Adds a kind of scope that has to see its own reads, such as a page that an outside cache keeps. */
export function divideLoadersBy(scopeOf: CurrentScope): void {
  if (!scopes.includes(scopeOf)) scopes.push(scopeOf)
}

/** The check creates a loader, which is the first chance to patch the loaders' class. */
export function watchDataLoaders(checks: Checks): void {
  if (!scopes.includes(currentTracker)) scopes.unshift(currentTracker)
  checks.run(DATA_LOADER, { divide: divideLoader, inNewScope })
}

function inNewScope<T>(work: () => T): T {
  const scope = {}
  scopes.unshift(() => scope)
  try {
    return work()
  } finally {
    scopes.shift()
  }
}

/**
 * Makes a loader keep its documents apart for each scope. It patches the class, because an app can
 * use a new loader before any hook has run. Hooks call this too, since another bundle's copy of
 * Payload has a class of its own.
 */
export function divideLoader(loader: DataLoader | undefined): void {
  if (!loader || loader[FIND] || !Object.hasOwn(loader, '_batchLoadFn')) return
  const prototype = Object.getPrototypeOf(loader)
  if (!Object.hasOwn(prototype, 'find')) divideClass(prototype)
  const { find } = loader
  Reflect.deleteProperty(loader, 'find')
  loader.find = find
}

function divideClass(prototype: DataLoader): void {
  const { load, prime, clear, clearAll } = prototype
  Object.assign(prototype, {
    load(this: DataLoader, key: string) {
      return load.call(loaderInScope(this), key)
    },
    prime(this: DataLoader, ...args: Parameters<DataLoader['prime']>) {
      prime.apply(loaderInScope(this), args)
      return this
    },
    clear(this: DataLoader, key: string) {
      if (this[OWN_LOADERS]) this[OWN_LOADERS] = undefined
      return clear.call(this, key)
    },
    clearAll(this: DataLoader) {
      if (this[OWN_LOADERS]) this[OWN_LOADERS] = undefined
      return clearAll.call(this)
    },
  })
  Object.defineProperty(prototype, 'find', {
    configurable: true,
    get(this: DataLoader) {
      const find = this[FIND]
      return find && ((...args: Parameters<Find>) => findInScope(find.bind(this), ...args))
    },
    set(this: DataLoader, find: Find) {
      this[FIND] = find
    },
  })
}

function currentScope(): object | undefined {
  for (const scopeOf of scopes) {
    const scope = scopeOf()
    if (scope) return scope
  }
}

function loaderInScope(shared: DataLoader): DataLoader {
  const scope = shared[FIND] && currentScope()
  if (!scope) return shared
  shared[OWN_LOADERS] ??= new WeakMap()
  const own: DataLoader =
    shared[OWN_LOADERS].get(scope) ??
    Reflect.construct(shared.constructor, [Reflect.get(shared, '_batchLoadFn')])
  shared[OWN_LOADERS].set(scope, own)
  return own
}

/**
 * `find` remembers results by the JSON of its arguments, so the scope's id is slipped into that.
 */
function findInScope(find: Find, ...given: Parameters<Find>): ReturnType<Find> {
  const [args] = given
  const scope = currentScope()
  if (!scope || typeof args?.collection !== 'string') return find(...given)
  const where = { ...args.where }
  const toJSON = { configurable: true, value: () => [idOf(scope), args.where] }
  try {
    return find({ ...args, where: Object.defineProperty(where, 'toJSON', toJSON) })
  } finally {
    Reflect.deleteProperty(where, 'toJSON')
  }
}
