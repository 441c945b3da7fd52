import { exactText } from '@larder/http'
import type { PayloadRequest } from 'payload'
import { additionsOf, textOfName } from './additions.ts'
import { storedValues } from './storages.ts'

/**
 * A part of a request that a response may depend on, beside its URL. The names of headers are in
 * lower case.
 */
export type Input = 'language' | `${'header' | 'cookie' | 'property' | 'storage'}:${string}`

/** With their values in one request. */
export type Inputs = ReadonlyMap<Input, string | null>

/** Early releases of Payload 3 give an auth strategy the headers alone. */
export type Incoming = Pick<PayloadRequest, 'headers'> & Partial<PayloadRequest>

/** The value of a property or a storage that is not plain data. No response is stored under it. */
export const OPAQUE = 'opaque'

/** Next.js adds the cookies that middleware has set to those of the request. */
const MIDDLEWARE_COOKIES = 'x-middleware-set-cookie'

/** Equal for two requests only if nothing that reads the input could tell them apart. */
export function readInput(req: Incoming, input: Input): string | null {
  if (input === 'language') return req.i18n?.language ?? null
  const name = input.slice(input.indexOf(':') + 1)
  if (input.startsWith('header:')) return req.headers.get(name)
  if (input.startsWith('property:')) return readProperty(req, name)
  if (input.startsWith('storage:')) return readStorages(req, name)
  // Left undecoded, and with every repeat, since parsers disagree on both.
  const pairs = req.headers.get('cookie')?.split(/; */) ?? []
  const own = pairs.filter((pair) => pair.split('=', 1)[0]?.trim() === name)
  return JSON.stringify([own, req.headers.get(MIDDLEWARE_COOKIES)])
}

function readStorages({ headers }: Incoming, shape: string): string | null {
  const values = [...storedValues(headers).values()].filter((one) => one.shape === shape)
  if (values.length === 0) return null
  const texts = values.map(({ text }) => text)
  return texts.includes(undefined) ? OPAQUE : JSON.stringify(texts)
}

function readProperty(req: object, text: string): string | null {
  const name = text in req ? text : additionsOf(req).find((one) => textOfName(one) === text)
  try {
    const value: unknown = name === undefined ? undefined : Reflect.get(req, name)
    return value === undefined ? null : (exactText(value) ?? OPAQUE)
  } catch {
    return OPAQUE
  }
}
