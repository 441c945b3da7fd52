import { escapeText } from './escape.ts'
import { type Fields, isFields } from './fields.ts'
import { labelsOf } from './labels.ts'
import { bounded, fieldsText, sortedNames, valueText } from './value-text.ts'

/**
 * The key of a query: `collection:method:arguments`. Different arguments give different keys, and
 * the order of an object's properties does not count.
 *
 * @example cacheKey('posts', 'find', { where: { status: 'published' }, limit: 10 })
 * // 'posts:find:status=published&~limit=10'
 */
export function cacheKey(collection: string, method: string, args?: unknown): string {
  if (typeof collection !== 'string' || typeof method !== 'string' || !collection || !method) {
    throw new TypeError("cacheKey needs a collection and a method, as in ('posts', 'find', args).")
  }
  const text = argumentsText(method, args)
  if (!text && method === 'find') return `${escapeText(collection)}:list`
  return bounded(labelsOf(collection).segment + labelsOf(method).segment + text)
}

function argumentsText(method: string, args: unknown): string {
  if (args === undefined) return ''
  if (!isFields(args)) return valueText(args, 0)
  if (method === 'find' || method === 'count') return filterText(args)
  return fieldsText(args, 1) || '()'
}

/** Writes the fields of `where`, and then the other options that are set, each marked with `~`. */
function filterText(options: Fields): string {
  const { where } = options
  const bare = isFields(where)
  let text = bare ? fieldsText(where, 2) : ''
  const names = sortedNames(options)
  for (let i = 0; i < names.length; i++) {
    const name = names[i] as string
    const value = options[name]
    if (value === undefined || (bare && name === 'where')) continue
    const { first, option } = labelsOf(name)
    text += (text ? option : `~${first}`) + valueText(value, 1)
  }
  return text
}
