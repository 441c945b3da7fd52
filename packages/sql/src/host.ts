import type { GetOrSetOptions } from '@larder/core'
import type { Integration, Tracker } from '@larder/core/integration'
import type { SqlReason } from './reasons.ts'
import type { QualifiedName } from './statements/lexer.ts'
import type { TableWrite } from './statements/statements.ts'

/** What a write to a table changes, in the host's own terms. Effects are compared by identity. */
export interface TableEffect {
  /** What is cached, or not, as a whole: the table itself, or a collection with many tables. */
  readonly entity: unknown
}

/** The tables that the host knows. A read of any other table is never relied on. */
export interface TableMap<Effect extends TableEffect = TableEffect> {
  /** The effects of a write that could have changed any table. */
  readonly everything: readonly Effect[]
  /** Each known table, with the effects of a write to it. `found` has all that the database has. */
  list(found: readonly QualifiedName[]): { name: QualifiedName; owners: readonly Effect[] }[]
  /** The effects that the host expects of a write. The catalogue adds those that it knows of. */
  effectsOf(write: TableWrite): readonly Effect[]
  /** What the log calls an entity, or `undefined` to leave it out. */
  nameOf(entity: Effect['entity']): string | undefined
}

/**
 * All that this package asks of the code that embeds it.
 *
 * @example
 * const host: SqlHost<{ entity: string }> = {
 *   cache: integrate(cache),
 *   tables,
 *   transactionMethod: 'pool.connect()',
 *   primary: () => pool,
 *   readOf: ({ entity }) => ({ key: `${entity}:sql` }),
 *   keysOf: (effects) => effects.map(({ entity }) => `${entity}:*`),
 *   announce: async () => {},
 *   log: (level, line) => console[level](line),
 * }
 */
export interface SqlHost<Effect extends TableEffect = TableEffect> {
  readonly cache: Integration<SqlReason>
  readonly tables: TableMap<Effect>
  /** What a warning tells the user to begin transactions with, such as `db.transaction()`. */
  readonly transactionMethod: string
  /** The driver's own object for the primary, which the catalogue is read through. */
  primary(): object
  /** What a read of a table depends on. `skip` gives a reason why it may not be cached. */
  readOf(effect: Effect): GetOrSetOptions<null> & { key: string }
  /** The keys and patterns that a write invalidates. */
  keysOf(effects: readonly Effect[]): string[]
  /** Hears of a commit, or of DDL that emptied the cache, once that has been invalidated. */
  announce(effects: readonly Effect[], cause: 'commit' | 'ddl'): Promise<void>
  log(level: 'info' | 'warn', line: string): void

  /** Delays a statement, if it gives a promise. */
  beforeStatement?(): Promise<void> | undefined
  /** Runs around each read, and may begin a computation for it. */
  readonly aroundRead?: (<T>(read: () => Promise<T>) => Promise<T>) | undefined
  /** Why no read at all may be relied on at the moment, if there is a reason. */
  reasonToSkip?(): string | undefined
  /** Sees the values of a read that could be times. `enclosing` is the tracker outside `aroundRead`. */
  checkTimes?(tracker: Tracker, values: unknown[], enclosing: object | undefined): void
  /** While this is true, the catalogue is not read again after each DDL statement. */
  isMigrating?(): boolean
  /**
   * Is called as a transaction begins. At its commit, the returned function gives the host's own
   * writes that may have reached its connection unseen.
   */
  trackLateWrites?(): () => readonly Effect[]
}
