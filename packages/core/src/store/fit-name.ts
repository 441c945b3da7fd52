import { utf8ToBytes } from '@noble/hashes/utils.js'
import { digest } from './digest.ts'

const MARK = '*sha256='
const SUFFIX_BYTES = MARK.length + 64
const MAX_BYTES_PER_UNIT = 3

/**
 * Makes a key or dependency fit a store: well-formed text of at most `maxBytes` (72 or more) in
 * UTF-8. A name that does not fit keeps its beginning and gains a cryptographic hash, because
 * visitors choose filter values. Different names stay different.
 * @example const name = `${prefix}:${fitName(key, 400)}`
 */
export function fitName(name: string, maxBytes: number): string {
  if (fits(name, maxBytes) && name.isWellFormed() && !name.includes(MARK)) return name
  const head = name.slice(0, Math.floor((maxBytes - SUFFIX_BYTES) / MAX_BYTES_PER_UNIT))
  return head.toWellFormed() + MARK + digest(name)
}

function fits(name: string, maxBytes: number): boolean {
  if (name.length * MAX_BYTES_PER_UNIT <= maxBytes) return true
  return name.length <= maxBytes && utf8ToBytes(name).length <= maxBytes
}
