import type { SqlDialect } from './lexer.ts'
import { readMentions } from './mentions.ts'

const DATES = /\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?/g

/** Dates without dashes, as in 20261224 and 20261224T1843. */
const COMPACT_DATES = /(?<![\w.])(2\d{3})([01]\d)([0-3]\d)(?:T?\d{4}(?:\d\d)?)?(?!\d)/g

/** A time that has no date, by itself or at the start of a range or an array. */
const TIME_OF_DAY = /^[\s[({",]*T?\d\d?:\d\d(?!\d)/

/** Long enough for a compact date, or for seconds or milliseconds since 1970. */
const LONG_NUMBERS = /(?<![\w'.])\d{8,14}(?:\.\d+)?(?![\w'])/g

/** The parameters and literals of a call that could be moments in time, as one flat list. */
export function valuesIn(
  texts: readonly unknown[],
  values: unknown,
  dialect: SqlDialect,
): unknown[] {
  const literals = texts.flatMap((text) => [
    ...readMentions(`${text}`, dialect).strings,
    ...(`${text}`.match(LONG_NUMBERS) ?? []),
  ])
  return [[values].flat(4), literals].flat().flatMap((value) => {
    if (typeof value === 'bigint' || typeof value === 'number') {
      return [Number(value), ...compactDatesIn(`${value}`)]
    }
    if (ArrayBuffer.isView(value)) return []
    if (typeof value !== 'string') return value
    // Any time of day may be the present one in some time zone.
    if (TIME_OF_DAY.test(value)) return new Date()
    // A date may be part of a range, an array or JSON that is written as one string.
    return [...(value.match(DATES) ?? [value]), ...compactDatesIn(value)]
  })
}

function compactDatesIn(text: string): string[] {
  return [...text.matchAll(COMPACT_DATES)].map(([, year, month, day]) => `${year}-${month}-${day}`)
}
