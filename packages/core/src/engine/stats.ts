import type { Events } from './events.ts'

export interface CacheStats {
  adapter: string
  /** False during an outage. */
  healthy: boolean
  /** Hits as a share of hits and misses, from 0 to 1. */
  hitRate: number
  hits: number
  misses: number
  skips: number
  invalidations: number
  errors: number
  /** Loader time that hits have spared. */
  savedMs: number
  /** Hits that `verify` loaded again, and those among them that differed. */
  verified: number
  differed: number
}

/** Counts events, and gives a function that reports on them. */
export function keepStats(events: Events, adapter: string): () => CacheStats {
  const stats: CacheStats = {
    adapter,
    healthy: true,
    hitRate: 0,
    hits: 0,
    misses: 0,
    skips: 0,
    invalidations: 0,
    errors: 0,
    savedMs: 0,
    verified: 0,
    differed: 0,
  }
  events.on('hit', ({ saved }) => {
    stats.hits++
    stats.savedMs += saved
  })
  events.on('miss', () => stats.misses++)
  events.on('skip', () => stats.skips++)
  events.on('invalidate', () => stats.invalidations++)
  events.on('error', () => stats.errors++)
  events.on('verify', ({ paths }) => {
    stats.verified++
    if (paths.length > 0) stats.differed++
  })
  events.on('outage', () => (stats.healthy = false))
  events.on('recovery', () => (stats.healthy = true))
  return () => ({ ...stats, hitRate: stats.hits / (stats.hits + stats.misses || 1) })
}
