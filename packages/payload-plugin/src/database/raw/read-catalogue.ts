import type { CatalogueFacts } from '../../model/sql/catalogue-facts.ts'
import type { Dialect } from '../../model/sql/lexer.ts'
import { readPostgresCatalogue } from '../../model/sql/postgres-catalogue.ts'
import { readSqliteCatalogue } from '../../model/sql/sqlite-catalogue.ts'
import type { Database } from '../replace-method.ts'
import type { Drizzle } from './drizzle.ts'
import { driverOf } from './stand-in.ts'

type Rows = Record<string, unknown>[]
type Driver = Record<'query' | 'execute', (sql: string) => Promise<{ rows: Rows }>>
type Binding = { prepare(sql: string): { all(): Promise<{ results: Rows }> } }

/** Asks the primary through its driver, so that the statement is not taken for the app's. */
export function askCatalogue(db: Database, dialect: Dialect): Promise<CatalogueFacts> {
  const { binding, drizzle } = db as unknown as { binding?: Binding; drizzle: Drizzle }
  // A session of D1 may read from a replica, and the bare binding does not.
  const driver = driverOf(binding ?? (drizzle.$primary ?? drizzle).session.client) as Driver &
    Binding
  if (dialect === 'postgres')
    return readPostgresCatalogue(async (sql) => (await driver.query(sql)).rows)
  if (typeof driver.execute !== 'function') {
    const run = async (sql: string) => (await driver.prepare(sql).all()).results
    return readSqliteCatalogue(run, { hasTemporaryTables: false })
  }
  const hasTemporaryTables = Reflect.get(driver, 'protocol') === 'file'
  return readSqliteCatalogue(async (sql) => (await driver.execute(sql)).rows, {
    hasTemporaryTables,
  })
}
