import { type Fields, isFields } from '../key/fields.ts'
import { isDate } from '../key/kind-of.ts'
import type { Filter, Scalar } from './data-source.ts'
import type { Link, Model } from './schema.ts'

const MAX_DEPTH = 32

const SCALAR = 'text, a number, a boolean or a date'

/** What each operator takes, as a test and in words. */
const OPERANDS = new Map<string, [accepts: (value: unknown) => boolean, expected: string]>([
  ['equals', [isNullable, `null, ${SCALAR}`]],
  ['not', [isNullable, `null, ${SCALAR}`]],
  ['gt', [isScalar, SCALAR]],
  ['gte', [isScalar, SCALAR]],
  ['lt', [isScalar, SCALAR]],
  ['lte', [isScalar, SCALAR]],
  ['contains', [(value) => typeof value === 'string', 'text']],
  ['in', [(list) => Array.isArray(list) && [...list].every(isScalar), `a list of ${SCALAR}`]],
])

/**
 * Checks a `where` and turns it into a filter that shares nothing with it. Nothing is passed over,
 * not even `undefined`: a condition that vanished would widen a read, an update or a delete.
 */
export function toFilter(model: Model, where: unknown, depth = 0): Filter {
  if (!isFields(where)) refuse(model, 'a filter must be a plain object')
  if (depth > MAX_DEPTH) refuse(model, `it is cyclic, or nested deeper than ${MAX_DEPTH} levels`)
  return allOf(namesOf(model, where).map((name) => toClause(model, name, where[name], depth + 1)))
}

/** The collections that a filter reads beyond its own. */
export function reachOf(filter: Filter): string[] {
  if ('filters' in filter) return filter.filters.flatMap(reachOf)
  return filter.operator === 'related' ? [filter.collection, ...reachOf(filter.filter)] : []
}

function toClause(model: Model, name: string, value: unknown, depth: number): Filter {
  if (name === 'and' || name === 'or') {
    if (!Array.isArray(value)) refuse(model, `${name} takes a list of filters`)
    return { operator: name, filters: Array.from(value, (one) => toFilter(model, one, depth)) }
  }
  const [first = '', ...rest] = name.split('.')
  const link = model.links.get(first)
  if (!link) return toCondition(model, name, value)
  if (rest.length > 0) return through(link, { [rest.join('.')]: value }, depth)
  if (isFields(value) && !hasOperator(value)) return through(link, value, depth)
  return link.inverse ? through(link, { id: value }, depth) : toCondition(model, link.field, value)
}

function through({ field, target, targetField }: Link, where: Fields, depth: number): Filter {
  const filter = toFilter(target, where, depth)
  return { operator: 'related', field, collection: target.slug, relatedField: targetField, filter }
}

function toCondition(model: Model, field: string, condition: unknown): Filter {
  const operands = isFields(condition) ? condition : { equals: condition }
  const operators = namesOf(model, operands)
  if (operators.length === 0) refuse(model, `${field} has no condition; give one or leave it out`)
  return allOf(
    operators.map((operator) => {
      const operand = OPERANDS.get(operator)
      if (!operand) {
        const known = [...OPERANDS.keys()].join(', ')
        refuse(model, `${field} is no relationship, and ${operator} no operator (known: ${known})`)
      }
      const [accepts, expected] = operand
      const value = operands[operator]
      if (!accepts(value)) refuse(model, `${field}.${operator} takes ${expected}`)
      return { operator, field, value: detach(value) } as Filter
    }),
  )
}

/** The names are sorted, so that filters with the same key reach the source in the same form. */
function namesOf(model: Model, fields: Fields): string[] {
  const names = Reflect.ownKeys(fields)
  if (names.some((name) => typeof name === 'symbol')) refuse(model, 'a symbol names no field')
  return (names as string[]).sort()
}

function allOf(filters: Filter[]): Filter {
  return filters.length === 1 ? (filters[0] as Filter) : { operator: 'and', filters }
}

function hasOperator(fields: Fields): boolean {
  return Object.keys(fields).some((name) => OPERANDS.has(name))
}

function detach(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(detach)
  return isDate(value) ? new Date(value) : value
}

function isScalar(value: unknown): value is Scalar {
  if (typeof value === 'number' || isDate(value)) return !Number.isNaN(Number(value))
  return typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint'
}

function isNullable(value: unknown): boolean {
  return value === null || isScalar(value)
}

function refuse(model: Model, cause: string): never {
  throw new TypeError(`Invalid where for ${model.slug}: ${cause}.`)
}
