import { type Tracker, UNKNOWN_DEPENDENCY } from '@larder/core/integration'
import type { CurrentDatabase, WatchedDatabase } from '../database.ts'
import type { SqlHost, TableEffect } from '../host.ts'
import type { SqlReason } from '../reasons.ts'
import { valuesIn } from '../statements/values.ts'
import { meansNow } from '../statements/vocabulary.ts'
import type { DriverCall } from './channel.ts'

/** Runs a call, or a wait for a connection. A computation that ends before it does is not stored. */
export function tracked<Result>(current: CurrentDatabase, work: () => Promise<Result>) {
  const tracker = current()?.host.cache.tracker()
  return tracker ? tracker.waitFor(work) : work()
}

/** Submits a call while statements are not being read, so that nothing says what it touches. */
export function submitUnread<Result>({ host }: WatchedDatabase, call: DriverCall<Result>) {
  host.cache.tracker()?.markUncacheable('raw SQL with rawSql: false', [UNKNOWN_DEPENDENCY])
  return call.submit()
}

/**
 * Submits a call that writes nothing. A computation that it is part of then depends on its tables.
 * `reason` says why the stamps do not cover what this connection reads, if they do not.
 */
export function followRead<Result>(
  database: WatchedDatabase,
  call: DriverCall<Result>,
  reason?: SqlReason,
): Promise<Result> {
  const { aroundRead, cache } = database.host
  const enclosing = cache.tracker()
  if (aroundRead) return aroundRead(() => follow(database, call, reason, enclosing))
  return enclosing ? follow(database, call, reason) : call.submit()
}

async function follow<Result>(
  database: WatchedDatabase,
  call: DriverCall<Result>,
  reason?: SqlReason,
  enclosing?: object,
) {
  const { host, dialect, shared } = database
  const tracker = host.cache.tracker()
  if (!tracker) return call.submit()

  // Any setting counts here, since the values of a raw read depend on such things as the time zone.
  if (shared.changedSessions.size > 0) reason ??= 'connection settings changed'
  const skip = reason ?? host.reasonToSkip?.()
  // The reason may be one of the host's, which this package cannot list.
  if (skip) (tracker as Tracker<string>).markUncacheable(skip)
  const sources = sourcesOf(database, call)
  if (!sources) tracker.markUncacheable('raw SQL that cannot be followed', [UNKNOWN_DEPENDENCY])
  else host.checkTimes?.(tracker, valuesIn(call.texts, call.values, dialect), enclosing)
  // The stamps are taken before the statement is sent, so no write can fall in between.
  await Promise.all((sources ?? []).map((source) => dependOn(host, source, skip)))
  try {
    return await call.submit()
  } catch (error) {
    tracker.markUncacheable('failed')
    throw error
  }
}

function sourcesOf({ catalogue }: WatchedDatabase, { texts, values }: DriverCall<unknown>) {
  if (meansNow(values)) return undefined
  const sources = texts.map((text) =>
    typeof text === 'string' ? catalogue.known?.sourcesOf(text) : undefined,
  )
  return sources.every((some) => some !== undefined) ? [...new Set(sources.flat())] : undefined
}

/** A read that stores nothing still gives the computation its stamps, its TTL and its tags. */
async function dependOn(host: SqlHost, source: TableEffect, skip: string | undefined) {
  const { key, ...options } = host.readOf(source)
  await host.cache.read(key, () => null, skip ? { ...options, skip } : options, { unstored: true })
}
