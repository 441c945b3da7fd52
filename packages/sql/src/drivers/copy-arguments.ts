/**
 * A driver may bind a statement's values during the call, so the caller is free to change them
 * afterwards. A stand-in submits later, and needs them as they were. An object of the app's own
 * class cannot be copied faithfully, and is passed on as it is.
 */
export function copyArguments<Value>(value: Value): Value {
  return copy(value, new Map()) as Value
}

export function isPlain(value: object): boolean {
  return [Object.prototype, null].includes(Object.getPrototypeOf(value))
}

function copy(value: unknown, copies: Map<object, object>): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (copies.has(value)) return copies.get(value)
  if (Object.getPrototypeOf(value) === Date.prototype) return new Date(value as Date)
  // A Buffer's own `slice` shares its memory.
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value)
  if (!Array.isArray(value) && !isPlain(value)) return value
  const result = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>
  copies.set(value, result)
  for (const key of Object.keys(result)) result[key] = copy(result[key], copies)
  return result
}
