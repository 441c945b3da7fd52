/** The wildcard, a key's punctuation, control characters, and lone halves of a surrogate pair. */
const RESERVED = /[%*:&=~,()[\]'\p{Cc}\p{Cs}]/gu

/** Most text has none of these, and seeing that is faster than replacing nothing. */
const UNUSUAL = /[^\w .-]/

/**
 * Escapes the punctuation of keys and patterns in some text. Different texts stay different.
 * @example await cache.invalidate(`search:${escapeText(term)}:*`)
 */
export function escapeText(text: string): string {
  return UNUSUAL.test(text) ? text.replace(RESERVED, percentEncode) : text
}

export function percentEncode(character: string): string {
  const hex = character.charCodeAt(0).toString(16).toUpperCase()
  return hex.length > 2 ? `%u${hex.padStart(4, '0')}` : `%${hex.padStart(2, '0')}`
}
