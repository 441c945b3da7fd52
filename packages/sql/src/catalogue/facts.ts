export type CatalogueRow = Record<string, unknown>

/** Runs one statement that takes no parameters, and gives its rows. */
export type RunQuery = (sql: string) => Promise<CatalogueRow[]>

/** What a database says of the names in it, as plain data. Built-in objects are only named. */
export interface CatalogueFacts {
  readonly relations: readonly SqlRelation[]
  readonly functions: readonly UserFunction[]
  /** The symbols of the operators that are not known to be pure. */
  readonly operators: readonly string[]
  /** The database's own functions, types and keywords, any of which may stand before a bracket. */
  readonly builtIns?: readonly string[]
}

export interface SqlRelation {
  readonly id: string
  readonly schema: string
  readonly name: string
  /** A name without a schema leads to it. */
  readonly isVisible: boolean
  readonly kind: 'table' | 'view' | 'materialized view' | 'foreign table' | 'virtual table'
  readonly hasRowSecurity?: boolean
  /** The query of a view, if it can be had. */
  readonly definition?: string
  /** It changes whenever a view's query does, and can be had while that is locked. */
  readonly fingerprint?: string
  /** What the query of a view or a materialized view depends on. */
  readonly uses?: Uses
  /** The ids of the tables that it is a partition of, or inherits from. */
  readonly parents?: readonly string[]
  readonly foreignKeys?: readonly SqlForeignKey[]
  /** The names of the functions that its triggers, defaults and checks call. */
  readonly calls?: readonly string[]
  /** A write to it sets off other statements: it has a rule, or one of SQLite's triggers. */
  readonly hasRules?: boolean
  /** An insert or an update may delete the rows that are in its way. */
  readonly replacesRows?: boolean
}

/** Names, as the database has recorded them. */
export interface Uses {
  readonly functions?: readonly string[]
  readonly relations?: readonly string[]
}

export interface SqlForeignKey {
  /** The id of the table that it points to. */
  readonly to: string
  /** What happens to the rows that point to a deleted one. */
  readonly onDelete?: 'delete' | 'edit'
  readonly followsUpdates?: boolean
}

export interface UserFunction {
  readonly name: string
  /** Its source, if that is SQL or PL/pgSQL and not part of an extension. */
  readonly body?: string
  /** What a body in the SQL standard's form depends on, or an aggregate, or a default argument. */
  readonly uses?: Uses
  /** Whether it may write, going by its declaration alone. */
  readonly isVolatile: boolean
  /** It can be called as if it were a column of a row, as in `orders.line_count`. */
  readonly takesRow: boolean
}
