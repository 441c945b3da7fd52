import type { Fields } from '../key/fields.ts'
import { kindOf } from '../key/kind-of.ts'

/**
 * Deep-copies a value that `measure` accepts, several times faster than `structuredClone`. The copy
 * is made of this realm's classes, as a decoded value is.
 * @example const callersEntry = { ...entry, value: copy(entry.value) }
 */
export function copy<T>(value: T): T {
  return typeof value === 'object' && value !== null ? (copyObject(value) as T) : value
}

function copyObject(source: object): unknown {
  if (Array.isArray(source)) return copyList(source)
  if (Object.getPrototypeOf(source) === Object.prototype) return copyFields(source as Fields)
  return copyInstance(source)
}

function copyList(source: Iterable<unknown>): unknown[] {
  const list = [...source]
  for (let i = 0; i < list.length; i++) {
    const item = list[i]
    if (typeof item === 'object' && item !== null) list[i] = copyObject(item)
  }
  return list
}

function copyFields(source: Fields): Fields {
  // Spreading defines properties, so one named `__proto__` stays data here and below.
  const fields = { ...source }
  // V8 reads a property by its position only from the very object that the loop runs over.
  for (const name in source) {
    const item = source[name]
    if (typeof item === 'object' && item !== null) fields[name] = copyObject(item)
  }
  return fields
}

function copyInstance(source: object): unknown {
  switch (kindOf(source)) {
    case 'Object':
      return copyFields(source as Fields)
    case 'bare':
      return Object.setPrototypeOf(copyFields(source as Fields), null)
    case 'Date':
      return new Date((source as Date).getTime())
    case 'Map':
      return new Map(copyList(source as Map<unknown, unknown>) as [unknown, unknown][])
    case 'Set':
      return new Set(copyList(source as Set<unknown>))
    case 'ArrayBuffer':
      return new Uint8Array(source as ArrayBuffer).slice().buffer
    case 'Uint8Array':
      return new Uint8Array(source as Uint8Array)
    default:
      // A Buffer's own `slice` shares its memory.
      return Uint8Array.prototype.slice.call(source)
  }
}
