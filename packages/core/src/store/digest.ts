import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'

/**
 * Gives SHA-256 as hex. The text goes through JSON, since UTF-8 would merge lone surrogates.
 * @example const name = digest(longKey).slice(0, 32)
 */
export function digest(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(text))))
}
