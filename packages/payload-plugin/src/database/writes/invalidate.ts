import { type Effect, entityEffects, toChanges } from '../../model/writes/effects.ts'
import { announceChange, hasAudience } from '../../runtime/announce.ts'
import type { Runtime } from '../../runtime/runtime.ts'

/** The keys and patterns to invalidate for some effects. */
export function keysOf({ listing }: Runtime, effects: readonly Effect[]): string[] {
  // A migration can change any table with raw SQL, and is recorded in its own transaction.
  if (effects.some(({ entity }) => entity.slug === 'payload-migrations')) return ['*']
  const watched = effects.filter(({ entity }) => listing.watched.has(entity))
  return [...new Set(watched.flatMap((effect) => effect.keys))]
}

/** Invalidates and announces effects that are committed already, and so need no hold. */
export async function invalidate(runtime: Runtime, effects: readonly Effect[]): Promise<void> {
  await runtime.cache.invalidate(keysOf(runtime, effects))
  await announce(runtime, effects)
}

/** Tells `onInvalidate`, pages and CDNs, which may show collections that are not watched here. */
export async function announce(runtime: Runtime, effects: readonly Effect[]): Promise<void> {
  if (!hasAudience(runtime)) return
  const shown = effects.filter(({ entity }) => !entity.isInternal)
  const keys = [...new Set([...keysOf(runtime, effects), ...shown.flatMap(({ keys }) => keys)])]
  await announceChange(runtime, { changes: toChanges(shown), keys })
}

/** The effects of a write of which nothing is known. */
export function allEffects({ schema }: Runtime): Effect[] {
  return schema.entities.filter(({ isInternal }) => !isInternal).flatMap(entityEffects)
}
