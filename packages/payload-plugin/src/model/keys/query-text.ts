import { kindOf } from '@larder/core/integration'
import { escapeText } from '@larder/core/keys'

const MAX_DEPTH = 64
const MAX_LENGTH = 100_000

/**
 * Spells a read's arguments, without `req`, as the last segment of its key. Gives `undefined` if
 * they are past a limit or are not plain data. Unlike `cacheKey`, it keeps the order of properties
 * and those that are `undefined`: both change what Payload's SQL adapters do with a `where`.
 */
export function queryText(query: Record<string, unknown>, omitted: string): string | undefined {
  let text = ''
  for (const name in query) {
    if (name === omitted || name === 'req' || query[name] === undefined) continue
    const value = valueText(query[name], 0)
    if (value === undefined) return undefined
    text += `${text && '&'}${escapeText(name)}=${value}`
  }
  return text.length > MAX_LENGTH ? undefined : text || 'all'
}

/** Strings have no quotes. Every other type begins with a character that is escaped in strings. */
function valueText(value: unknown, depth: number): string | undefined {
  switch (typeof value) {
    case 'string':
      return value.length > MAX_LENGTH ? undefined : escapeText(value) || '~empty'
    case 'number':
    case 'boolean':
    case 'undefined':
      return `~${value}`
    case 'object':
      if (value === null) return '~null'
      return depth < MAX_DEPTH ? objectText(value, depth + 1) : undefined
    default:
      return undefined
  }
}

function objectText(value: object, depth: number): string | undefined {
  let text = ''
  if (Array.isArray(value)) {
    for (const item of value) {
      const part = valueText(item, depth)
      if (part === undefined || text.length > MAX_LENGTH) return undefined
      text += text ? `,${part}` : part
    }
    return `[${text}]`
  }
  const kind = kindOf(value)
  if (kind === 'Date') return `~date${(value as Date).getTime()}`
  if (kind !== 'Object' && kind !== 'bare') return undefined
  for (const name in value) {
    const part = valueText((value as Record<string, unknown>)[name], depth)
    if (part === undefined || text.length > MAX_LENGTH) return undefined
    text += `${text && '&'}${escapeText(name)}=${part}`
  }
  return `(${text})`
}
