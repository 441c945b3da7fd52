/*
 * All that Larder assumes of Next.js beyond its public API.
 *
 * The public `unstable_cache` can add tags, but leaves an entry behind and cannot take one back to
 * widen it. The public `revalidateTag` throws in a render, and is lost without a word in a timer.
 */

import type { AsyncLocalStorage } from 'node:async_hooks'
import type { Assumption, Check, Checks } from '@larder/core/integration'

const SOURCE = 'https://github.com/vercel/next.js/blob/v15.4.11/packages/next/src'

/** What Next.js knows of the route that it is serving. */
export interface Work {
  readonly route: string
  readonly page: string
  readonly buildId: string
  readonly deploymentId?: string
  readonly isDraftMode?: boolean
  readonly incrementalCache?: IncrementalCache
}

/** What Next.js is working on: a request, a page that it will store, or a cached function. */
export interface Scope {
  readonly type: string
  readonly phase: 'action' | 'render' | 'after'
  /** These three become those of the result. Times are in seconds. */
  tags?: string[] | null
  revalidate: number
  expire: number
  /** The rest come with `cacheComponents`. This one is aborted when a prerender ends. */
  readonly renderSignal?: AbortSignal
  readonly stagedRendering?: { readonly currentStage: unknown } | null
  readonly dynamicTracking?: object | null
  /** The results of `'use cache'` that go into a shell, or that came with one. */
  readonly resumeDataCache?: { cache: Map<string, unknown> } | null
}

export interface NextStorages {
  readonly work: Pick<AsyncLocalStorage<Work>, 'getStore'>
  /** Has the request for `headers()`, `cookies()` and `draftMode()`. */
  readonly requests: AsyncLocalStorage<object>
}

/** In seconds. A page is served while it is renewed after the first, and not at all after the second. */
export interface Lifetime {
  readonly revalidate: number | false
  readonly expire?: number | undefined
}

export interface BuiltRoute {
  readonly srcRoute?: string | null
  readonly initialRevalidateSeconds?: number | false
  readonly initialExpireSeconds?: number
}

interface DynamicRoute {
  /** The path of its shell, `null` if that is empty or there is none, or `false` for a 404. */
  readonly fallback: unknown
  readonly dataRoute?: string | null
  readonly routeRegex: string
  readonly fallbackSourceRoute?: string
  readonly fallbackRevalidate?: number | false
  readonly fallbackExpire?: number
  readonly remainingPrerenderableParams?: readonly unknown[]
}

export interface IncrementalCache {
  readonly cacheHandler?: object
  readonly hasCustomCacheHandler?: boolean
  readonly prerenderManifest?: {
    readonly routes: Record<string, BuiltRoute | undefined>
    readonly dynamicRoutes: Record<string, DynamicRoute>
  }
  /** The lifetimes of pages, by route. */
  readonly cacheControls?: { set(route: string, lifetime: object): void }
  revalidateTag(tags: string[], durations: { expire: number }): Promise<void>
}

/** Keeps the results of `'use cache'`. Next 16 has `updateTags`, and Next 15 `expireTags`. */
export interface UseCacheHandler {
  get(...args: unknown[]): Promise<{ tags: string[]; value: ReadableStream } | undefined>
  updateTags?(tags: string[], durations: { expire: number }): Promise<void>
  expireTags?(...tags: string[]): Promise<void>
}

/** What Next.js gives a cache handler to store. */
export interface CacheValue {
  readonly kind: string
  readonly headers?: Record<string, unknown> | undefined
  readonly revalidate?: number | false | undefined
}

/** What a cache handler gives back. */
export interface CacheEntry {
  readonly value?: CacheValue | null
  readonly lastModified?: number
  readonly cacheControl?: Lifetime | undefined
}

/** What Next.js says of the entry that it asks for. A fallback is a shell. */
export interface EntryKind {
  readonly kind?: string | undefined
  readonly isFallback?: boolean | undefined
}

/** What Next.js gives each cache, its own included. */
export interface BuildFiles {
  readonly fs?:
    | { readFileSync(path: string, encoding: 'utf8'): string; existsSync?(path: string): boolean }
    | undefined
  readonly serverDistDir?: string | undefined
}

export const TAGS_HEADER = 'x-next-cache-tags'

/** Begins the tags that Next.js itself gives a page, and that `revalidatePath` names. */
export const PATH_TAG = '_N_T_'

/** Next.js gives every page this tag, which `revalidatePath('/', 'layout')` names. */
export const EVERY_PAGE = `${PATH_TAG}/layout`

/** Where a host gives Next.js a cache in place of its own. */
export const HOST_HANDLERS = Symbol.for('@next/cache-handlers')

const USE_CACHE_HANDLERS = Symbol.for('@next/cache-handlers-set')

/** The scopes whose result Next.js may store, under their `tags`. */
const TAGGED_SCOPES = new Set([
  'cache',
  'prerender',
  'prerender-client',
  'prerender-legacy',
  'prerender-ppr',
  'prerender-runtime',
  'private-cache',
  'validation-client',
])

const UNTAGGED_SCOPES = new Set([
  'build-time-generator',
  'generate-static-params',
  'request',
  'unstable-cache',
])

/** The prerenders of `cacheComponents`, which keep only what needs no I/O. */
const DYNAMIC_PRERENDERS = new Set([
  'prerender',
  'prerender-client',
  'prerender-runtime',
  'validation-client',
])

export function isDynamicPrerender(scope: Scope): boolean {
  return DYNAMIC_PRERENDERS.has(scope.type)
}

/** Next.js renders a page once to fill its caches, and then again for what it stores. */
export function isFinalPrerender(scope: Scope): boolean {
  return scope.type === 'prerender' && !!scope.dynamicTracking
}

/** Next.js sets this at start-up. Loaded any earlier, its modules would stay broken for good. */
export function mayBeInNext(): boolean {
  return 'AsyncLocalStorage' in globalThis
}

/** The cache that Next.js made for the latest request. */
export function latestCache(): IncrementalCache | undefined {
  return Reflect.get(globalThis, '__incrementalCache')
}

let lastWithHandler: IncrementalCache | undefined

/**
 * The latest cache that keeps pages. For `proxy.ts`, Next.js makes one with no handler and an empty
 * manifest, which can be the latest at any moment and would drop the tags that it was given.
 */
export function latestPageCache(latest = latestCache()): IncrementalCache | undefined {
  if (latest?.cacheHandler) lastWithHandler = latest
  return latest && lastWithHandler
}

/**
 * Calls `listener` with the first cache that has a handler. Next.js makes one at the start of each
 * request, before it looks for a stored page, so no page is served before this call.
 */
export function onFirstCache(listener: (cache: IncrementalCache) => void): void {
  let latest = latestCache()
  if (latest?.cacheHandler) {
    lastWithHandler = latest
    listener(latest)
    return
  }
  Reflect.defineProperty(globalThis, '__incrementalCache', {
    configurable: true,
    get: () => latest,
    set(value: IncrementalCache | undefined) {
      latest = value
      if (!value?.cacheHandler) return
      Reflect.defineProperty(globalThis, '__incrementalCache', { value, writable: true })
      lastWithHandler = value
      listener(value)
    },
  })
}

/** The path of the page that a cache's key stands for. From Next 16.5, the key has the route in front. */
export function pathOfKey(key: string): string {
  const path = key.startsWith('/route-cache/') ? key.slice(key.indexOf('/$/') + 2) : key
  return path.replace(/(\/index)?\/?$/, '') || '/'
}

/** Before Next 16.5, a cache cannot give a page's lifetime along with the page. */
export function teachLifetime(key: string, lifetime: Lifetime): void {
  if (!key.startsWith('/route-cache/'))
    latestPageCache()?.cacheControls?.set(pathOfKey(key), lifetime)
}

/**
 * Says whether this process is a part of `next build`.
 * @example const ttl = isBuilding() ? 0 : 60
 */
export function isBuilding(): boolean {
  return globalThis.process?.env.NEXT_PHASE === 'phase-production-build'
}

/** The settings of the server in this process, which it shares with its routes from Next 15.4. */
export function runningConfig(): { readonly partialPrefetching: boolean } | undefined {
  const servers: Record<string, { nextConfig?: { partialPrefetching?: unknown } }> =
    Reflect.get(globalThis, Symbol.for('@next/router-server-methods')) ?? {}
  const configs = Object.values(servers).flatMap(({ nextConfig }) => nextConfig ?? [])
  if (configs.length === 0) return undefined
  return { partialPrefetching: configs.some((config) => config.partialPrefetching) }
}

export function handlersOfUseCache(): UseCacheHandler[] {
  return [...(Reflect.get(globalThis, USE_CACHE_HANDLERS) ?? [])]
}

/** Whether an entry of this kind is a fetched response or an image, and so not a page. */
export function isDataKind(kind: string | undefined): boolean {
  return kind === 'FETCH' || kind === 'IMAGE'
}

/** The tags in a value's header. The Pages Router has none, and stores `null` for a missing page. */
export function tagsOf(value: CacheValue | null | undefined): string[] | undefined {
  const header = value?.headers?.[TAGS_HEADER]
  if (typeof header === 'string') return header.split(',')
  const hasNone = !value || isDataKind(value.kind) || ['PAGES', 'REDIRECT'].includes(value.kind)
  return hasNone ? [] : undefined
}

/** Kept on the global object, for every copy of this module that a bundler makes. */
const LOADED = Symbol.for('larder.nextStorages')

const loaded: { loading?: Promise<void>; found?: NextStorages; hasFailed?: boolean } =
  Reflect.get(globalThis, LOADED) ?? {}
Reflect.set(globalThis, LOADED, loaded)

/**
 * Gives what `findNextStorages` has found so far, without waiting.
 * @example const route = knownNextStorages()?.work.getStore()?.route
 */
export function knownNextStorages(): NextStorages | undefined {
  return loaded.found
}

/**
 * Loads Next's state of the request, to which it has no public way. Gives `undefined` outside Next.js.
 * @example const buildId = (await findNextStorages())?.work.getStore()?.buildId
 */
export async function findNextStorages(): Promise<NextStorages | undefined> {
  if (!mayBeInNext()) return undefined
  loaded.loading ??= load()
  await loaded.loading
  return loaded.found
}

async function load(): Promise<void> {
  try {
    const unit = await import('next/dist/server/app-render/work-unit-async-storage.external.js')
    const work = await import('next/dist/server/app-render/work-async-storage.external.js')
    const storages = [work.workAsyncStorage, unit.workUnitAsyncStorage]
    if (storages.every((storage) => typeof storage?.getStore === 'function')) {
      loaded.found = { work: work.workAsyncStorage, requests: unit.workUnitAsyncStorage } as never
    }
  } catch {
    // Other runtimes set that global too, so this alone is no failed check.
  }
  loaded.hasFailed = !loaded.found
}

const STORAGES: Assumption = {
  upstream: 'Next.js',
  claim: 'Next.js keeps the state of a request in workAsyncStorage and workUnitAsyncStorage',
  source: `${SOURCE}/server/app-render/work-unit-async-storage.external.ts`,
  turnsOff: ['computations', 'responses', 'pages'],
}

interface StoragesProbe {
  readonly work: Pick<AsyncLocalStorage<object>, 'run'>
  readonly scopes: Pick<AsyncLocalStorage<object>, 'run'>
  /** Calls the public `revalidateTag`, which looks into both and refuses to work in a render. */
  revalidateTag(): void
}

/** Modules that still load may no longer be the ones that Next.js uses. */
export const STORAGES_IN_USE: Check<StoragesProbe> = {
  ...STORAGES,
  holds({ work, scopes, revalidateTag }) {
    const seen = new Set<object>()
    const spy = (store: object) =>
      new Proxy(store, { get: (_, name) => seen.add(store) && Reflect.get(store, name) })
    const scope = spy({ type: 'request', phase: 'render' })
    try {
      work.run(spy({ route: '/', incrementalCache: {} }), () => scopes.run(scope, revalidateTag))
    } catch {
      // The refusal is expected, and keeps the call from having any effect.
    }
    return seen.size === 2
  },
}

/** A response varies with the build, and with what its hooks read through `next/headers`. */
const REQUEST_STATE: Check<{ work: Work; scope: object | undefined }> = {
  upstream: 'Next.js',
  claim: "a request's state in Next.js has its buildId, headers, cookies and draftMode",
  source: `${SOURCE}/server/async-storage/request-store.ts`,
  turnsOff: ['responses'],
  holds: ({ work, scope = {} }) =>
    typeof work.buildId === 'string' &&
    ['headers', 'cookies', 'draftMode'].every((name) => name in scope),
}

export const RENDER_STATE: Check<Scope> = {
  upstream: 'Next.js',
  claim: 'each render has a known type, and collects its tags and lifetime in its work unit',
  source: `${SOURCE}/server/app-render/work-unit-async-storage.external.ts`,
  turnsOff: [],
  fallback: 'What such a render makes from Payload is made again after a second, or any write.',
  holds: ({ type, tags, revalidate, expire }) =>
    UNTAGGED_SCOPES.has(type) ||
    (TAGGED_SCOPES.has(type) &&
      (tags === null || Array.isArray(tags)) &&
      typeof revalidate === 'number' &&
      typeof expire === 'number'),
}

/** A computation that asks this cache is not stored, since a hit there makes no read. */
const DATA_CACHE: Check<Work> = {
  upstream: 'Next.js',
  claim: "unstable_cache and fetch ask the get method of the request's IncrementalCache",
  source: `${SOURCE}/server/lib/incremental-cache/index.ts`,
  turnsOff: ['computations', 'responses'],
  holds: ({ incrementalCache: cache }) =>
    cache !== undefined && !Object.hasOwn(cache, 'get') && isMethod(cache, 'get'),
}

export const PAGE_CACHE: Check<Work | undefined> = {
  upstream: 'Next.js',
  claim: 'a render has an IncrementalCache, which passes revalidateTag on to its cacheHandler',
  source: `${SOURCE}/server/lib/incremental-cache/index.ts`,
  turnsOff: ['pages'],
  holds: (work) =>
    isMethod(work?.incrementalCache, 'revalidateTag') &&
    isMethod(work?.incrementalCache?.cacheHandler, 'revalidateTag') &&
    typeof work?.incrementalCache?.hasCustomCacheHandler === 'boolean',
}

/** Next.js has made its handlers by the time that it serves a request or runs a `'use cache'`. */
export const USE_CACHE: Check<undefined> = {
  upstream: 'Next.js',
  claim: "Next.js lists the handlers of 'use cache', each with get and a way to expire tags",
  source: `${SOURCE}/server/use-cache/handlers.ts`,
  turnsOff: ['computations', 'responses', 'pages'],
  holds() {
    const handlers = handlersOfUseCache()
    const canExpire = (one: object) => isMethod(one, 'updateTags') || isMethod(one, 'expireTags')
    return handlers.length > 0 && handlers.every((one) => isMethod(one, 'get') && canExpire(one))
  },
}

export const USE_CACHE_TAGS: Check<{ tags: unknown }> = {
  upstream: 'Next.js',
  claim: "a result of 'use cache' lists its tags",
  source: `${SOURCE}/server/lib/cache-handlers/types.ts`,
  turnsOff: [],
  fallback: 'No such result is reused.',
  holds: ({ tags }) => Array.isArray(tags),
}

export const PAGE_TAGS: Check<CacheValue | null> = {
  upstream: 'Next.js',
  claim: `a page comes to the cache with its tags in the ${TAGS_HEADER} header`,
  source: `${SOURCE}/build/templates/app-page.ts`,
  turnsOff: [],
  fallback: 'No page is stored without it.',
  holds: (value) => tagsOf(value) !== undefined,
}

/** Otherwise `revalidatePath` would not reach the fetched responses of that path. */
export const PATH_TAGS: Check<readonly string[]> = {
  upstream: 'Next.js',
  claim: `the tags of a path begin with ${PATH_TAG}`,
  source: `${SOURCE}/server/lib/implicit-tags.ts`,
  turnsOff: [],
  fallback: 'No fetched response is reused.',
  holds: (softTags) => softTags.some((tag) => tag.startsWith(PATH_TAG)),
}

/**
 * Checks what computations and responses rely on, as far as the present context shows it.
 * @example checkNextRequest(checks, false) // Then ask checks.isOff('computations').
 */
export function checkNextRequest(checks: Checks, isResponse: boolean): void {
  if (loaded.hasFailed && (latestCache() || globalThis.process?.env.NEXT_RUNTIME)) {
    checks.fail(STORAGES)
  }
  const work = loaded.found?.work.getStore()
  if (!work) return
  const scope = loaded.found?.requests.getStore() as Scope | undefined
  const isKnown = scope && (TAGGED_SCOPES.has(scope.type) || UNTAGGED_SCOPES.has(scope.type))
  // A response is made for a request, whatever a later release calls its scope.
  if (scope?.type === 'request' || (isResponse && !isKnown)) {
    checks.runOnce(REQUEST_STATE, { work, scope })
    checks.runOnce(USE_CACHE, undefined)
  }
  if (scope) checks.runOnce(DATA_CACHE, work)
}

function isMethod(owner: object | undefined, name: string): boolean {
  return typeof (owner && Reflect.get(owner, name)) === 'function'
}
