import { sha256 } from '@noble/hashes/sha2.js'
import { utf8ToBytes } from '@noble/hashes/utils.js'

/** Asked for at run time, so that the core still bundles for browsers. */
const native = /* @__PURE__ */ globalThis.process?.getBuiltinModule?.('node:crypto')

/**
 * Gives 192 bits of SHA-256 as 32 characters that are safe in a key, a tag and a header. It uses the
 * runtime's own SHA-256 where there is one, which is many times faster.
 *
 * @example
 * const etag = `"${hash(body)}"`
 */
export function hash(text: string): string {
  if (native) return native.createHash('sha256').update(text).digest('base64url').slice(0, 32)
  const bytes = sha256(utf8ToBytes(text)).subarray(0, 24)
  return btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
}
