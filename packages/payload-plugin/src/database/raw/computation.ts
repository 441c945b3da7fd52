import { UNKNOWN_DEPENDENCY } from '@larder/core/integration'
import { anyWriteKey } from '../../model/keys/data-keys.ts'
import type { Entity } from '../../model/schema/schema.ts'
import { valuesIn } from '../../model/sql/values.ts'
import { meansNow } from '../../model/sql/vocabulary.ts'
import type { Effect } from '../../model/writes/effects.ts'
import type { ReadOptions } from '../../options.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { checkTimeValues } from '../computations/time-filters.ts'
import { reasonToSkipAny, reasonToSkipEntity } from '../reads/skip.ts'
import { knownTables } from './catalogue.ts'
import type { Call, CurrentWatch, Watch } from './channel.ts'
import { CHANGED_SESSION, mayAlterRawReads } from './session.ts'

export function markUncacheable({ cache }: Runtime, reason: string): void {
  cache.tracker()?.markUncacheable(reason)
}

/** Runs a call, or a wait for a connection. A computation that ends before it does is not stored. */
export function awaited<Result>(currentWatch: CurrentWatch, work: () => Promise<Result>) {
  const computation = currentWatch()?.runtime.cache.tracker()
  return computation ? computation.waitFor(work) : work()
}

/** Submits a call with `rawSql: false`, when nothing says what it reads or writes. */
export function submitUnread<Result>({ runtime }: Watch, call: Call<Result>): Promise<Result> {
  runtime.cache.tracker()?.markUncacheable('raw SQL with rawSql: false', [UNKNOWN_DEPENDENCY])
  return call.submit()
}

/**
 * Submits a call that writes nothing. A computation that it is part of then depends on its tables.
 * `doubt` is a reason why no stamp vouches for what this connection reads.
 */
export function followRead<Result>(watch: Watch, call: Call<Result>, doubt?: string) {
  const { aroundRead, cache } = watch.runtime
  const enclosing = cache.tracker()
  if (aroundRead) return aroundRead(() => follow(watch, call, doubt, enclosing))
  return enclosing ? follow(watch, call, doubt) : call.submit()
}

async function follow<Result>(
  watch: Watch,
  call: Call<Result>,
  doubt?: string,
  enclosing?: object,
) {
  const { runtime, dialect } = watch
  const computation = runtime.cache.tracker()
  if (!computation) return call.submit()

  const general = doubt ?? (mayAlterRawReads(runtime) ? CHANGED_SESSION : reasonToSkipAny(runtime))
  if (general) computation.markUncacheable(general)
  const sources = sourcesOf(runtime, call)
  if (!sources) computation.markUncacheable('raw SQL that cannot be followed', [UNKNOWN_DEPENDENCY])
  else checkTimeValues(computation, valuesIn(call.texts, call.values, dialect), enclosing)
  // The stamps are taken before the statement is sent, so no write can fall in between.
  await Promise.all((sources ?? []).map((source) => dependOn(runtime, source, general)))
  try {
    return await call.submit()
  } catch (error) {
    computation.markUncacheable('failed')
    throw error
  }
}

function sourcesOf(runtime: Runtime, { texts, values }: Call<unknown>): Effect[] | undefined {
  const tables = knownTables(runtime)
  if (meansNow(values)) return undefined
  const sources = texts.map((text) =>
    typeof text === 'string' ? tables?.sourcesOf(text) : undefined,
  )
  return sources.every((some) => some !== undefined) ? [...new Set(sources.flat())] : undefined
}

async function dependOn(runtime: Runtime, { entity, table }: Effect, doubt: string | undefined) {
  const { ttl, tags } = optionsOf(runtime, entity)
  const skip = doubt ?? reasonToDoubt(runtime, entity)
  const options = { ttl, tags, dependsOn: [anyWriteKey(entity, table)], ...(skip && { skip }) }
  await runtime.cache.read(`${entity.segment}:sql`, () => null, options, { unstored: true })
}

function reasonToDoubt(runtime: Runtime, entity: Entity): string | undefined {
  if (optionsOf(runtime, entity).skip) return 'configured'
  // SQL can give a password's hash any name and shape, so the result cannot be searched for one.
  return reasonToSkipEntity(runtime, entity) ?? (entity.isAuth ? 'credentials' : undefined)
}

function optionsOf({ listing, settings }: Runtime, entity: Entity): ReadOptions {
  return listing.cached.get(entity) ?? settings.defaultCacheOptions
}
