import type { Filter } from '@larder/core'
import { isDate } from '@larder/core/integration'
import type { Where } from 'payload'

interface Collection {
  checkField(field: string): void
  /** The values of `relatedField` in the documents that pass a `related` filter. */
  valuesOf(related: Extract<Filter, { operator: 'related' }>): Promise<unknown[]>
}

const OPERATORS = {
  equals: 'equals',
  not: 'not_equals',
  gt: 'greater_than',
  gte: 'greater_than_equal',
  lt: 'less_than',
  lte: 'less_than_equal',
  contains: 'contains',
}

/** Payload passes over an empty condition, so "all" and "none" have to be spelt out. */
const constant = (holds: boolean): Where => ({ id: { exists: holds } })

export async function toWhere(filter: Filter, collection: Collection): Promise<Where> {
  if ('filters' in filter) {
    if (filter.filters.length === 0) return constant(filter.operator === 'and')
    const parts = await Promise.all(filter.filters.map((part) => toWhere(part, collection)))
    return { [filter.operator]: parts }
  }
  const { field } = filter
  collection.checkField(field)
  if (filter.operator === 'in') return oneOf(field, filter.value)
  if (filter.operator === 'related') return oneOf(field, await collection.valuesOf(filter))
  return { [field]: { [OPERATORS[filter.operator]]: toOperand(filter.value) } }
}

function oneOf(field: string, values: readonly unknown[]): Where {
  if (values.length === 0) return constant(false)
  return { [field]: { in: [...new Set(values.map(toOperand))] } }
}

function toOperand(value: unknown): unknown {
  if (isDate(value)) return value.toISOString()
  return typeof value === 'bigint' ? String(value) : value
}
