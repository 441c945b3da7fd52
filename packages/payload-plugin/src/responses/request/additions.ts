import { exactText, symbolText } from '@larder/http'
import type { PayloadRequest } from 'payload'
import { membersOf } from './observe.ts'

/** What Payload puts on a request as plain data. The values are a part of every key. */
const PAYLOAD_DATA = [
  ...['url', 'method', 'href', 'origin', 'protocol', 'host', 'port', 'pathname', 'search', 'hash'],
  ...['query', 'routeParams', 'locale', 'fallbackLocale', 'context', 'user', 'data', 'file'],
  ...['files', 'payloadAPI', 'payloadUploadSizes', 'transactionID'],
]

/** These are the same for every request, or are in the key or watched in a way of their own. */
const ACCOUNTED_FOR = new Set<PropertyKey>([
  ...PAYLOAD_DATA,
  ...['headers', 'searchParams', 'nextUrl', 'i18n', 't', 'responseHeaders', 'signal'],
  ...['payload', 'payloadDataLoader'],
])

/** The symbols under which Next.js keeps what is behind these members of its request. */
const OF_NEXT = ['internal request', 'nextUrl', 'clone']

let native: { members: PropertyKey[]; all: ReadonlySet<PropertyKey> } | undefined

/** Found on first use, since Workers allow no `AbortController` while a module loads. */
function nativeNames() {
  if (native) return native
  const sample = new Request('http://localhost', { signal: new AbortController().signal })
  const members = membersOf(Request.prototype).filter((name) => typeof name === 'string')
  const internals = [sample, sample.headers].flatMap((object) => membersOf(object))
  native = { members: members.filter((name) => !ACCOUNTED_FOR.has(name)), all: new Set(internals) }
  return native
}

/** What every `Request` has and a key leaves out, such as `referrer`, `clone` and Workers' `cf`. */
export function nativeMembers(): readonly PropertyKey[] {
  return nativeNames().members
}

/** The properties that a server or an auth strategy has added to a request, or to its class. */
export function additionsOf(req: object): PropertyKey[] {
  const { all } = nativeNames()
  return membersOf(req, Request.prototype).filter(
    (name) => !ACCOUNTED_FOR.has(name) && !all.has(name) && !isPrivate(req, name),
  )
}

export function textOfName(name: PropertyKey): string {
  return typeof name === 'symbol' ? symbolText(name) : String(name)
}

/**
 * All that a hook can learn of a request without being noticed: Payload's data, and which additions
 * there are. Their values count only when they are read, so a request id costs no hits. Gives
 * `undefined` if some of it is not plain data.
 */
export function requestText(req: PayloadRequest): string | undefined {
  const { all } = nativeNames()
  const { headers, searchParams } = req
  const onHeaders = Reflect.ownKeys(headers).filter((name) => !all.has(name))
  return exactText([
    PAYLOAD_DATA.map((name) => Reflect.get(req, name)),
    [String(searchParams), String(Reflect.get(req, 'nextUrl')), req.constructor.name],
    additionsOf(req).map((name) => [name, isFixed(req, name) && [Reflect.get(req, name)]]),
    onHeaders.map((name) => [name, Reflect.get(headers, name)]),
  ])
}

/** Such a property cannot be observed, so its value always counts. */
export function isFixed(req: object, name: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(req, name)?.configurable === false
}

function isPrivate(req: object, name: PropertyKey): boolean {
  const description = typeof name === 'symbol' ? (name.description ?? '') : ''
  return description.startsWith('larder.') || (OF_NEXT.includes(description) && 'nextUrl' in req)
}
