import type { Figures } from '../../runtime/figures/figures.ts'
import { explain } from '../reasons.ts'

/** What sent the most reads to the database. */
export interface Cause {
  /** One of those in `reasons`, or else `unlisted` or `internal`. */
  reason: string
  reads: number
  meaning: string
  advice: string
}

export function largestCause({ internalReads, reasons, unlisted }: Figures): Cause | null {
  const counts = new Map<string, number>([['internal', internalReads]])
  const add = (reason: string, reads: number) =>
    counts.set(reason, (counts.get(reason) ?? 0) + reads)
  for (const { reads } of unlisted) add('unlisted', reads)
  for (const group of Object.values(reasons)) {
    for (const [reason, reads] of Object.entries(group)) add(reason, reads)
  }
  // A result that is not stored makes the next read of it miss as absent.
  for (const reads of Object.values(reasons.notStored)) add('absent', -reads)

  const [reason, reads] = [...counts].reduce((most, next) => (next[1] > most[1] ? next : most))
  if (reads === 0) return null
  const { meaning, advice } = explain(reason)
  const slugs = reason === 'unlisted' && unlisted.slice(0, 3).map(({ slug }) => slug)
  return { reason, reads, meaning: slugs ? `${meaning} (${slugs.join(', ')})` : meaning, advice }
}
