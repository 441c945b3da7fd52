import type { Cache } from '@larder/core'
import { READS } from '../../model/methods.ts'
import type { Entity, EntityType } from '../../model/schema/schema.ts'
import { type ComputedKey, dataDependencies, readComputedKey } from './computed-key.ts'
import { Timeline, type TimelinePoint } from './timeline.ts'

/** What the plugin counts beyond the cache's own totals. */
export interface Figures {
  /** The id tells processes apart where host names do not, as on serverless platforms. */
  server: { id: string; host: string | null }
  /** When counting began, as an ISO date. */
  since: string
  /**
   * Every read, of whatever collection. A hit on a computed result counts as one, and a computation
   * that runs counts as the reads in it. `share` is from 0 to 1.
   */
  reads: { total: number; withoutSql: number; share: number }
  entities: (Tally & { type: EntityType; slug: string })[]
  /** The reads of what is not listed, the most read first. */
  unlisted: { type: EntityType; slug: string; reads: number }[]
  /** The reads of Payload's own collections, which are never cached. */
  internalReads: number
  computed: ComputedFigures[]
  reasons: Record<'missed' | 'notStored' | 'skipped', CountsByReason>
  timeline: TimelinePoint[]
}

export interface Tally {
  hits: number
  misses: number
  skips: number
  savedMs: number
}

export type CountsByReason = Record<string, number>

/** The responses of one operation, or the results whose keys begin alike. */
interface ComputedFigures extends Tally, Pick<ComputedKey, 'kind' | 'name'> {
  /** The collections and globals that the latest computation read. */
  dependsOn: string[]
  /** Why requests went past the cache, or results were not stored. */
  notReused: CountsByReason
}

export interface FigureKeeper {
  report(): Figures
  /** Counts a read that the cache is not asked for, and that therefore gives no event. */
  countUnlisted(entity: Entity | undefined): void
}

/** Visitors name GraphQL operations, and an app may begin each key differently. */
const MAX_NAMES = { response: Number.POSITIVE_INFINITY, graphql: 25, remember: 25 }
const MAX_NAME_LENGTH = 60
const ZERO: Tally = { hits: 0, misses: 0, skips: 0, savedMs: 0 }

/** Breaks the cache's totals down by collection, computation, reason and time. */
export function keepFigures(cache: Cache, cached: readonly Entity[]): FigureKeeper {
  const since = Date.now()
  const timeline = new Timeline()
  const reasons: Figures['reasons'] = { missed: {}, notStored: {}, skipped: {} }
  const unlisted = new Map<Entity, number>()
  let internalReads = 0
  let server: Figures['server'] | undefined
  const rows = () => new Map<string, ComputedFigures>()
  const computed = { response: rows(), graphql: rows(), remember: rows() }
  // A collection and a global may share a slug, but never an operation.
  const byOperation = new Map<string, Tally>()
  const entities = cached.map(({ type, slug, segment }) => {
    const figures = { type, slug, ...ZERO }
    for (const method of READS) {
      if (method.type === type) byOperation.set(`${segment}:${method.name}`, figures)
    }
    return figures
  })

  function computedOf(key: string): ComputedFigures {
    const { kind, name: first, operation } = readComputedKey(key)
    const byName = computed[kind]
    const own = operation ? `${first} ${operation}` : first.slice(0, MAX_NAME_LENGTH)
    const name = byName.has(own) || byName.size < MAX_NAMES[kind] ? own : '(others)'
    if (!byName.has(name)) byName.set(name, { kind, name, ...ZERO, dependsOn: [], notReused: {} })
    return byName.get(name) as ComputedFigures
  }

  const tallyOf = (key: string, derived?: true) =>
    derived ? computedOf(key) : byOperation.get(operationOf(key))

  cache.on('hit', ({ key, saved, derived }) => {
    timeline.current().hits++
    const tally = tallyOf(key, derived)
    if (!tally) return
    tally.hits++
    tally.savedMs += saved
  })
  cache.on('miss', ({ key, reason, derived }) => {
    const tally = tallyOf(key, derived)
    if (tally) tally.misses++
    if (derived) return
    timeline.current().misses++
    count(reasons.missed, reason)
  })
  cache.on('skip', ({ key, reason, derived }) => {
    const tally = tallyOf(key, derived)
    if (tally) tally.skips++
    if (derived) return count(computedOf(key).notReused, reason)
    timeline.current().uncached++
    count(reasons.skipped, reason)
  })
  cache.on('load', ({ key, outcome, spoiledBy = outcome, dependencies, derived }) => {
    const figures = derived && computedOf(key)
    if (outcome !== 'stored') count(figures?.notReused ?? reasons.notStored, spoiledBy)
    if (!figures || !dependencies) return
    // Only slugs are kept, since a dependency may hold a value that this editor may not read.
    const slugs = dataDependencies(dependencies, key).map((one) => one.slice(0, one.search(/[#:]/)))
    figures.dependsOn = [...new Set(slugs)].sort()
  })

  return {
    countUnlisted(entity) {
      timeline.current().uncached++
      if (!entity || entity.isInternal) internalReads++
      else unlisted.set(entity, (unlisted.get(entity) ?? 0) + 1)
    },
    report() {
      // Workers give no random values at start-up, and a bundler must not have to resolve `os`.
      server ??= {
        id: crypto.randomUUID().slice(0, 8),
        host: globalThis.process?.getBuiltinModule?.('os')?.hostname() || null,
      }
      // The cache's misses and skips include those of computations, so only its hits serve here.
      const { hits } = cache.stats()
      const rest = [reasons.missed, reasons.skipped].flatMap((counts) => Object.values(counts))
      const total = [...rest, ...unlisted.values()].reduce((a, b) => a + b, hits + internalReads)
      const results = Object.values(computed).flatMap((byName) => [...byName.values()])
      return {
        server,
        since: new Date(since).toISOString(),
        reads: { total, withoutSql: hits, share: hits / (total || 1) },
        unlisted: [...unlisted]
          .map(([{ type, slug }, reads]) => ({ type, slug, reads }))
          .sort((one, other) => other.reads - one.reads),
        internalReads,
        ...structuredClone({ entities, computed: results, reasons }),
        timeline: timeline.points(since),
      }
    },
  }
}

function count(counts: CountsByReason, reason: string): void {
  counts[reason] = (counts[reason] ?? 0) + 1
}

/** The first two segments of a key, as in `posts:find`. */
function operationOf(key: string): string {
  const end = key.indexOf(':', key.indexOf(':') + 1)
  return end < 0 ? key : key.slice(0, end)
}
