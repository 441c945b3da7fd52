import { attached } from '@larder/core/integration'
import type { Payload } from 'payload'
import type { Dialect } from '../../model/sql/lexer.ts'
import { type Layout, Tables } from '../../model/sql/tables.ts'
import type { Effect } from '../../model/writes/effects.ts'
import { type Runtime, runtimeOf } from '../../runtime/runtime.ts'
import { isDrizzle } from './drizzle.ts'

/** What is needed to make sense of statements. A hot reload replaces it. */
export interface Watch {
  readonly runtime: Runtime
  readonly tables: Tables
  readonly dialect: Dialect
  /** With `rawSql: false`, statements are not read. A computation that sends one is not stored. */
  readonly isOff?: boolean
}

const keptBy = attached<{ watch?: Watch }>('watch', () => ({}))

/** `undefined` unless the plugin runs on one of Payload's SQL adapters, which has connected. */
export function watchOf(payload: Payload): Watch | undefined {
  const runtime = runtimeOf(payload)
  const db = payload.db as Payload['db'] & Layout & { drizzle?: unknown }
  if (!runtime || !db.rawTables || !isDrizzle(db.drizzle)) return undefined
  const dialect = 'pgSchema' in db ? 'postgres' : 'sqlite'
  const kept = keptBy(runtime)
  kept.watch ??= { runtime, dialect, tables: new Tables(runtime.schema, db, dialect) }
  return kept.watch
}

/** `undefined` while statements are let through unread. */
export type CurrentWatch = () => Watch | undefined

/** One call to the driver. */
export interface Call<Result> {
  /** Its SQL. A text that is no string, as for a statement known only by name, may be anything. */
  readonly texts: readonly unknown[]
  /** Its parameters. */
  readonly values?: unknown
  /** It leaves no transaction open, whatever its text says. */
  readonly selfContained?: boolean
  submit(): Promise<Result>
}

/** A way to the database. It submits each call once, with whatever the cache needs around it. */
export interface Channel {
  send<Result>(call: Call<Result>): Promise<Result>
}

export function addAll(effects: Set<Effect>, more: Iterable<Effect>): void {
  for (const effect of more) effects.add(effect)
}
