import { CatalogueReader, type CatalogueSource } from './catalogue/reader.ts'
import type { SqlHost, TableEffect } from './host.ts'
import type { SqlDialect } from './statements/lexer.ts'

/** What statements have left on connections that any request's statement may now run on. */
export class SharedState {
  /** The sessions whose role, settings or temporary tables differ from a new connection's. */
  readonly changedSessions = new Set<{ readonly redirects: boolean }>()
  /** While this is above 0, any read may see uncommitted rows, so the host must cache nothing. */
  openTransactions = 0

  /** Whether a table's name may lead to other rows than it would on a new connection. */
  get mayRedirectReads(): boolean {
    const sessions = this.changedSessions
    return sessions.size > 0 && [...sessions].some((session) => session.redirects)
  }
}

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
