import type { AsyncLocalStorage } from 'node:async_hooks'
import type { HttpReason } from '../reasons.ts'
import { membersOf, observeProperty, type PropertyObserver } from './accessors.ts'
import type { ObservedRequest, ObserveSettings } from './framework.ts'
import { BULK_READS, type ReadListener, runWithListener, SINGLE_READS } from './headers-class.ts'
import { type Input, MAX_INPUTS, OPAQUE, readInput } from './inputs.ts'
import { propertiesToObserve, textOfName } from './properties.ts'
import { capturedStorages, isUnknownStorage } from './storages.ts'

/** These take the name of one header. A change counts as a read, since it hides the first value. */
const BY_NAME: readonly PropertyKey[] = [...SINGLE_READS, 'append', 'delete', 'set']

const COOKIE_WRITES: readonly PropertyKey[] = ['clear', 'delete', 'set']

/** Frameworks and GraphQL servers read these from headers that are not the request's. */
const OF_RESPONSES = /^(access-control-allow-|content-type$)/

/**
 * Records what one handler or auth strategy reads of a request. `record` observes what every request
 * has. An integration first calls the `observe` methods for what its framework adds.
 *
 * @example
 * reads.observeCookies(request.cookies)
 * const response = await reads.record(() => handler(request))
 */
export class RequestReads<Reason extends string = never> implements ReadListener {
  readonly request: ObservedRequest
  /** Each value is from before the code could change it. */
  readonly inputs = new Map<Input, string | null>()
  /** Why the code may depend on more than `inputs`, if it may. */
  uncacheable: Reason | HttpReason | undefined
  /** While this is set, it is the framework or Larder that reads the request, and nothing counts. */
  isPaused = false
  /** Is called before a read of `request.clone` counts. */
  onClone: (() => void) | undefined
  readonly #settings: ObserveSettings
  /** These are taken at once, since Next.js reads a storage for each property of its request. */
  readonly #storages: ReturnType<typeof capturedStorages>
  readonly #restorers: ReturnType<typeof observeProperty>[] = []
  #originReads = 0

  constructor(request: ObservedRequest, settings: ObserveSettings) {
    this.request = request
    this.#settings = settings
    this.#storages = capturedStorages(request.headers)
  }

  /**
   * Runs code on the real request, and then undoes all observing. `only` selects properties.
   *
   * @example
   * const response = await reads.record(() => handler(request))
   */
  async record<T>(run: () => T | Promise<T>, only = (_name: PropertyKey) => true): Promise<T> {
    this.observeHeaders(this.request.headers)
    this.#observeProperties(only)
    try {
      return await runWithListener(this, run)
    } finally {
      this.isPaused = true
      for (const restore of this.#restorers.splice(0).reverse()) restore?.()
    }
  }

  /** Counts a read. Gives `false` if the input's value has more in it than a key can hold. */
  read(input: Input): boolean {
    if (this.isPaused) return true
    if (input === 'header:origin') this.#originReads++
    if (!this.inputs.has(input)) {
      const { framework } = this.#settings
      if (this.inputs.size >= MAX_INPUTS) this.markUncacheable('read too much of the request')
      else this.inputs.set(input, this.paused(readInput, this.request, input, framework))
    }
    return input.startsWith('header:') || this.inputs.get(input) !== OPAQUE
  }

  markUncacheable(reason: Reason | HttpReason): void {
    if (!this.isPaused) this.uncacheable ??= reason
  }

  /** Makes one synchronous call whose reads do not count. */
  paused<Args extends unknown[], T>(call: (...args: Args) => T, ...args: Args): T {
    const { isPaused } = this
    this.isPaused = true
    try {
      return call(...args)
    } finally {
      this.isPaused = isPaused
    }
  }

  /**
   * Reports the use of some properties of an object, until `record` ends.
   *
   * @example
   * reads.observe(i18n, ['locale'], { get: (_, value) => (onRead(), value), unobservable: onRead })
   */
  observe(target: object, names: readonly PropertyKey[], observer: PropertyObserver): void {
    for (const name of names) this.#restorers.push(observeProperty(target, name, observer))
  }

  /**
   * Reports each call of a method. Reading any other property counts as a call with no arguments.
   *
   * @example
   * reads.observeCalls(session, () => reads.read('cookie:session'))
   */
  observeCalls(
    target: object,
    onCall: (name: PropertyKey, args: unknown[]) => void,
    names: readonly PropertyKey[] = membersOf(target),
  ): void {
    const reads = this
    this.observe(target, names, {
      get(name, value) {
        if (reads.isPaused) return value
        if (typeof value !== 'function') {
          onCall(name, [])
          return value
        }
        return function (this: unknown, ...args: unknown[]) {
          if (!reads.isPaused) onCall(name, args)
          const call = () => value.apply(this, args)
          // What a method reads of its own object says nothing more. A callback is the app's code.
          return args.some((arg) => typeof arg === 'function') ? call() : reads.paused(call)
        }
      },
      unobservable: () => this.markUncacheable('cannot watch the request'),
    })
  }

  /** Observes an object that holds the same headers as the request. */
  observeHeaders(headers: Headers): void {
    const onCall = (method: PropertyKey, [name]: unknown[]) => {
      if (!BY_NAME.includes(method)) return this.markUncacheable('read every header')
      // This throws for a bad name, as the call itself would.
      this.paused(() => headers.has(name as string))
      this.read(`header:${String(name).toLowerCase()}`)
    }
    this.observeCalls(headers, onCall, [...BY_NAME, ...BULK_READS])
  }

  /** Observes a framework's object of parsed cookies, whose methods take a cookie's name. */
  observeCookies(cookies: object): void {
    const { extraCookieHeader } = this.#settings.framework
    this.observeCalls(cookies, (method, [name]) => {
      if (COOKIE_WRITES.includes(method)) this.markUncacheable('sets a cookie')
      else if (typeof name === 'string') this.read(`cookie:${name}`)
      else {
        this.read('header:cookie')
        if (extraCookieHeader) this.read(`header:${extraCookieHeader}`)
      }
    })
  }

  #observeProperties(only: (name: PropertyKey) => boolean): void {
    const assigned = new Set<PropertyKey>()
    const read = (name: PropertyKey) => {
      if (assigned.has(name) || this.read(`property:${textOfName(name)}`)) return
      this.markUncacheable(`read req.${typeof name === 'symbol' ? `[${name.description}]` : name}`)
    }
    const names = propertiesToObserve(this.request, this.#settings.framework).filter(only)
    this.observe(this.request, names, {
      get: (name, value) => {
        if (name === 'clone') this.onClone?.()
        read(name)
        return value
      },
      set: (name, value) => {
        if (!this.isPaused) assigned.add(name)
        return value
      },
      unobservable: read,
    })
  }

  /**
   * Nothing marks a copy of the request's headers, so any `Headers` may be one. A mistake only adds
   * an input that does not matter.
   */
  onHeadersRead(headers: Headers, name: string | undefined): void {
    if (this.isPaused) return
    const own = this.request.headers
    if (name === undefined) {
      if (this.paused(overlap, own, headers)) this.markUncacheable('read every header')
    } else if (headers === own || !OF_RESPONSES.test(name)) this.read(`header:${name}`)
  }

  onStorageRead(storage: AsyncLocalStorage<unknown>): void {
    const { cache, framework, ignoreAsyncStorage } = this.#settings
    if (this.isPaused || ignoreAsyncStorage) return
    const shape = this.#storages.get(storage)?.shape
    if (!shape && !this.paused(isUnknownStorage, storage, framework)) return
    // The store's and the database's clients read their host's storages, which change no result.
    if (this.paused(cache.isInQuery)) return
    if (!shape || !this.read(`storage:${shape}`)) this.markUncacheable('read an AsyncLocalStorage')
  }

  /**
   * Counts the headers in the response's `Vary`, which the handler may have learnt of unobserved.
   *
   * @see https://www.rfc-editor.org/rfc/rfc9111#section-4.1
   */
  finish(vary: string | null): void {
    // `record` ends with a pause, so without one the handler ran outside it.
    this.markUncacheable('cannot watch the request')
    this.isPaused = false
    for (const name of vary?.toLowerCase().match(/[\w!#$%&'*+.^`|~-]+/g) ?? []) {
      if (name === '*') this.markUncacheable('Vary: *')
      else this.read(`header:${name}`)
    }
    this.isPaused = true
  }

  /** The framework reads `Origin` once for its CORS headers, which are made anew for each request. */
  discountCorsRead(): void {
    if (--this.#originReads === 0) this.inputs.delete('header:origin')
  }
}

function overlap(request: Headers, other: Headers): boolean {
  const isShared = ([name, value]: [string, string]) =>
    !OF_RESPONSES.test(name) && other.get(name) === value
  return request === other || [...request].some(isShared)
}
