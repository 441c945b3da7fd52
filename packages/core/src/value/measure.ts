import { kindOf } from '../key/kind-of.ts'

/** Nesting past this is not stored, which also stops at a cycle. */
const MAX_DEPTH = 200

// Upper estimates of what V8 spends, in bytes.
const SLOT = 16
const STRING = 24
const OBJECT = 64
const PROPERTY = 24
const BOXED_NUMBER = 16
const BUILT_IN = 160
const HIDDEN_CLASS = 208

/** Any other name is likely to be data, such as an id, and to need a hidden class of its own. */
const FIELD_NAME = /^[A-Za-z_]+$/

/**
 * Estimates the heap that a value takes, erring high. Gives `Infinity` for a value over `limit`,
 * and `undefined` for one that would not come back from a store exactly as it went in.
 * @example const bytes = measure(entry.value)
 */
export function measure(value: unknown, limit = Number.MAX_SAFE_INTEGER): number | undefined {
  let bytes = 0

  function visit(item: unknown, depth: number): boolean {
    if (typeof item === 'function' || typeof item === 'symbol') return false
    bytes += SLOT
    if (typeof item === 'string') bytes += STRING + item.length * 2
    else if (typeof item === 'number') bytes += item === (item | 0) ? 0 : BOXED_NUMBER
    else if (typeof item === 'bigint') bytes += BOXED_NUMBER + item.toString(16).length
    else if (typeof item === 'object' && item !== null) {
      bytes += OBJECT
      if (depth === MAX_DEPTH || !visitObject(item, depth + 1)) return false
    }
    return bytes <= limit
  }

  function visitObject(item: object, depth: number): boolean {
    const kind = kindOf(item)
    if (kind === 'Object' || kind === 'bare') {
      for (const name in item) {
        bytes += PROPERTY + name.length + (FIELD_NAME.test(name) ? 0 : HIDDEN_CLASS)
        if (!visit((item as Record<string, unknown>)[name], depth)) return false
      }
      return Object.getOwnPropertySymbols(item).length === 0
    }
    if (kind === 'Array') {
      const list = item as unknown[]
      for (let i = 0; i < list.length; i++) if (!(i in list) || !visit(list[i], depth)) return false
      return Object.keys(list).length === list.length
    }
    bytes += BUILT_IN
    if (kind === 'Uint8Array' || kind === 'ArrayBuffer' || kind === 'Buffer') {
      bytes += (item as ArrayBuffer | Uint8Array).byteLength
      return true
    }
    if (Reflect.ownKeys(item).length > 0) return false
    if (kind === 'Map' || kind === 'Set') return visit([...(item as Iterable<unknown>)], depth)
    return kind === 'Date'
  }

  if (visit(value, 0)) return bytes
  return bytes > limit ? Number.POSITIVE_INFINITY : undefined
}
