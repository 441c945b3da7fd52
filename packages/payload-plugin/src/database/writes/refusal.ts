import type { WriteCall } from '../../model/writes/write-effects.ts'
import type { Database } from '../replace-method.ts'
import { rootTable, type SqlAdapter } from './rows/sql-adapter.ts'

/** These write one document, and begin with its own row. */
const ONE_DOCUMENT = ['create', 'updateOne', 'upsert', 'deleteOne']

/** A duplicate key, a write conflict, and a transaction that the server has aborted. */
const MONGO_REFUSALS: unknown[] = [11000, 112, 251]

/** A trigger's refusal is left out, since `RAISE(FAIL)` keeps what the statement has changed. */
const SQLITE_REFUSAL = /\b(UNIQUE|NOT NULL|FOREIGN KEY|CHECK) constraint failed/

interface Failure {
  readonly cause?: unknown
  readonly code?: unknown
  readonly message?: unknown
  /** Drizzle's errors have the statement. */
  readonly query?: unknown
  /** Payload turns a duplicate key into a `ValidationError`, which lists the fields here. */
  readonly data?: { readonly errors?: unknown }
}

/** Tells a write that the database turned away whole from one that failed halfway. */
interface RefusalWatch {
  /** The adapter to run the write on, if not the usual one. */
  readonly on: Database | undefined
  changedNothing(error: unknown): boolean
}

/**
 * On MongoDB a document is written in one statement. On SQL, Payload writes its own row and then
 * those of child tables, so a refusal leaves nothing behind only if no statement came before it.
 */
export function watchRefusal(write: WriteCall, db: Database): RefusalWatch | undefined {
  const { dialect, entity, method } = write
  if (!dialect || !ONE_DOCUMENT.includes(method.name)) return undefined
  if (dialect === 'mongodb') {
    const changedNothing = (error: unknown) =>
      isDuplicate(error) || MONGO_REFUSALS.includes(failureOf(error).code)
    return { on: undefined, changedNothing }
  }

  const sql = db as unknown as SqlAdapter
  const root = rootTable(sql, entity, 'main')
  // Another plugin may have bound the method to the adapter itself, and then nothing is seen here.
  let isOnProxy = false
  let written = false
  let failure: unknown
  async function track<T>(tableName: string, send: () => Promise<T>): Promise<T> {
    // The rows of a child table may go in several statements.
    written ||= tableName !== root
    try {
      const result = await send()
      written = true
      return result
    } catch (error) {
      failure = error
      throw error
    }
  }
  const methods: Partial<SqlAdapter> = {
    insert: (args) => track(args.tableName, () => sql.insert(args)),
    deleteWhere: (args) => track(args.tableName, () => sql.deleteWhere(args)),
  }
  const isRefusal = dialect === 'postgres' ? isPostgresRefusal : isSqliteRefusal
  return {
    on: new Proxy(db, {
      get(_, name) {
        isOnProxy ||= name === 'tableNameMap'
        return Reflect.get(Object.hasOwn(methods, name) ? methods : db, name)
      },
    }),
    changedNothing: (error) =>
      isOnProxy && !written && (isDuplicate(error) || isRefusal(error, error === failure)),
  }
}

function isDuplicate(error: unknown): boolean {
  return Array.isArray(failureOf(error).data?.errors)
}

/** https://www.postgresql.org/docs/current/errcodes-appendix.html */
function isPostgresRefusal(error: unknown, isOfWrite: boolean): boolean {
  const code = String(rootCauseOf(error).code)
  if (/^23...$/.test(code)) return true
  // A bad value or an aborted transaction can also fail the read that follows a good update.
  // Older releases of Drizzle do not say which statement failed.
  const isWrite = isOfWrite || /^(insert|update|delete) /.test(String(failureOf(error).query))
  return isWrite && /^(22...|25P02|40001|40P01)$/.test(code)
}

/** Drizzle's own message quotes the user's values, so only the driver's counts. */
function isSqliteRefusal(error: unknown): boolean {
  const { message, query } = rootCauseOf(error)
  return query === undefined && SQLITE_REFUSAL.test(String(message))
}

function rootCauseOf(error: unknown): Failure {
  const { cause } = failureOf(error)
  return cause instanceof Error ? rootCauseOf(cause) : failureOf(error)
}

function failureOf(error: unknown): Failure {
  return Object(error)
}
