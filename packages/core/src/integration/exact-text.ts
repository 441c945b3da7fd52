import { kindOf } from '../key/kind-of.ts'

const MAX_DEPTH = 64
const MAX_LENGTH = 1_000_000

const symbolIds = new WeakMap<symbol, string>()

/**
 * Gives text that is equal for two values only if no code could tell their contents apart, counting
 * properties that are hidden or named by symbols. Gives `undefined` for a value that has more in it
 * than can be seen: a function, a getter, or an instance of a class.
 *
 * @example
 * exactText({ tenant: 1 }) === exactText({ tenant: '1' }) // false
 */
export function exactText(value: unknown, depth = 0): string | undefined {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'symbol') return symbolText(value)
  if (typeof value === 'function') return undefined
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : `${value}`
  return depth < MAX_DEPTH ? objectText(value, depth + 1) : undefined
}

/** Two symbols may have one description, so one that is not registered gets a random id. */
function symbolText(symbol: symbol): string {
  const registered = Symbol.keyFor(symbol)
  if (registered !== undefined) return `Symbol.for(${JSON.stringify(registered)})`
  const id = symbolIds.get(symbol) ?? crypto.randomUUID()
  symbolIds.set(symbol, id)
  return `Symbol(${id})`
}

function objectText(value: object, depth: number): string | undefined {
  const kind = kindOf(value)
  let text: string | undefined = ''
  if (kind === 'Date') text = `${(value as Date).getTime()}`
  else if (kind === 'Map' || kind === 'Set') text = exactText([...(value as Set<unknown>)], depth)
  else if (kind !== 'Object' && kind !== 'bare' && kind !== 'Array') return undefined
  if (text === undefined) return undefined

  for (const name of Reflect.ownKeys(value)) {
    const property = Object.getOwnPropertyDescriptor(value, name) as PropertyDescriptor
    const part = 'value' in property ? exactText(property.value, depth) : undefined
    if (part === undefined || text.length > MAX_LENGTH) return undefined
    text += `${exactText(name)}${property.enumerable ? ':' : '='}${part},`
  }
  return `${kind}(${text})`
}
