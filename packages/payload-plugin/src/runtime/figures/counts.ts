export interface Tally {
  hits: number
  misses: number
  skips: number
  savedMs: number
}

export type CountsByReason = Record<string, number>

export function count(counts: CountsByReason, reason: string): void {
  counts[reason] = (counts[reason] ?? 0) + 1
}

export function commonestFirst(counts: CountsByReason): [reason: string, count: number][] {
  return Object.entries(counts).sort(([, one], [, other]) => other - one)
}
