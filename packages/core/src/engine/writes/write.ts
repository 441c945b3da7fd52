/*
 * What happens between a commit and its invalidation:
 *
 * 1. Hold. Just before the commit, the writer calls `hold` with all that it may change. From then
 *    on, every server's reads of those dependencies go to the database and store nothing.
 * 2. Commit. If the writer dies now, the hold lapses, which invalidates all that it covered.
 * 3. Release. The writer names what did change. The store invalidates that and lifts the hold, and
 *    the other dependencies get their stamps back.
 *
 * This file turns keys into dependencies. The outbox (outbox.ts) makes the calls of steps 1 and 3,
 * and merges them when there are many writers (batches.ts). A call that fails is sent again for up
 * to two seconds (delivery.ts). If a release has still not arrived, the writer goes on, and the
 * process sends it as soon as the store answers (pending-invalidations.ts).
 */

import type { Hold } from '../cache.ts'
import { ANY_WRITE, GLOBAL_EPOCH, type Invalidation, tagDependency } from '../dependencies.ts'
import type { Engine } from '../engine.ts'
import { type EntryOptions, textList } from '../entry-options.ts'
import { claimBeforeLoad } from '../reads/claim.ts'
import { toRequest } from '../reads/request.ts'
import { storeSnapshot, takeSnapshot } from '../reads/store-value.ts'
import type { PlacedHold } from './outbox.ts'

type OneOrMany = string | readonly string[]

export async function hold(engine: Engine, keys: OneOrMany): Promise<Hold> {
  const { dependencies, outbox } = engine
  const patterns = [...toList('keys', keys)]
  const placed =
    patterns.length > 0
      ? await outbox.hold(withAnyWrite(engine, dependencies.invalidationOf(patterns)))
      : undefined
  let released = false
  return {
    get stands() {
      return !released && (placed?.shared.stands() ?? false)
    },
    release(changed = patterns) {
      released = true
      return invalidate(engine, changed, placed)
    },
  }
}

/** Invalidates keys and patterns. Given a hold, it also releases that. */
export async function invalidate(engine: Engine, keys: OneOrMany, hold?: PlacedHold) {
  const patterns = toList('keys', keys)
  if (patterns.length === 0) return engine.outbox.invalidate({ epochs: [], targets: [] }, hold)
  // If the hold covers another version's global epoch, that stamp must not come back after it.
  const all = engine.version.shared && hold?.shared.held.includes(GLOBAL_EPOCH)
  const invalidation = engine.dependencies.invalidationOf(all ? [GLOBAL_EPOCH] : patterns)
  await invalidateAndEmit(engine, { keys: patterns, tags: [] }, invalidation, hold)
}

export async function invalidateTags(engine: Engine, given: OneOrMany): Promise<void> {
  const tags = toList('tags', given)
  if (tags.length === 0) return
  const targets = [...new Set(tags.map(tagDependency))]
  await invalidateAndEmit(engine, { keys: [], tags }, { epochs: [], targets })
}

export async function set(engine: Engine, key: string, value: unknown, options?: EntryOptions) {
  const request = toRequest(engine, key, options)
  const snapshot = takeSnapshot(engine, value)
  // A new stamp for the key outdates its old entry and any load under way. With the `collection`
  // grain that drops the whole collection, so on an eventual store the entry is only overwritten.
  const outdate = () => engine.outbox.invalidate(engine.dependencies.invalidationOfKey(key))
  const { grain, adapter } = engine.settings
  const overwrites = grain === 'collection' && adapter.consistency === 'eventual'
  if (!overwrites) await outdate()
  if (!request.skip && typeof snapshot !== 'string') {
    const claim = await claimBeforeLoad(engine, request)
    const outcome =
      typeof claim === 'string' ? claim : await storeSnapshot(engine, request, claim, snapshot, 0)
    if (outcome === 'stored') return
  }
  if (overwrites) await outdate()
}

async function invalidateAndEmit(
  engine: Engine,
  what: { keys: readonly string[]; tags: readonly string[] },
  invalidation: Invalidation,
  hold?: PlacedHold,
): Promise<void> {
  const startedAt = performance.now()
  await engine.outbox.invalidate(withAnyWrite(engine, invalidation), hold, engine.version.shared)
  engine.events.emit('invalidate', { ...what, duration: performance.now() - startedAt })
}

/** Adds the dependency through which a write reaches the entries of other versions. */
function withAnyWrite({ version }: Engine, { epochs, targets }: Invalidation): Invalidation {
  return { epochs, targets: version.shared ? [...targets, ANY_WRITE] : targets }
}

function toList(name: string, given: OneOrMany): readonly string[] {
  return textList(name, typeof given === 'string' ? [given] : given)
}
