import type { CountsByReason } from '../../runtime/figures/figures.ts'

const NOTHING = '–'

export function formatCount(count: number): string {
  return count.toLocaleString('en')
}

/** Rounded down, so that 100% means every one. */
export function formatShare(part: number, whole: number): string {
  return whole === 0 ? NOTHING : `${(Math.floor((part * 1000) / whole) / 10).toFixed(1)}%`
}

export function formatDuration(ms: number): string {
  if (ms === 0) return NOTHING
  if (ms < 1000) return `${Math.ceil(ms)} ms`
  if (ms < 60_000) return `${(ms / 1000).toFixed(1)} s`
  return ms < 3_600_000 ? `${(ms / 60_000).toFixed(1)} min` : `${(ms / 3_600_000).toFixed(1)} h`
}

export function formatTime(iso: string, options: Intl.DateTimeFormatOptions): string {
  return new Date(iso).toLocaleString(undefined, options)
}

export function commonestFirst(counts: CountsByReason): [reason: string, count: number][] {
  return Object.entries(counts).sort(([, one], [, other]) => other - one)
}
