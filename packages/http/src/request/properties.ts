import { exactText } from '@larder/core/integration'
import { membersOf } from './accessors.ts'
import type { Framework, ObservedRequest } from './framework.ts'

let native: { members: PropertyKey[]; all: ReadonlySet<PropertyKey> } | undefined

/** These are found on first use, since Workers allow no `AbortController` while a module loads. */
function nativeNames() {
  if (native) return native
  const sample = new Request('http://localhost', { signal: new AbortController().signal })
  const members = membersOf(Request.prototype).filter((name) => typeof name === 'string')
  native = { members, all: new Set([...membersOf(sample), ...membersOf(sample.headers)]) }
  return native
}

/** The properties that a server or an auth strategy has added to a request, or to its class. */
export function additionsOf(request: ObservedRequest, framework: Framework): PropertyKey[] {
  const { all } = nativeNames()
  return membersOf(request, Request.prototype).filter(
    (name) => !all.has(name) && !framework.ownsProperty(request, name) && !isLarders(name),
  )
}

/** The properties that count only when read: additions, and such as `referrer` and Workers' `cf`. */
export function propertiesToObserve(request: ObservedRequest, framework: Framework): PropertyKey[] {
  return [
    ...nativeNames().members.filter((name) => !framework.ownsProperty(request, name)),
    ...additionsOf(request, framework).filter((name) => !isFixed(request, name)),
  ]
}

export function textOfName(name: PropertyKey): string {
  return String(typeof name === 'symbol' ? exactText(name) : name)
}

/**
 * All that a handler can learn of a request without being noticed: the framework's data, and which
 * additions there are. Their values count only when they are read, so a request id costs no hits.
 * Gives `undefined` if some of it is not plain data.
 */
export function requestText(request: ObservedRequest, framework: Framework): string | undefined {
  const { all } = nativeNames()
  const { headers } = request
  const onHeaders = Reflect.ownKeys(headers).filter((name) => !all.has(name))
  const additions = additionsOf(request, framework)
  return exactText([
    ...framework.dataOf(request),
    additions.map((name) => [name, isFixed(request, name) && [Reflect.get(request, name)]]),
    onHeaders.map((name) => [name, Reflect.get(headers, name)]),
  ])
}

/** A property that cannot be redefined cannot be observed, so its value always counts. */
function isFixed(request: object, name: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(request, name)?.configurable === false
}

function isLarders(name: PropertyKey): boolean {
  return typeof name === 'symbol' && name.description?.startsWith('larder.') === true
}
