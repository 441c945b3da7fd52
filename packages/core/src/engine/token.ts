let origin: string | undefined
let count = 0

/** Gives text that no other call returns, in this process or another. */
export function newToken(): string {
  // Drawn on first use, because Workers forbid randomness while a module loads.
  origin ??= btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(9))))
  return origin + (count++).toString(36)
}
