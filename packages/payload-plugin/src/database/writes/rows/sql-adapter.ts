import type { Table } from '../../../model/keys/data-keys.ts'
import type { Entity } from '../../../model/schema/schema.ts'
import type { Row } from '../../../model/writes/effects.ts'
import { type TableLayout, tablesCalled } from '../../raw/layout.ts'
import type { Lock } from './rows.ts'

/** What Payload's SQL adapters have in common, as far as it is used here. */
export interface SqlAdapter extends TableLayout {
  readonly drizzle: Handle
  readonly tables: Record<string, Row | undefined>
  readonly operators: {
    and(...conditions: unknown[]): unknown
    equals(column: unknown, value: unknown): unknown
    isNull(column: unknown): unknown
  }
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

/** The table of a collection or a global, or of its versions. */
export function rootTable(db: SqlAdapter, { slug }: Entity, table: Table): string | undefined {
  return tableCalled(db, table === 'main' ? slug : slug + db.versionsSuffix)
}

/** The table whose default name is this in snake case, unless two could be meant. */
export function tableCalled(db: SqlAdapter, name: string): string | undefined {
  const tables = tablesCalled(db, name)
  return tables.length === 1 ? tables[0] : undefined
}
