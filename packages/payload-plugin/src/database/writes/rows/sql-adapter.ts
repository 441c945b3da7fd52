import type { Table } from '../../../model/keys/data-keys.ts'
import type { Entity } from '../../../model/schema/schema.ts'
import type { Row } from '../../../model/writes/effects.ts'
import type { Lock } from './rows.ts'

/** What Payload's SQL adapters have in common, as far as it is used here. */
export interface SqlAdapter {
  readonly drizzle: Handle
  readonly tables: Record<string, Row | undefined>
  readonly rawTables: Record<string, RawTable | undefined>
  /** From each table's default name to the one that `dbName` gave it. */
  readonly tableNameMap: ReadonlyMap<string, string>
  readonly operators: {
    and(...conditions: unknown[]): unknown
    equals(column: unknown, value: unknown): unknown
    isNull(column: unknown): unknown
  }
  readonly schemaName?: string
  readonly localesSuffix: string
  readonly relationshipsSuffix: string
  readonly versionsSuffix: string
  execute(args: { db: Handle; raw: string }): Promise<Answer | Answer[]>
  insert(args: { tableName: string }): Promise<Row[]>
  deleteWhere(args: { db: Handle; tableName: string; where: unknown }): Promise<unknown>
}

/** Postgres gives a list of them for a text of several statements. */
export interface Answer {
  rows?: Row[]
}

/** Drizzle, or one of its transactions. */
export interface Handle {
  select(columns: Row): { from(table: Row): { where(condition: unknown): Selection } }
  delete(table: unknown): { where(condition: unknown): { returning(): PromiseLike<Row[]> } }
}

interface Selection extends PromiseLike<Row[]> {
  for(lock: Lock): PromiseLike<Row[]>
}

export interface RawTable {
  readonly columns: Record<string, { name: string; reference?: { table: string } } | undefined>
  readonly foreignKeys?: Record<string, { columns: string[]; foreignColumns: { table: string }[] }>
  readonly indexes?: Record<string, { on: string | string[]; unique?: boolean }>
}

/** The table of a collection or a global, or of its versions. */
export function rootTable(db: SqlAdapter, { slug }: Entity, table: Table): string | undefined {
  return tableCalled(db, table === 'main' ? slug : slug + db.versionsSuffix)
}

const spellings = new WeakMap<object, Map<string, string | undefined>>()

/** The table whose default name is this in snake case, unless two could be meant. */
export function tableCalled({ tableNameMap }: SqlAdapter, name: string): string | undefined {
  let tables = spellings.get(tableNameMap)
  if (!tables) {
    tables = new Map()
    for (const [byDefault, actual] of tableNameMap) {
      const key = lettersOf(byDefault)
      tables.set(key, tables.has(key) ? undefined : actual)
    }
    spellings.set(tableNameMap, tables)
  }
  return tables.get(lettersOf(name))
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '')
}
