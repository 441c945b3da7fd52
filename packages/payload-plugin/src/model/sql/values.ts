import type { Dialect } from './lexer.ts'
import { readMentions } from './mentions.ts'

const DATES = /\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?/g

/** Seconds or milliseconds since 1970. */
const EPOCH_NUMBERS = /(?<![\w'.])\d{10,13}(?:\.\d+)?(?![\w'])/g

/** The parameters and literals of a call that could be moments in time, as one flat list. */
export function valuesIn(texts: readonly unknown[], values: unknown, dialect: Dialect): unknown[] {
  const literals = texts.flatMap((text) => [
    ...readMentions(`${text}`, dialect).strings,
    ...(`${text}`.match(EPOCH_NUMBERS) ?? []),
  ])
  return [[values].flat(4), literals].flat().flatMap((value) => {
    if (typeof value === 'bigint') return Number(value)
    if (ArrayBuffer.isView(value)) return []
    // A date may be part of a range, an array or JSON that is written as one string.
    return typeof value === 'string' ? (value.match(DATES) ?? value) : value
  })
}
