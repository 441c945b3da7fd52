export const MAX_NAME_BYTES = 512
export const MAX_VALUE_BYTES = 25 * 1024 * 1024
export const MAX_BULK_NAMES = 100
export const MIN_EXPIRATION_TTL = 60
export const MIN_CACHE_TTL = 30
export const DEFAULT_CACHE_TTL = 60
export const MAX_SECONDS = 2 ** 31 - 1

/** KV takes one write a second under each name. */
export const WRITE_INTERVAL_MS = 1000

/** The limit that made KV refuse an operation: `calls` is the cap on one request's operations. */
type Limit = 'quota' | 'rate' | 'size' | 'calls'

/** KV's errors carry no code, only text. `undefined` means that the store itself failed. */
export function limitBehind(error: unknown): Limit | undefined {
  const message = String((error as Error | undefined)?.message)
  if (/limit exceeded for the day/i.test(message)) return 'quota'
  if (/failed: 429\b/.test(message)) return 'rate'
  if (/failed: 41[34]\b/.test(message)) return 'size'
  if (/too many (API requests|subrequests)/i.test(message)) return 'calls'
  return undefined
}
