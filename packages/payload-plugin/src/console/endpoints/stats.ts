import type { Adapter, CacheStats } from '@larder/core'
import type { PayloadRequest } from 'payload'
import type { Figures } from '../../runtime/figures/figures.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { isAllowed } from './access.ts'
import { type Cause, largestCause } from './largest-cause.ts'

export interface StatsResponse extends CacheStats, Figures {
  largestCause: Cause | null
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
