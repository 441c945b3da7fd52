import { isDate } from '@larder/core/integration'
import type { Where } from 'payload'
import type { Query } from '../methods.ts'

const MINUTE = 60_000

/** This is far enough to cover midnight today or tomorrow, in any time zone. */
const NEAR_MS = 38 * 60 * MINUTE

/** An app may take this long from reading the clock to sending the query. */
const LAG_MS = 5000

/** A date on a whole minute is more likely fixed, so it is allowed less lag. */
const ROUND_LAG_MS = 100

/** Further from now than this, a number is more likely a price or an id. */
const NUMBER_RANGE_MS = 5 * 366 * 24 * 60 * MINUTE

const MAX_DEPTH = 64

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:$|[T ]\d\d:)/
const JSON_VALUE = /"[^"]*"|[\d.]+/g
const IS_RANGE = /^(greater|less)_than/

/**
 * The dates in a read's filters that seem to come from the clock, as epoch milliseconds: those
 * close to now, and those a whole number of minutes away, as in "the last 30 days".
 */
export function clockReadings({ where, joins, relatedAccess }: Query, now: number): number[] {
  const found: number[] = []

  function visit(value: unknown, operator: string, depth: number): void {
    if (typeof value === 'object' && value !== null && !isDate(value)) {
      if (depth === MAX_DEPTH || isDraftLookup(value as Where)) return
      const isList = Array.isArray(value)
      for (const [name, item] of Object.entries(value)) {
        visit(item, isList ? operator : name, depth + 1)
      }
    } else {
      const time = timeOf(value, IS_RANGE.test(operator), now)
      if (followsClock(time, now)) found.push(time)
    }
  }

  visit([where, joins, relatedAccess], '', 0)
  return found
}

/** Every value in a visitor's filters that can be read as a time, in epoch milliseconds. */
export function timesIn(value: unknown, now: number, depth = 0): number[] {
  if (depth === MAX_DEPTH) return []
  const inside = (items: unknown[]) => items.flatMap((item) => timesIn(item, now, depth + 1))
  if (typeof value === 'object' && value !== null) return inside(Object.values(value))
  // A filter may be given as JSON, and a list with commas.
  const parts = typeof value === 'string' && value.match(/^\s*{/) ? value.match(JSON_VALUE) : null
  if (parts) return inside(parts.map((part) => part.replace(/^"|"$/g, '')))
  const time = timeOf(value, true, now)
  if (!Number.isNaN(time)) return [time]
  return typeof value === 'string' && value.includes(',') ? inside(value.split(',')) : []
}

/** To find a document's draft, Payload filters by that document's own `updatedAt`. */
function isDraftLookup({ or }: Where): boolean {
  return (
    or?.length === 2 &&
    Object.keys(or[0] ?? {}).join() === 'updatedAt' &&
    JSON.stringify(or[1]) === '{"latest":{"equals":true}}'
  )
}

/** Gives epoch milliseconds, or NaN. Numbers and loose text count only as a range's bound. */
function timeOf(value: unknown, isBound: boolean, now: number): number {
  if (isDate(value)) return value.getTime()
  if (typeof value === 'string' && ISO_DATE.test(value)) return Date.parse(value)
  if (!isBound || (typeof value !== 'string' && typeof value !== 'number')) return Number.NaN
  const number = Number(value)
  if (Number.isNaN(number)) return /\b\d{4}\b/.test(`${value}`) ? Date.parse(`${value}`) : number
  return [number, number * 1000].find((ms) => Math.abs(ms - now) < NUMBER_RANGE_MS) ?? Number.NaN
}

function followsClock(time: number, now: number): boolean {
  const age = now - time
  const lag = ((age % MINUTE) + MINUTE) % MINUTE
  return Math.abs(age) < NEAR_MS || lag < (time % MINUTE === 0 ? ROUND_LAG_MS : LAG_MS)
}
