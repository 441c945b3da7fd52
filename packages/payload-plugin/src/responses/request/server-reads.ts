import { type HeaderRead, loggedReads } from './headers-class.ts'

/** What frameworks, logs, traces and rate limits read. Nearly all of it differs for each request. */
const ROUTINE = oneOf(`
  user-agent referer content-(type|length) next-action x-nextjs-.+ x-(payload-)?http-method-override
  x-forwarded-for x-real-ip .+-(client|connecting|connection|forwarded)-(ip|for)
  (.+-)?(request|correlation|trace)-?id x-request-start traceparent tracestate sentry-trace
  b3 x-b3-.+ x-datadog-.+ x-cloud-trace-context x-vercel-id cf-ray x-amz-cf-id x-varnish`)

/** What a client says about the transfer, and not about itself. */
const OF_TRANSFER = oneOf(`
  accept-encoding cache-control connection if-.+ keep-alive pragma priority te`)

/**
 * The headers that the server has read before calling Payload, with their values then. It may have
 * passed them on where nothing can see it, as in a `WeakMap` or an `AsyncLocalStorage`.
 */
export function serverReads(headers: Headers, by: { next: boolean; payload: boolean }) {
  const logged = loggedReads(headers)
  const reads = logged && withoutFrameworks([...logged], by)
  const found = new Map<string, string | null>()
  for (const { name, value } of reads ?? []) if (name && !found.has(name)) found.set(name, value)

  // Payload answers a method override from a copy of the request, whose past is unknown.
  if (!reads || reads.some(({ name }) => name === undefined) || isOverridden(headers)) {
    for (const [name, value] of headers) {
      if (!found.has(name) && !OF_TRANSFER.test(name)) found.set(name, value)
    }
  }
  return [...found].filter(([name]) => !ROUTINE.test(name))
}

export function isOverridden(headers: Headers): boolean {
  return headers.has('x-payload-http-method-override') || headers.has('x-http-method-override')
}

/** Gives `undefined` if Payload's own reads are not there, since then others may be missing too. */
function withoutFrameworks(reads: HeaderRead[], by: { next: boolean; payload: boolean }) {
  const drop = (index: number) => index >= 0 && reads.splice(index, 1)
  if (by.next) {
    // The constructor of `NextRequest` goes through all headers, and then parses the cookies.
    for (const own of [undefined, 'cookie']) drop(reads.findIndex(({ name }) => name === own))
  }
  if (!by.payload) return reads
  // `createPayloadRequest` parses the cookies and finds the language before any strategy runs.
  while (reads.at(-1)?.name === 'accept-language') reads.pop()
  return reads.pop()?.name === 'cookie' ? reads : undefined
}

function oneOf(patterns: string): RegExp {
  return new RegExp(`^(${patterns.trim().split(/\s+/).join('|')})$`)
}
