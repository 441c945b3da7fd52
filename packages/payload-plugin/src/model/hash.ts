import { createHash } from 'node:crypto'

/** 192 bits of SHA-256. The runtime's own is many times faster than the core's portable one. */
export function hash(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 32)
}
