import { serverlessPlatform } from '@larder/core/adapter'
import { mergeOptions, type ReadOptions, type Settings } from '../../options.ts'
import { targetsOf } from './fields.ts'
import type { Entity, EntityType, Schema } from './schema.ts'

export interface Listing {
  /** The entities whose reads are cached, with their options merged over the defaults. */
  readonly cached: ReadonlyMap<Entity, ReadOptions>
  /** The entities whose writes invalidate. */
  readonly watched: ReadonlySet<Entity>
  /** Listed as `false`. Nothing that reads one of these is stored. */
  readonly excluded: ReadonlySet<Entity>
  /** Listed, but Payload's own. */
  readonly ignored: readonly Entity[]
}

export function listEntities(schema: Schema, settings: Settings): Listing {
  const cached = new Map<Entity, ReadOptions>()
  const ignored: Entity[] = []
  const excluded = new Set<Entity>()
  for (const type of ['collection', 'global'] as const) {
    const { '*': forAll, ...bySlug } = settings[`${type}s`]
    const named = new Map(
      Object.entries(bySlug).map(([slug, own]) => [entityOf(schema, type, slug), own]),
    )
    const base = mergeOptions(settings.defaultCacheOptions, forAll ?? {})
    for (const entity of schema[type].values()) {
      const own = named.get(entity)
      if (own && entity.isInternal) ignored.push(entity)
      else if (own) cached.set(entity, mergeOptions(base, own))
      else if (own === null) excluded.add(entity)
      else if (forAll && suitsWildcard(entity, settings)) cached.set(entity, base)
    }
  }
  // Another server may list more than this one does. Only where writes are scarce is that ignored.
  const candidates =
    settings.adapter.consistency === 'eventual' ? reachable(schema, cached.keys()) : schema.entities
  const watched = new Set(candidates.filter((entity) => !entity.isInternal))
  return { cached, excluded, ignored, watched }
}

/**
 * An access rule may look a user's role up, and must not get one that has been taken away. So a
 * wildcard leaves auth collections out wherever a server may see another's write late.
 */
function suitsWildcard({ isAuth, isInternal }: Entity, { adapter }: Settings): boolean {
  const { bounded, consistency } = adapter
  const isScattered = consistency === 'in-process' && Boolean(serverlessPlatform())
  return !isInternal && !(isAuth && (bounded === true || consistency === 'eventual' || isScattered))
}

/** The entity with this slug, or an error that lists the known ones. */
export function entityOf(schema: Schema, type: EntityType, slug: string): Entity {
  const entity = schema[type].get(slug)
  if (entity) return entity
  const known = [...schema[type].values()].filter((one) => !one.isInternal).map((one) => one.slug)
  throw new TypeError(
    `Larder was given the ${type} ${JSON.stringify(slug)}, which the Payload config lacks. ` +
      `Known ${type}s: ${known.join(', ') || 'none'}.`,
  )
}

function reachable(schema: Schema, from: Iterable<Entity>): Entity[] {
  const found = new Set(from)
  for (const { relations, joins } of found) {
    const joined = joins.flatMap(({ field }) => targetsOf(field) ?? [])
    for (const slug of [...relations.keys(), ...joined]) {
      const target = schema.collection.get(slug)
      if (target) found.add(target)
    }
  }
  return [...found]
}
