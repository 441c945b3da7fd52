import { exactText } from '@larder/core/integration'
import type { Framework, ObservedRequest } from './framework.ts'
import { additionsOf, textOfName } from './properties.ts'
import { capturedStorages } from './storages.ts'

/** A part of a request that a response may depend on. The names of headers are in lower case. */
export type Input = 'language' | `${'header' | 'cookie' | 'property' | 'storage'}:${string}`

/** Some inputs, with their values in one request. */
export type Inputs = ReadonlyMap<Input, string | null>

/** A response that depends on more of its request is unlikely ever to be asked for again. */
export const MAX_INPUTS = 32

/** The value of a property or a storage that is not plain data. No response is stored under it. */
export const OPAQUE = 'opaque'

/** The result is equal for two requests only if nothing that reads the input can tell them apart. */
export function readInput(request: ObservedRequest, input: Input, framework: Framework) {
  if (input === 'language') return framework.languageOf?.(request) ?? null
  const { headers } = request
  const name = input.slice(input.indexOf(':') + 1)
  if (input.startsWith('header:')) return headers.get(name)
  if (input.startsWith('property:')) return readProperty(request, name, framework)
  if (input.startsWith('storage:')) return readStorages(headers, name)
  // A cookie is left undecoded, and with every repeat, since parsers disagree on both.
  const pairs = headers.get('cookie')?.split(/; */) ?? []
  const own = pairs.filter((pair) => pair.split('=', 1)[0]?.trim() === name)
  const { extraCookieHeader } = framework
  return JSON.stringify([own, extraCookieHeader && headers.get(extraCookieHeader)])
}

function readStorages(headers: Headers, shape: string): string | null {
  const values = [...capturedStorages(headers).values()].filter((one) => one.shape === shape)
  if (values.length === 0) return null
  const texts = values.map(({ text }) => text)
  return texts.includes(undefined) ? OPAQUE : JSON.stringify(texts)
}

function readProperty(request: ObservedRequest, text: string, framework: Framework): string | null {
  const name =
    text in request ? text : additionsOf(request, framework).find((one) => textOfName(one) === text)
  try {
    const value: unknown = name === undefined ? undefined : Reflect.get(request, name)
    return value === undefined ? null : (exactText(value) ?? OPAQUE)
  } catch {
    return OPAQUE
  }
}
