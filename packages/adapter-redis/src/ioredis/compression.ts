import { constants, deflateSync, inflateSync } from 'node:zlib'

/** A deflated entry is this and then base64. A client that does not know the format sees a miss. */
const FORMAT = 'z1.'

/** From here on, inflating takes less time than a gigabit link needs for the bytes saved. */
const MIN_LENGTH = 32 * 1024

/** Bounds the memory that a damaged entry can make a reader take. */
const MAX_BYTES = 64 * 1024 * 1024

/** Text that shrinks less than this, such as an image in base64, is not worth inflating. */
const MAX_RATIO = 0.5

// Both directions block, for about as long as the JSON on either side of them does.
export function compress(text: string): string {
  if (text.length < MIN_LENGTH) return text
  const bytes = Buffer.from(text)
  if (bytes.length > MAX_BYTES) return text
  const packed = FORMAT + deflateSync(bytes, { level: constants.Z_BEST_SPEED }).toString('base64')
  return packed.length <= bytes.length * MAX_RATIO ? packed : text
}

/** Gives back unchanged what is not compressed or cannot be inflated. */
export function decompress(text: string): string {
  if (!text.startsWith(FORMAT)) return text
  try {
    const packed = Buffer.from(text.slice(FORMAT.length), 'base64')
    return inflateSync(packed, { maxOutputLength: MAX_BYTES }).toString()
  } catch {
    return text
  }
}
