import type { CatalogueFacts } from '../../model/sql/catalogue-facts.ts'
import type { Dialect } from '../../model/sql/lexer.ts'
import { readPostgresCatalogue } from '../../model/sql/postgres-catalogue.ts'
import { readSqliteCatalogue } from '../../model/sql/sqlite-catalogue.ts'
import type { Database } from '../replace-method.ts'
import type { Drizzle } from './drizzle.ts'
import { driverOf } from './stand-in.ts'

type Rows = Record<string, unknown>[]
type Driver = {
  query(config: { text: string; query_timeout: number }): Promise<{ rows: Rows }>
  execute(sql: string): Promise<{ rows: Rows }>
}
type Pool = Record<'totalCount' | 'idleCount' | 'waitingCount', number> & {
  options?: { max?: number }
}
type Binding = { prepare(sql: string): { all(): Promise<{ results: Rows }> } }

/** After this long, `pg` closes a connection that has gone silent. */
const QUERY_TIMEOUT_MS = 30_000

/** A Worker drops the I/O and the timers of a request that has ended. */
export function readingsAlwaysEnd(dialect: Dialect): boolean {
  return dialect === 'postgres' && globalThis.navigator?.userAgent !== 'Cloudflare-Workers'
}

/** Whether a reading could begin without waiting for the app to give a connection back. */
export function hasSpareConnection(db: Database): boolean {
  const { options, totalCount, idleCount, waitingCount } = primaryOf(db) as Pool
  return !options?.max || totalCount - idleCount + waitingCount < options.max
}

function primaryOf(db: Database): unknown {
  const { binding, drizzle } = db as unknown as { binding?: Binding; drizzle: Drizzle }
  // A session of D1 may read from a replica, and the bare binding does not.
  return driverOf(binding ?? (drizzle.$primary ?? drizzle).session.client)
}

/** Asks the primary through its driver, so that the statement is not taken for the app's. */
export function askCatalogue(
  db: Database,
  dialect: Dialect,
  earlier?: CatalogueFacts,
): Promise<CatalogueFacts> {
  const driver = primaryOf(db) as Driver & Binding
  if (dialect === 'postgres') {
    const run = async (text: string) =>
      (await driver.query({ text, query_timeout: QUERY_TIMEOUT_MS })).rows
    return readPostgresCatalogue(run, earlier)
  }
  if (typeof driver.execute !== 'function') {
    const run = async (sql: string) => (await driver.prepare(sql).all()).results
    return readSqliteCatalogue(run, { hasTemporaryTables: false })
  }
  const hasTemporaryTables = Reflect.get(driver, 'protocol') === 'file'
  return readSqliteCatalogue(async (sql) => (await driver.execute(sql)).rows, {
    hasTemporaryTables,
  })
}
