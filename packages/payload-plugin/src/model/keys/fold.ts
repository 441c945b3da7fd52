/** How the database compares a field's values. */
export type LookupKind = 'number' | 'text' | 'uuid' | 'object id'

const MAX_LENGTH = 100

/** Payload reads a relationship that equals text of any other shape as a missing one. */
const ID_SHAPES = {
  uuid: /^[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i,
  'object id': /^[\da-f]{24}$/i,
}

/** Letters that carry no accent to strip, and that a collation may take for these. */
const RESPELT: Record<string, string> = {
  æ: 'ae',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  þ: 'th',
}

/** A collation equates these letters with no others. They are dropped, which is always safe. */
const DISTINCT = /[ĸŋŧəǝɛɔɓɗɖƙƴɣʒ]/gu

/**
 * Text that is the same for any two values which the database might take for equal, or `undefined`
 * if there is none. Values that share it only cost an extra miss.
 */
export function fold(kind: LookupKind | undefined, value: unknown): string | undefined {
  if (typeof value !== 'string') {
    return kind === 'number' && Number.isFinite(value) ? String(value) : undefined
  }
  if (kind === 'number') return /^-?\d+$/.test(value) ? String(Number(value)) : undefined
  return kind === 'text' || (kind && ID_SHAPES[kind].test(value)) ? foldText(value) : undefined
}

/**
 * Drops what a collation or a UUID column may ignore: case, accents, spaces, punctuation, and the
 * two ways of writing kana.
 */
function foldText(text: string): string | undefined {
  if (/^[ -~]*$/.test(text)) {
    return text
      .toLowerCase()
      .replace(/[^a-z\d]/g, '')
      .slice(0, MAX_LENGTH)
  }
  const letters = text
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]|[\p{sc=Hiragana}\p{sc=Katakana}]/gu, '')
    .replace(DISTINCT, '')
    .replace(/(?![a-z])\p{sc=Latin}/gu, (letter) => RESPELT[letter] ?? letter)
    .replace(/(?!\d)\p{Nd}/gu, toDigit)
  // A collation may take any other Latin letter, or a numeral such as ❶, for one of ours.
  return /(?![a-z\d])[\p{sc=Latin}\p{N}]/u.test(letters) ? undefined : letters.slice(0, MAX_LENGTH)
}

/** Unicode lists each script's digits together, from zero to nine. */
function toDigit(digit: string): string {
  const code = digit.codePointAt(0) as number
  let first = code
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--
  return String((code - first) % 10)
}
