import { hash } from '@larder/core/integration'
import type { HttpReason } from '../reasons.ts'
import type { Framework, ObservedRequest, ObserveSettings } from './framework.ts'
import { type HeaderRead, loggedReads } from './headers-class.ts'
import { type Input, readInput } from './inputs.ts'
import { additionsOf, textOfName } from './properties.ts'
import { RequestReads } from './request-reads.ts'
import { appStorages, captureStorages } from './storages.ts'

/** Takes the framework's own reads out of a log. It gives `undefined` if the log is incomplete. */
export type FrameworkReadsFilter = (
  reads: HeaderRead[],
  request: ObservedRequest,
) => HeaderRead[] | undefined

/** What logs, traces and rate limits read. Nearly all of it differs for each request. */
const ROUTINE = oneOf(`
  user-agent referer content-(type|length)
  x-forwarded-for x-real-ip .+-(client|connecting|connection|forwarded)-(ip|for)
  (.+-)?(request|correlation|trace)-?id x-request-start traceparent tracestate sentry-trace
  b3 x-b3-.+ x-datadog-.+ x-cloud-trace-context x-vercel-id cf-ray x-amz-cf-id x-varnish`)

/** What a client says about the transfer, and not about itself. */
const OF_TRANSFER = oneOf(`
  accept-encoding cache-control connection if-.+ keep-alive pragma priority te`)

/**
 * What the server and the auth strategies read of a request before its handler ran. They can pass it
 * to the handler in ways that leave no mark on the request, such as a `WeakMap`, so it is all in the
 * key.
 *
 * @example
 * const priorReads = responses.begin(request)
 * const user = await priorReads.add(request, (reads) => reads.record(() => authenticate(request)))
 */
export class PriorReads<Reason extends string = never> {
  readonly inputs = new Map<Input, string | null>()
  /** Why the handler may have been told more than the key holds, if it may. */
  uncacheable: HttpReason | undefined
  /** The hashed results of the strategies' queries, such as the tenant of a host name. */
  readonly #results = new Set<string>()
  readonly #settings: ObserveSettings

  constructor(request: ObservedRequest, settings: ObserveSettings, filter?: FrameworkReadsFilter) {
    this.#settings = settings
    for (const [name, value] of serverReads(request, settings.framework, filter)) {
      this.#addInput(`header:${name}`, value)
    }
    captureStorages(request, settings)
  }

  get text(): string {
    return JSON.stringify([[...this.inputs], [...this.#results].sort(), this.uncacheable])
  }

  get hasQueried(): boolean {
    return this.#results.size > 0
  }

  /** Runs an auth strategy, and adds what it reads of the request and of the database. */
  async add<T>(request: ObservedRequest, run: (reads: RequestReads<Reason>) => Promise<T>) {
    const { cache, ignoreHeaders } = this.#settings
    const reads = new RequestReads<Reason>(request, this.#settings)
    const onResult = (result: unknown) => {
      try {
        this.#results.add(hash(`${JSON.stringify(result)}`))
      } catch {
        this.uncacheable ??= 'an auth strategy read data that is not JSON'
      }
    }
    try {
      return await cache.observeReads(() => run(reads), onResult)
    } finally {
      for (const [input, value] of reads.inputs) this.#addInput(input, value)
      if (reads.uncacheable && !ignoreHeaders?.includes('*')) {
        this.uncacheable ??= `an auth strategy: ${reads.uncacheable}`
      }
    }
  }

  /** Gives text that changes whenever the app changes what a strategy could read of the request. */
  snapshot(request: ObservedRequest): string {
    const { framework } = this.#settings
    const names = additionsOf(request, framework).map(textOfName)
    const values = names.map((name) => readInput(request, `property:${name}`, framework))
    const headers = [...request.headers]
    return JSON.stringify([headers, names, values, [...appStorages(this.#settings).values()]])
  }

  #addInput(input: Input, value: string | null): void {
    const ignored = this.#settings.ignoreHeaders
    const header = input.startsWith('cookie:') ? 'cookie' : /^header:(.*)/.exec(input)?.[1]
    const isIgnored = header && (ignored?.includes(header) || ignored?.includes('*'))
    if (!isIgnored && !this.inputs.has(input)) this.inputs.set(input, value)
  }
}

/** The headers that the server has read so far, with their values then, or all if that is not known. */
function serverReads(
  request: ObservedRequest,
  framework: Framework,
  filter?: FrameworkReadsFilter,
) {
  const logged = loggedReads(request.headers)
  const reads = logged && filter ? filter(logged, request) : logged
  const found = new Map<string, string | null>()
  for (const { name, value } of reads ?? []) if (name && !found.has(name)) found.set(name, value)

  if (!reads || reads.some(({ name }) => name === undefined)) {
    for (const [name, value] of request.headers) {
      if (!found.has(name) && !OF_TRANSFER.test(name)) found.set(name, value)
    }
  }
  return [...found].filter(([name]) => !ROUTINE.test(name) && !framework.routineHeaders?.test(name))
}

function oneOf(patterns: string): RegExp {
  return new RegExp(`^(${patterns.trim().split(/\s+/).join('|')})$`)
}
