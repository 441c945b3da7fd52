/** Where a piece of text first ends in a key, looking from `from` on; -1 if it is not there. */
export type Search = (key: string, from: number) => number

/** Up to this length, the worst case of `indexOf` is a small multiple of the key's length. */
const SHORT = 32

/** Prepares a search that takes time linear in the key, whatever the piece. */
export function searchFor(piece: string): Search {
  if (piece.length > SHORT) return knuthMorrisPratt(piece)
  return (key, from) => {
    const start = key.indexOf(piece, from)
    return start < 0 ? -1 : start + piece.length
  }
}

function knuthMorrisPratt(piece: string): Search {
  // fallback[n] is how much is still matched when a match of n characters breaks off.
  const fallback = [0, 0]
  function advance(matched: number, code: number): number {
    while (matched > 0 && piece.charCodeAt(matched) !== code) matched = fallback[matched] as number
    return piece.charCodeAt(matched) === code ? matched + 1 : 0
  }
  for (let i = 1; i < piece.length; i++) {
    fallback.push(advance(fallback[i] as number, piece.charCodeAt(i)))
  }

  return (key, from) => {
    for (let at = from, matched = 0; at < key.length; at++) {
      matched = advance(matched, key.charCodeAt(at))
      if (matched === piece.length) return at + 1
    }
    return -1
  }
}
