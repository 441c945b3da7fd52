/** Texts are indexed by this many of their first characters. */
const OPENING = 4

/** Seven bits of each of the last four characters, which stays a small integer. */
const roll = (hash: number, code: number) => ((hash << 7) | (code & 0x7f)) & 0xfffffff

/**
 * Gives a test of whether a text contains any of these. It passes over the text once, so a response
 * with a thousand users in it is not searched a thousand times.
 */
export function searchForAny(sought: ReadonlySet<string>): (text: string) => boolean {
  const short: string[] = []
  const lengthsByOpening = new Map<number, Set<number>>()
  for (const one of sought) {
    if (one.length < OPENING) {
      short.push(one)
      continue
    }
    let hash = 0
    for (let i = 0; i < OPENING; i++) hash = roll(hash, one.charCodeAt(i))
    lengthsByOpening.set(hash, (lengthsByOpening.get(hash) ?? new Set<number>()).add(one.length))
  }

  return (text) => {
    let hash = 0
    for (let i = 0; i < text.length; i++) {
      hash = roll(hash, text.charCodeAt(i))
      const start = i + 1 - OPENING
      const lengths = start < 0 ? undefined : lengthsByOpening.get(hash)
      if (!lengths) continue
      for (const length of lengths) if (sought.has(text.slice(start, start + length))) return true
    }
    return short.some((one) => text.includes(one))
  }
}
