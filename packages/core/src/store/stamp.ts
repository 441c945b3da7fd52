import type { StampState } from './contract.ts'

/** What a dependency under a hold reads as. In every format, a stored hold begins with this. */
export const HELD = '!'

/** Every stamp of this format begins with this. A stamp of another format counts as missing. */
export const STAMP_FORMAT = 's1.'

/**
 * Turns stored text into a stamp, `HELD`, or `undefined` if it is neither.
 * @example const stamps = (await redis.mget(names)).map(parseStamp)
 */
export function parseStamp(text: unknown): StampState {
  if (typeof text !== 'string') return undefined
  if (text.startsWith(STAMP_FORMAT)) return text
  return text.startsWith(HELD) ? HELD : undefined
}

/**
 * Says whether a dependency has a stamp, and so is neither missing nor held.
 * @example const usable = stamps.every(isStamp)
 */
export function isStamp(state: StampState): state is string {
  return state !== undefined && state !== HELD
}
