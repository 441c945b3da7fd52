import type { Framework, HeaderRead, RequestReads } from '@larder/http'
import { knownNextStorages } from '@larder/next/runtime'
import type { Payload, PayloadRequest } from 'payload'
import type { Reason } from '../reasons.ts'

export type PayloadReads = RequestReads<Reason>

/** Early releases of Payload 3 give an auth strategy the headers alone. */
export type PartialRequest = Pick<PayloadRequest, 'headers'> & Partial<PayloadRequest>

/** What Payload puts on a request as plain data. The values are a part of every key. */
const PAYLOAD_DATA = [
  ...['url', 'method', 'href', 'origin', 'protocol', 'host', 'port', 'pathname', 'search', 'hash'],
  ...['query', 'routeParams', 'locale', 'fallbackLocale', 'context', 'user', 'data', 'file'],
  ...['files', 'payloadAPI', 'payloadUploadSizes', 'transactionID'],
]

/** These are the same for every request, or are in the key or observed in a way of their own. */
const ACCOUNTED_FOR = new Set<PropertyKey>([
  ...PAYLOAD_DATA,
  ...['headers', 'searchParams', 'nextUrl', 'i18n', 't', 'responseHeaders', 'signal'],
  ...['payload', 'payloadDataLoader'],
])

/** The descriptions of the symbols under which Next.js keeps the insides of its request. */
const NEXT_SYMBOLS: unknown[] = ['internal request', 'nextUrl', 'clone']

/** What Payload, and Next.js around it, do to every request. */
export function frameworkOf(payload: Payload): Framework {
  return {
    app: payload,
    dataOf: (req: PayloadRequest) => [
      PAYLOAD_DATA.map((name) => Reflect.get(req, name)),
      [String(req.searchParams), String(Reflect.get(req, 'nextUrl')), req.constructor.name],
    ],
    ownsProperty: (req, name) =>
      typeof name === 'symbol'
        ? NEXT_SYMBOLS.includes(name.description) && 'nextUrl' in req
        : ACCOUNTED_FOR.has(name),
    // What a hook reads from these is observed in `next-headers.ts`.
    ownsStorage(storage) {
      const next = knownNextStorages()
      return storage === next?.work || storage === next?.requests
    },
    languageOf: (req: PartialRequest) => req.i18n?.language,
    // Next.js adds the cookies that middleware has set to those of the request.
    extraCookieHeader: 'x-middleware-set-cookie',
    routineHeaders: /^(next-action|x-nextjs-.+|x-(payload-)?http-method-override)$/,
  }
}

export function isMethodOverridden(headers: Headers): boolean {
  return headers.has('x-payload-http-method-override') || headers.has('x-http-method-override')
}

/** Leaves the server's own reads of a request that Payload has not set up yet. */
export function beforeSetUp(reads: HeaderRead[], req: PartialRequest): HeaderRead[] {
  // The constructor of `NextRequest` goes through all headers, and then parses the cookies.
  for (const own of 'nextUrl' in req ? [undefined, 'cookie'] : []) {
    const index = reads.findIndex(({ name }) => name === own)
    if (index >= 0) reads.splice(index, 1)
  }
  // Payload answers a method override from a copy of the request, so any header may have been read.
  if (isMethodOverridden(req.headers)) reads.unshift({ name: undefined, value: null })
  return reads
}

/** Gives `undefined` if Payload's own reads are not there, since then others may be missing too. */
export function afterSetUp(logged: HeaderRead[], req: PartialRequest): HeaderRead[] | undefined {
  const reads = beforeSetUp(logged, req)
  // `createPayloadRequest` parses the cookies and finds the language before any strategy runs.
  while (reads.at(-1)?.name === 'accept-language') reads.pop()
  return reads.pop()?.name === 'cookie' ? reads : undefined
}
