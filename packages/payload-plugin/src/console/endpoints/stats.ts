import type { Adapter, CacheStats } from '@larder/core'
import type { PayloadRequest } from 'payload'
import { REASONS } from '../../reasons.ts'
import type { Figures } from '../../runtime/figures/figures.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { explain } from '../explain.ts'
import { isAllowed } from './access.ts'

export interface StatsResponse extends CacheStats, Figures {
  /** What sent the most reads to the database. */
  largestCause: { reason: string; reads: number; meaning: string; advice: string } | null
  /** The share of hits that is checked. */
  verify: number
  consistency: Adapter['consistency']
  /** Whether this caller would be allowed to purge. */
  mayPurge: boolean
}

export async function stats(
  { cache, figures, settings }: Runtime,
  req: PayloadRequest,
): Promise<StatsResponse> {
  const mayPurge = await isAllowed(settings, 'purge', req)
  const { reads, ...rest } = figures.report()
  return {
    reads,
    largestCause: largestCause({ reads, ...rest }),
    ...cache.stats(),
    verify: settings.verify ?? 0,
    consistency: settings.adapter.consistency,
    mayPurge,
    ...rest,
  }
}

function largestCause({ internalReads, reasons, unlisted }: Figures) {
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
  const { meaning, advice } = explain(REASONS, reason)
  const slugs = reason === 'unlisted' && unlisted.slice(0, 3).map(({ slug }) => slug)
  return { reason, reads, meaning: slugs ? `${meaning} (${slugs.join(', ')})` : meaning, advice }
}
