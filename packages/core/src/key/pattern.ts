import { searchFor } from './search.ts'

export type Matcher = (key: string) => boolean

/**
 * Says whether a key fits a pattern, in which `*` stands for any text and all else for itself.
 * @example matches('posts:*', 'posts:find:status=draft') // true
 */
export function matches(pattern: string, key: string): boolean {
  if (typeof pattern !== 'string' || typeof key !== 'string') {
    throw new TypeError('matches needs a pattern and a key, both as text.')
  }
  return compilePattern(pattern)(key)
}

export function compilePattern(pattern: string): Matcher {
  const pieces = pattern.split('*')
  if (pieces.length === 1) return (key) => key === pattern

  const head = codesOf(pieces.shift() as string)
  const tail = codesOf(pieces.pop() as string)
  const searches = pieces.filter(Boolean).map(searchFor)
  if (tail.length === 0 && searches.length === 0) {
    return (key) => key.length >= head.length && occursAt(key, 0, head)
  }

  return (key) => {
    const tailStart = key.length - tail.length
    let at = head.length
    if (tailStart < at || !occursAt(key, 0, head) || !occursAt(key, tailStart, tail)) return false
    // The earliest place for a piece leaves the most room for the rest, so nothing is tried twice.
    for (const search of searches) {
      at = search(key, at)
      if (at < 0 || at > tailStart) return false
    }
    return true
  }
}

function codesOf(text: string): number[] {
  const codes = []
  for (let i = 0; i < text.length; i++) codes.push(text.charCodeAt(i))
  return codes
}

/** Compares from the end, since keys tend to begin alike. */
function occursAt(key: string, start: number, codes: readonly number[]): boolean {
  for (let i = codes.length - 1; i >= 0; i--) {
    if (key.charCodeAt(start + i) !== codes[i]) return false
  }
  return true
}
