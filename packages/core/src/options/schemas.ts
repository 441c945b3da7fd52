import * as z from 'zod/mini'
import type { Adapter } from '../store/contract.ts'

/** A number, or its text as an environment variable gives it. Anything else becomes `NaN`. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value
  return typeof value === 'string' && /^\s*\d+(\.\d+)?\s*$/.test(value) ? Number(value) : Number.NaN
}

function numeric(expected: string, accepts: (value: number) => boolean) {
  return z.pipe(
    z.custom<number | string>((value) => accepts(toNumber(value)), `expected ${expected}`),
    z.transform((value: number | string) => toNumber(value)),
  )
}

/** Accepts any object that has these methods. */
function withMethods<T>(names: readonly (keyof T & string)[], expected: string) {
  return z.custom<T>(
    (value) => names.every((name) => typeof (value as T | undefined)?.[name] === 'function'),
    `expected ${expected}`,
  )
}

/** Ten years: long enough for any use, and within what every store takes. */
export const MAX_SECONDS = 315_360_000

/**
 * Schemas to build options from, so that a wrong option fails in the same words everywhere.
 * @example const schema = option.object({ ttl: option.seconds(), debug: option.flag() })
 */
export const option = {
  seconds: () =>
    numeric(`seconds, from 0 to ${MAX_SECONDS}`, (value) => value >= 0 && value <= MAX_SECONDS),

  milliseconds: () =>
    numeric(
      'whole milliseconds, from 1 to 86400000',
      (value) => Number.isInteger(value) && value > 0 && value <= 86_400_000,
    ),

  count: () => numeric('a whole number above 0', (n) => Number.isSafeInteger(n) && n > 0),

  bytes: () => numeric('a whole number of bytes', (n) => Number.isSafeInteger(n) && n >= 0),

  share: () => numeric('a share from 0 to 1, such as 0.01', (n) => n >= 0 && n <= 1),

  flag: () => z.boolean('expected true or false'),

  text: () => z.custom<string>((v) => typeof v === 'string' && v !== '', 'expected non-empty text'),

  /** Goes in front of every key. Braces in it would put all keys on one Redis Cluster shard. */
  prefix: () =>
    z.custom<string>(
      (prefix) => typeof prefix === 'string' && /^[^{}]{1,100}$/.test(prefix),
      'expected 1 to 100 characters without braces',
    ),

  adapter: () => withMethods<Adapter>(['open'], 'an adapter, such as memoryAdapter()'),

  withMethods,

  callback: <Callback>() =>
    z.custom<Callback>((value) => typeof value === 'function', 'expected a function'),

  /** An object that refuses a misspelt option, and lists the right ones in its error. */
  object: <Shape extends z.core.$ZodLooseShape>(shape: Shape) =>
    z.strictObject(shape, {
      error: (issue) =>
        issue.code === 'unrecognized_keys'
          ? `unknown option ${issue.keys.join(', ')} (known: ${Object.keys(shape).join(', ')})`
          : 'expected an object',
    }),
}
