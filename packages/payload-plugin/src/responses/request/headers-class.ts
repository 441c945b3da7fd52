import { AsyncLocalStorage } from 'node:async_hooks'
import { attached } from '@larder/core/integration'
import { patchStorageClass } from './storages.ts'
import type { Watch } from './watch.ts'

/*
 * Two kinds of reads cannot be seen on the request itself: those that a server makes before it calls
 * Payload, and those of a copy that native code has made, as in `new Request(req).headers`. So the
 * methods of `Headers` report them. Each still returns exactly what it did.
 */

/** One call. A `name` of `undefined` stands for all headers at once. */
export interface HeaderRead {
  readonly name: string | undefined
  readonly value: string | null
}

type Method = (this: Headers, ...args: unknown[]) => unknown

export const SINGLE_READS = ['get', 'has'] as const
export const BULK_READS = ['entries', 'forEach', 'keys', 'values', Symbol.iterator] as const

const MAX_LOGGED = 100

/** Payload and its GraphQL server read these from headers that are not the request's. */
const OF_RESPONSES = /^(access-control-allow-|content-type$)/

/** On the global object, since a bundler may make several copies of this module. */
const shared = attached('headers', () => ({
  watches: new AsyncLocalStorage<Watch>(),
  logs: new WeakMap<Headers, HeaderRead[]>(),
  isPatched: false,
}))(globalThis)

/** Call before the first request arrives. Later calls do nothing. */
export function patchHeadersClass(): void {
  if (shared.isPatched) return
  shared.isPatched = true
  patchStorageClass(shared.watches, (storage) => shared.watches.getStore()?.readStorage(storage))
  const prototype = Headers.prototype as unknown as Record<PropertyKey, Method>
  const { get } = Headers.prototype
  // `entries` and the iterator are one function, and Node copies headers faster while they are.
  const replacements = new Map<Method, Method>()

  for (const method of [...SINGLE_READS, ...BULK_READS]) {
    const original = prototype[method] as Method
    const isSingle = method === 'get' || method === 'has'
    function reporting(this: Headers, ...args: unknown[]): unknown {
      const result = original.apply(this, args)
      const name = isSingle ? String(args[0]).toLowerCase() : undefined
      const watch = shared.watches.getStore()
      if (watch) reportToWatch(watch, this, name)
      else log(this, name, method === 'has' && name ? get.call(this, name) : result)
      return result
    }
    prototype[method] = replacements.get(original) ?? reporting
    replacements.set(original, prototype[method])
  }
}

/** The reads of these headers so far, or `undefined` if they were too many to keep. */
export function loggedReads(headers: Headers): readonly HeaderRead[] | undefined {
  const reads = shared.logs.get(headers) ?? []
  return reads.length < MAX_LOGGED ? [...reads] : undefined
}

/** Runs code so that its reads of any copy of the request's headers reach the watch. */
export function watchCopies<T>(watch: Watch, run: () => T): T {
  return shared.watches.run(watch, run)
}

function log(headers: Headers, name: string | undefined, value: unknown): void {
  const reads = shared.logs.get(headers) ?? []
  if (reads.length === 0) shared.logs.set(headers, reads)
  if (reads.length < MAX_LOGGED) reads.push({ name, value: name ? (value as string) : null })
}

/** Nothing marks a copy. Taking other headers for one only adds an input that does not matter. */
function reportToWatch(watch: Watch, headers: Headers, name: string | undefined): void {
  if (watch.isPaused) return
  if (name === undefined) {
    if (watch.paused(overlap, watch.req.headers, headers))
      watch.markUncacheable('read every header')
  } else if (headers === watch.req.headers || !OF_RESPONSES.test(name)) watch.read(`header:${name}`)
}

function overlap(request: Headers, other: Headers): boolean {
  const isShared = ([name, value]: [string, string]) =>
    !OF_RESPONSES.test(name) && other.get(name) === value
  return request === other || [...request].some(isShared)
}
