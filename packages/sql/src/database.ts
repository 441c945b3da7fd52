import { CatalogueReader, type CatalogueSource } from './catalogue/reader.ts'
import { SharedState } from './connections/shared-state.ts'
import type { SqlHost, TableEffect } from './host.ts'
import type { SqlDialect } from './statements/lexer.ts'

/** What all the connections to one database have in common. */
export interface WatchedDatabase<Effect extends TableEffect = TableEffect> {
  readonly host: SqlHost<Effect>
  readonly dialect: SqlDialect
  readonly catalogue: CatalogueReader<Effect>
  readonly shared: SharedState
  readonly logOnce: SqlHost['log']
  /** If set, statements are not read, and a computation that sends one is not stored. */
  readonly isOff?: boolean
}

/**
 * Stand-ins ask this for each call, so a host can replace its database after a reload. While it
 * gives `undefined`, calls go straight to the driver.
 */
export type CurrentDatabase = () => WatchedDatabase | undefined

/**
 * Creates the state for one database. It sends nothing until a statement needs the catalogue.
 *
 * @example
 * const database = watchDatabase(host, findDriver(pool))
 * const watched = watchClient(pool, () => database)
 */
export function watchDatabase<Effect extends TableEffect>(
  host: SqlHost<Effect>,
  driver: CatalogueSource,
): WatchedDatabase<Effect> {
  const logged = new Set<string>()
  const logOnce: SqlHost['log'] = (level, line) => {
    if (!logged.has(line)) host.log(level, line)
    logged.add(line)
  }
  const catalogue = new CatalogueReader(host, driver, logOnce)
  return { host, dialect: driver.dialect, catalogue, shared: new SharedState(), logOnce }
}
