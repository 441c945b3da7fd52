import type { Cache } from '@larder/core'
import { type ComputedKey, dataDependencies, readComputedKey } from './computed-key.ts'
import { type CountsByReason, count, type Tally } from './counts.ts'

/** The responses of one operation, or the results whose keys begin alike. */
export interface ComputedFigures extends Tally {
  kind: ComputedKey['kind']
  name: string
  /** The collections and globals that the latest computation read. */
  dependsOn: string[]
  /** Why requests went past the cache, or results were not stored. */
  notReused: CountsByReason
}

/** Visitors name GraphQL operations, and an app may begin each key differently. */
const MAX_NAMES = { response: Number.POSITIVE_INFINITY, graphql: 25, remember: 25 }
const MAX_NAME_LENGTH = 60
const OTHERS = '(others)'

export function keepComputedFigures(cache: Pick<Cache, 'on'>): () => ComputedFigures[] {
  const rows = () => new Map<string, ComputedFigures>()
  const byKind = { response: rows(), graphql: rows(), remember: rows() }

  function figuresOf(key: string): ComputedFigures {
    const { kind, name: first, operation } = readComputedKey(key)
    const byName = byKind[kind]
    const own = operation ? `${first} ${operation}` : first.slice(0, MAX_NAME_LENGTH)
    const name = byName.has(own) || byName.size < MAX_NAMES[kind] ? own : OTHERS
    let figures = byName.get(name)
    if (!figures) {
      const tally = { hits: 0, misses: 0, skips: 0, savedMs: 0 }
      figures = { kind, name, ...tally, dependsOn: [], notReused: {} }
      byName.set(name, figures)
    }
    return figures
  }

  cache.on('hit', ({ key, saved, derived }) => {
    if (!derived) return
    const figures = figuresOf(key)
    figures.hits++
    figures.savedMs += saved
  })
  cache.on('miss', ({ key, derived }) => derived && figuresOf(key).misses++)
  cache.on('skip', ({ key, reason, derived }) => {
    if (!derived) return
    const figures = figuresOf(key)
    figures.skips++
    count(figures.notReused, reason)
  })
  cache.on('load', ({ key, outcome, spoiledBy, dependencies, derived }) => {
    if (!derived) return
    const figures = figuresOf(key)
    if (outcome !== 'stored') count(figures.notReused, spoiledBy ?? outcome)
    // Slugs alone: the rest of a dependency may be a value that this editor may not read.
    const slugs = dependencies && dataDependencies(dependencies, key).map(slugOf)
    if (slugs) figures.dependsOn = [...new Set(slugs)].sort()
  })

  return () => Object.values(byKind).flatMap((byName) => [...byName.values()])
}

function slugOf(dependency: string): string {
  return dependency.slice(0, dependency.search(/[#:]/))
}
