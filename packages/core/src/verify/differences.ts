import { kindOf } from '../key/kind-of.ts'

const MAX_PATHS = 10

/** Any other name is likely to be data, such as an address, and is not for a log. */
const FIELD_NAME = /^[A-Za-z_$][\w$]{0,39}$/

/**
 * Gives the first few paths at which two values differ. Lists with the same items in another order
 * count as equal, since a database may leave the order open. Takes values that `measure` accepts.
 * @example differences({ docs: [{ id: 1 }] }, { docs: [{ id: 2 }] }) // ['docs[0].id']
 */
export function differences(stored: unknown, loaded: unknown): string[] {
  const paths = new Set<string>()

  function compare(one: unknown, other: unknown, path: string): void {
    if (paths.size === MAX_PATHS || Object.is(one, other)) return
    if (Array.isArray(one) && Array.isArray(other)) compareLists(one, other, path)
    else if (isRecord(one) && isRecord(other)) {
      for (const name of new Set([...Object.keys(one), ...Object.keys(other)])) {
        const step = `${path && `${path}.`}${FIELD_NAME.test(name) ? name : '*'}`
        compare(own(one, name), own(other, name), step)
      }
    } else if (canonical(one) !== canonical(other)) paths.add(path || '(the whole value)')
  }

  function compareLists(one: unknown[], other: unknown[], path: string): void {
    if (one.length !== other.length) return void paths.add(`${path && `${path}.`}length`)
    const [these, those] = [one.map(canonical), other.map(canonical)]
    const [mine, theirs] = [unmatched(these, those), unmatched(those, these)]
    mine.forEach((at, i) => {
      compare(one[at], other[theirs[i] as number], `${path}[${at}]`)
    })
  }

  compare(stored, loaded, '')
  return [...paths]
}

/** The places of the items that the other list has no twin left for. */
function unmatched(items: readonly string[], others: readonly string[]): number[] {
  const left = new Map<string, number>()
  for (const text of others) left.set(text, (left.get(text) ?? 0) + 1)
  return items.flatMap((text, at) => {
    const count = left.get(text) ?? 0
    left.set(text, count - 1)
    return count > 0 ? [] : [at]
  })
}

/** Gives text that is equal for values that differ in nothing but order. */
function canonical(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value !== 'object' || value === null) return `${typeof value} ${String(value)}`
  const kind = kindOf(value)
  if (kind === 'Date') return `Date ${(value as Date).getTime()}`
  if (kind === 'ArrayBuffer' || kind === 'Uint8Array' || kind === 'Buffer') {
    return `${kind} ${new Uint8Array(value as Uint8Array).join()}`
  }
  const pair = ([name, item]: [unknown, unknown]) => `${canonical(name)}:${canonical(item)}`
  const parts =
    kind === 'Array' || kind === 'Set'
      ? Array.from(value as Iterable<unknown>, canonical)
      : (kind === 'Map' ? [...(value as Map<unknown, unknown>)] : Object.entries(value))
          .filter(([, item]) => item !== undefined)
          .map(pair)
  return `${kind}(${parts.sort().join()})`
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && /^(Object|bare)$/.test(kindOf(value) ?? '')
}

function own(record: Record<string, unknown>, name: string): unknown {
  return Object.hasOwn(record, name) ? record[name] : undefined
}
