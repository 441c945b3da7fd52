const BUILT_INS = ['Object', 'Array', 'Date', 'Map', 'Set', 'Uint8Array', 'ArrayBuffer'] as const

/** `bare` is an object without a prototype. */
type ObjectKind = (typeof BUILT_INS)[number] | 'Buffer' | 'bare'

const kinds = /* @__PURE__ */ new WeakMap<object, ObjectKind | undefined>()

/**
 * Names the built-in class that made an object, and gives `undefined` for any other, a subclass
 * too. Unlike `instanceof`, it knows those of another realm, such as a `vm` context or Jest.
 * @example kindOf(new Map()) // 'Map'
 */
export function kindOf(value: object): ObjectKind | undefined {
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Object.prototype) return 'Object'
  if (prototype === null) return 'bare'
  if (prototype === Array.prototype) return 'Array'
  if (prototype === Date.prototype) return 'Date'
  if (!kinds.has(prototype)) kinds.set(prototype, identify(prototype))
  return kinds.get(prototype)
}

/**
 * Says whether a value is a date, of any realm or subclass.
 * @example const text = isDate(value) ? value.toISOString() : String(value)
 */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || (typeof value === 'object' && !!value && kindOf(value) === 'Date')
}

function identify(prototype: object): ObjectKind | undefined {
  if (prototype === globalThis.Buffer?.prototype) return 'Buffer'
  const maker = prototype.constructor
  if (typeof maker !== 'function' || maker.prototype !== prototype) return undefined
  // A class can take a built-in's name, but cannot print as native code.
  const source = Function.prototype.toString.call(maker)
  const name = /^function (\w+)\(\) {\s+\[native code]/.exec(source)?.[1]
  return BUILT_INS.find((builtIn) => builtIn === name)
}
