import { isPromise } from '@larder/core/adapter'
import type { CheckedTables } from '../catalogue/checked-tables.ts'
import type { WatchedDatabase } from '../database.ts'
import type { TableEffect } from '../host.ts'
import type { SqlReason } from '../reasons.ts'
import { type Mentions, readMentions } from '../statements/mentions.ts'
import { readSessionChanges, type SessionChange } from '../statements/session-changes.ts'
import {
  HIDDEN,
  type HiddenWrite,
  isControl,
  readStatements,
  type Statement,
  type TableWrite,
} from '../statements/statements.ts'
import { isKnownCall } from '../statements/vocabulary.ts'
import type { DriverCall } from './channel.ts'

/** What one call to the driver does. */
export interface CallSummary<Effect = TableEffect> {
  /** The statements that change rows or transactions, in order. */
  readonly statements: readonly Statement[]
  readonly changes: readonly SessionChange[]
  readonly changesSchema: boolean
  /** Why a read cannot be judged, if it cannot. */
  readonly reason: SqlReason | undefined
  effectsOf(write: TableWrite | HiddenWrite): readonly Effect[]
}

/** Reads a call's text and looks up its names. It gives a promise only to wait for the catalogue. */
export function inspect<Effect extends TableEffect>(
  database: WatchedDatabase<Effect>,
  { texts }: DriverCall<unknown>,
): CallSummary<Effect> | Promise<CallSummary<Effect>> {
  const { catalogue, dialect, host } = database
  const known = texts.filter((text) => typeof text === 'string')
  const written = texts.flatMap((text) =>
    typeof text === 'string' ? readStatements(text, dialect) : HIDDEN,
  )
  const changes = known.flatMap((text) => readSessionChanges(text, dialect))
  const changesSchema = changes.some(({ kind }) => kind === 'schema')
  // SQLite cannot define functions in SQL, and no built-in one writes.
  const mentions = dialect === 'postgres' ? known.map((text) => readMentions(text, dialect)) : []
  const called = mentions.flatMap((some) => [...some.called].filter((name) => !isKnownCall(name)))

  function conclude(tables: CheckedTables<Effect> | undefined): CallSummary<Effect> {
    const hides = tables
      ? mentions.some((some) => callsWriter(database, tables, some))
      : called.length > 0
    return {
      statements: hides ? withHiddenWrites(written) : written,
      changes,
      changesSchema,
      reason: tables ? undefined : 'catalogue unknown',
      effectsOf: (write) => tables?.effectsOf(write) ?? host.tables.everything,
    }
  }

  // The host's own BEGIN and COMMIT come this way, and need no catalogue.
  const isOnlyControl = written.length > 0 && written.every(isControl) && called.length === 0
  if (isOnlyControl) return conclude(catalogue.known)
  const targets = written.flatMap((one) => (one.kind === 'write' ? one.tables : []))
  const names = targets.map(({ name }) => name)
  const tables = changesSchema ? catalogue.current() : catalogue.current(names, called)
  return isPromise(tables) ? tables.then(conclude) : conclude(tables)
}

/** Submits what makes DDL visible. No read is judged by the old catalogue once it has ended. */
export async function changeSchema<Result>(
  { catalogue, host, shared }: WatchedDatabase,
  submit: () => Promise<Result>,
) {
  try {
    return await submit()
  } finally {
    catalogue.forget()
    // A migration reads the catalogue once at its end, and a shared transaction may yet roll back.
    if (!host.isMigrating?.() && shared.openTransactions === 0) await catalogue.current()
  }
}

function callsWriter(
  { logOnce }: WatchedDatabase,
  tables: CheckedTables,
  mentions: Mentions,
): boolean {
  const name = tables.catalogue.writerIn(mentions)
  if (name === undefined) return false
  // A quoted name could otherwise begin a line of the log, or steer a terminal.
  const shown = name.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, encodeURIComponent)
  const line = `Raw SQL uses ${shown}, which may write to any table, so each use empties the cache.`
  logOnce('info', `${line} To keep more cached, send its statements yourself.`)
  return true
}

/** The function could be called in any statement, so it counts in each transaction of the text. */
function withHiddenWrites(statements: readonly Statement[]): Statement[] {
  return [HIDDEN, ...statements.flatMap<Statement>((one) => (isControl(one) ? [one, HIDDEN] : one))]
}
