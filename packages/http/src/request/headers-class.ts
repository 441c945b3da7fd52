import { AsyncLocalStorage } from 'node:async_hooks'
import { attached } from '@larder/core/integration'
import { patchStorageClass } from './storages.ts'

/*
 * Two kinds of reads cannot be seen on the request itself: those that a server makes before it calls
 * the cache, and those of a copy that native code has made, as in `new Request(req).headers`. So the
 * methods of `Headers` report them. Each still returns exactly what it did.
 */

/** One call of a method of `Headers`. A `name` of `undefined` stands for all headers at once. */
export interface HeaderRead {
  readonly name: string | undefined
  readonly value: string | null
}

/** Hears of each read of any `Headers` or `AsyncLocalStorage` by the code that it listens to. */
export interface ReadListener {
  onHeadersRead(headers: Headers, name: string | undefined): void
  onStorageRead(storage: AsyncLocalStorage<unknown>): void
}

type HeadersMethod = (this: Headers, ...args: unknown[]) => unknown

export const SINGLE_READS = ['get', 'has'] as const
export const BULK_READS = ['entries', 'forEach', 'keys', 'values', Symbol.iterator] as const

const MAX_LOGGED = 100

/** This is kept on the global object, since a bundler may make several copies of this module. */
const shared = attached('headers', () => ({
  listeners: new AsyncLocalStorage<ReadListener>(),
  logs: new WeakMap<Headers, HeaderRead[]>(),
  isPatched: false,
}))(globalThis)

/**
 * Wraps the methods of `Headers` and `AsyncLocalStorage`, so that their reads can be seen. It has to
 * be called before the first request arrives. Later calls do nothing.
 *
 * @example
 * startObserving()
 * server.listen(3000)
 */
export function startObserving(): void {
  if (shared.isPatched) return
  shared.isPatched = true
  const { listeners } = shared
  patchStorageClass(listeners, (storage) => listeners.getStore()?.onStorageRead(storage))
  const prototype = Headers.prototype as unknown as Record<PropertyKey, HeadersMethod>
  const { get } = Headers.prototype
  // `entries` and the iterator are one function, and Node copies headers faster while they are.
  const replacements = new Map<HeadersMethod, HeadersMethod>()

  for (const method of [...SINGLE_READS, ...BULK_READS]) {
    const original = prototype[method] as HeadersMethod
    const isSingle = method === 'get' || method === 'has'
    function reporting(this: Headers, ...args: unknown[]): unknown {
      const result = original.apply(this, args)
      const name = isSingle ? String(args[0]).toLowerCase() : undefined
      const listener = listeners.getStore()
      if (listener) listener.onHeadersRead(this, name)
      else log(this, name, method === 'has' && name ? get.call(this, name) : result)
      return result
    }
    prototype[method] = replacements.get(original) ?? reporting
    replacements.set(original, prototype[method])
  }
}

/** The reads of these headers so far, or `undefined` if they were too many to keep. */
export function loggedReads(headers: Headers): HeaderRead[] | undefined {
  const reads = shared.logs.get(headers) ?? []
  return reads.length < MAX_LOGGED ? [...reads] : undefined
}

export function runWithListener<T>(listener: ReadListener, run: () => T): T {
  return shared.listeners.run(listener, run)
}

function log(headers: Headers, name: string | undefined, value: unknown): void {
  const reads = shared.logs.get(headers) ?? []
  if (reads.length === 0) shared.logs.set(headers, reads)
  if (reads.length < MAX_LOGGED) reads.push({ name, value: name ? (value as string) : null })
}
