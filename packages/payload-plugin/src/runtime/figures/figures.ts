import type { Cache } from '@larder/core'
import { READS } from '../../model/methods.ts'
import type { Entity, EntityType } from '../../model/schema/schema.ts'
import { type ComputedFigures, keepComputedFigures } from './computed-figures.ts'
import { type CountsByReason, count, type Tally } from './counts.ts'
import { identifyServer, type Server } from './server.ts'
import { Timeline, type TimelinePoint } from './timeline.ts'

/** What the plugin counts beyond the cache's own totals. */
export interface Figures {
  server: Server
  /** When counting began, as an ISO date. */
  since: string
  /**
   * Every read, of whatever collection. A hit on a computed result counts as one, and a computation
   * that runs counts as the reads in it. `share` is from 0 to 1.
   */
  reads: { total: number; withoutSql: number; share: number }
  entities: EntityFigures[]
  /** The reads of what is not listed, the most read first. */
  unlisted: { type: EntityType; slug: string; reads: number }[]
  /** The reads of Payload's own collections, which are never cached. */
  internalReads: number
  computed: ComputedFigures[]
  reasons: Record<'missed' | 'notStored' | 'skipped', CountsByReason>
  timeline: TimelinePoint[]
}

export interface EntityFigures extends Tally {
  type: EntityType
  slug: string
}

export interface FigureKeeper {
  report(): Figures
  /** For a read that the cache is not asked for, and so gives no event. */
  countUnlisted(entity: Entity | undefined): void
}

/** Bounded, since the config fixes the entities, and the code the reasons. */
export function keepFigures(cache: Pick<Cache, 'on'>, cached: readonly Entity[]): FigureKeeper {
  const since = Date.now()
  const timeline = new Timeline()
  const computed = keepComputedFigures(cache)
  const reasons: Figures['reasons'] = { missed: {}, notStored: {}, skipped: {} }
  const unlisted = new Map<Entity, number>()
  const totals = { hits: 0, misses: 0, uncached: 0 }
  let internalReads = 0
  // A collection and a global may share a slug, but never an operation.
  const byOperation = new Map<string, EntityFigures>()
  const entities = cached.map(({ type, slug, segment }) => {
    const figures = { type, slug, hits: 0, misses: 0, skips: 0, savedMs: 0 }
    for (const method of READS) {
      if (method.type === type) byOperation.set(`${segment}:${method.name}`, figures)
    }
    return figures
  })

  function countRead(kind: keyof typeof totals): void {
    totals[kind]++
    timeline.current()[kind]++
  }

  cache.on('hit', ({ key, saved, derived }) => {
    countRead('hits')
    const entity = !derived && byOperation.get(operationOf(key))
    if (!entity) return
    entity.hits++
    entity.savedMs += saved
  })
  cache.on('miss', ({ key, reason, derived }) => {
    if (derived) return
    countRead('misses')
    count(reasons.missed, reason)
    const entity = byOperation.get(operationOf(key))
    if (entity) entity.misses++
  })
  cache.on('skip', ({ key, reason, derived }) => {
    if (derived) return
    countRead('uncached')
    count(reasons.skipped, reason)
    const entity = byOperation.get(operationOf(key))
    if (entity) entity.skips++
  })
  cache.on('load', ({ outcome, derived }) => {
    if (outcome !== 'stored' && !derived) count(reasons.notStored, outcome)
  })

  let server: Server | undefined
  return {
    countUnlisted(entity) {
      countRead('uncached')
      if (!entity || entity.isInternal) internalReads++
      else unlisted.set(entity, (unlisted.get(entity) ?? 0) + 1)
    },
    report() {
      server ??= identifyServer()
      const total = totals.hits + totals.misses + totals.uncached
      return {
        server,
        since: new Date(since).toISOString(),
        reads: { total, withoutSql: totals.hits, share: totals.hits / (total || 1) },
        unlisted: [...unlisted]
          .map(([{ type, slug }, reads]) => ({ type, slug, reads }))
          .sort((one, other) => other.reads - one.reads),
        internalReads,
        ...structuredClone({ entities, computed: computed(), reasons }),
        timeline: timeline.points(since),
      }
    },
  }
}

/** The first two segments of a key, as in `posts:find`. */
function operationOf(key: string): string {
  const end = key.indexOf(':', key.indexOf(':') + 1)
  return end < 0 ? key : key.slice(0, end)
}
