import { isPromise } from '@larder/core/adapter'
import type { CheckedTables } from '../../model/sql/checked-tables.ts'
import { type Mentions, readMentions } from '../../model/sql/mentions.ts'
import { readSessionChanges, type SessionChange } from '../../model/sql/session-changes.ts'
import {
  HIDDEN,
  type HiddenWrite,
  isControl,
  readStatements,
  type Statement,
  type TableWrite,
} from '../../model/sql/statements.ts'
import { isKnownCall } from '../../model/sql/vocabulary.ts'
import type { Effect } from '../../model/writes/effects.ts'
import { oneLine } from '../../runtime/log/warnings.ts'
import {
  CATALOGUE_UNKNOWN,
  currentTables,
  forgetCatalogue,
  knownTables,
  logOnce,
} from './catalogue.ts'
import type { Call, Watch } from './channel.ts'

/** What one call to the driver does. */
export interface Inspection {
  /** Those that change rows or transactions, in order. */
  readonly statements: readonly Statement[]
  readonly changes: readonly SessionChange[]
  readonly changesSchema: boolean
  /** Why a read cannot be judged, if it cannot. */
  readonly doubt: string | undefined
  effectsOf(write: TableWrite | HiddenWrite): readonly Effect[]
}

/** Reads a call's text, and asks the catalogue about the names in it. It is a promise only if it must wait. */
export function inspect(watch: Watch, { texts }: Call<unknown>): Inspection | Promise<Inspection> {
  const { runtime, dialect } = watch
  const known = texts.filter((text) => typeof text === 'string')
  const written = texts.flatMap((text) =>
    typeof text === 'string' ? readStatements(text, dialect) : HIDDEN,
  )
  const changes = known.flatMap((text) => readSessionChanges(text, dialect))
  const changesSchema = changes.some(({ kind }) => kind === 'schema')
  // SQLite has no functions in SQL, and none of its own writes.
  const mentions = dialect === 'postgres' ? known.map((text) => readMentions(text, dialect)) : []
  const called = mentions.flatMap((some) => [...some.called].filter((name) => !isKnownCall(name)))

  function conclude(tables: CheckedTables | undefined): Inspection {
    const hides = tables
      ? mentions.some((some) => callsWriter(watch, tables, some))
      : called.length > 0
    return {
      statements: hides ? withHiddenWrites(written) : written,
      changes,
      changesSchema,
      doubt: tables ? undefined : CATALOGUE_UNKNOWN,
      effectsOf: (write) => tables?.effectsOf(write) ?? watch.tables.everything,
    }
  }

  // Payload's own BEGIN and COMMIT come this way, and need no catalogue.
  const isOnlyControl = written.length > 0 && written.every(isControl) && called.length === 0
  if (isOnlyControl) return conclude(knownTables(runtime))
  const targets = written.flatMap((one) => (one.kind === 'write' ? one.tables : []))
  const names = targets.map(({ name }) => name)
  const tables = changesSchema ? currentTables(runtime) : currentTables(runtime, names, called)
  return isPromise(tables) ? tables.then(conclude) : conclude(tables)
}

/** Submits what makes DDL visible. No read is judged by the old catalogue once it has ended. */
export async function changeSchema<Result>({ runtime }: Watch, submit: () => Promise<Result>) {
  try {
    return await submit()
  } finally {
    forgetCatalogue(runtime)
    // The end of a migration reads it once for all of its statements.
    if (runtime.migrations === 0) await currentTables(runtime)
  }
}

function callsWriter({ runtime }: Watch, tables: CheckedTables, mentions: Mentions): boolean {
  const name = tables.catalogue.writerIn(mentions)
  if (name === undefined) return false
  const line = `Raw SQL uses ${oneLine(name)}, which may write to any table, so each use empties the cache.`
  logOnce(runtime, 'info', `${line} To keep more cached, send its statements yourself.`)
  return true
}

/** The call may stand anywhere among the statements, so it counts in each transaction of the text. */
function withHiddenWrites(statements: readonly Statement[]): Statement[] {
  return [HIDDEN, ...statements.flatMap<Statement>((one) => (isControl(one) ? [one, HIDDEN] : one))]
}
