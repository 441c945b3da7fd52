import type { Hold } from '../cache.ts'
import { ANY_WRITE, GLOBAL_EPOCH, type Invalidation, tagDependency } from '../dependencies.ts'
import type { Engine } from '../engine.ts'
import { claimBeforeLoad } from '../reads/claim.ts'
import { type EntryOptions, textList, toRequest } from '../reads/request.ts'
import { storeSnapshot, takeSnapshot } from '../reads/store-value.ts'
import type { PlacedHold } from './outbox.ts'

type OneOrMany = string | readonly string[]

export async function invalidate(engine: Engine, keys: OneOrMany, hold?: PlacedHold) {
  const patterns = toList('keys', keys)
  if (patterns.length === 0) return engine.outbox.invalidate({ guards: [], targets: [] }, hold)
  // Another version's root stamp must not come back when the hold on it is lifted.
  const all = engine.version.shared && hold?.shared.held.includes(GLOBAL_EPOCH)
  const invalidation = engine.dependencies.invalidationOf(all ? [GLOBAL_EPOCH] : patterns)
  await announce(engine, { keys: patterns, tags: [] }, invalidation, hold)
}

export async function invalidateTags(engine: Engine, given: OneOrMany): Promise<void> {
  const tags = toList('tags', given)
  if (tags.length === 0) return
  const targets = [...new Set(tags.map(tagDependency))]
  await announce(engine, { keys: [], tags }, { guards: [], targets })
}

export async function hold(engine: Engine, keys: OneOrMany): Promise<Hold> {
  const { dependencies, outbox } = engine
  const patterns = [...toList('keys', keys)]
  const placed =
    patterns.length > 0
      ? await outbox.hold(withForeign(engine, dependencies.invalidationOf(patterns)))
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

export async function set(engine: Engine, key: string, value: unknown, options?: EntryOptions) {
  const request = toRequest(engine, key, options)
  const snapshot = takeSnapshot(engine, value)
  // A new stamp for the key outdates its old entry and any load under way. With a coarse grain it
  // drops the key's neighbours too, which an eventual store is spared if overwriting will do.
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

async function announce(
  engine: Engine,
  what: { keys: readonly string[]; tags: readonly string[] },
  invalidation: Invalidation,
  hold?: PlacedHold,
): Promise<void> {
  const startedAt = performance.now()
  await engine.outbox.invalidate(withForeign(engine, invalidation), hold, engine.version.shared)
  engine.events.emit('invalidate', { ...what, duration: performance.now() - startedAt })
}

function withForeign({ version }: Engine, { guards, targets }: Invalidation): Invalidation {
  return { guards, targets: version.shared ? [...targets, ANY_WRITE] : targets }
}

function toList(name: string, given: OneOrMany): readonly string[] {
  return textList(name, typeof given === 'string' ? [given] : given)
}
