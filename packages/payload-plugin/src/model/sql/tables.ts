import type { Table } from '../keys/data-keys.ts'
import type { Entity, Schema } from '../schema/schema.ts'
import { type Effect, tableEffect } from '../writes/effects.ts'
import { type Dialect, storedName, type TableName } from './lexer.ts'
import type { HiddenWrite, TableWrite } from './statements.ts'

/** What Payload's SQL adapters know of their tables, once they have run `init`. */
export interface Layout {
  readonly rawTables: Readonly<Record<string, RawTable>>
  /** From each table's default name to the one that `dbName` gave it. */
  readonly tableNameMap: ReadonlyMap<string, string>
  readonly versionsSuffix?: string
  readonly schemaName?: string
}

interface RawTable {
  readonly columns: Record<string, { reference?: { table: string; onDelete?: string } }>
  readonly foreignKeys?: Record<
    string,
    { columns: string[]; foreignColumns: { table: string }[]; onDelete?: string }
  >
}

interface SqlTable {
  /** The effect of a write, on the collection or global that has its rows here. */
  readonly effects: Effect[]
  readonly referrers: { table: SqlTable; cascades: boolean }[]
  /** For the rows of an array, a block, a locale or a relationship: where their document is. */
  parent?: SqlTable
}

/** The columns by which such rows point to their document. */
const PARENT_COLUMNS = ['_parentID', 'parent']

/** Payload's tables by their names in SQL. It gives the same effect objects each time. */
export class Tables {
  readonly #dialect: Dialect
  readonly #schemaName: string | undefined
  readonly #byName = new Map<string, SqlTable>()
  readonly everything: readonly Effect[]

  constructor(schema: Schema, layout: Layout, dialect: Dialect) {
    this.#dialect = dialect
    this.#schemaName = layout.schemaName
    const rawTables = Object.entries(layout.rawTables)
    for (const [name] of rawTables)
      this.#byName.set(this.#key(name), { effects: [], referrers: [] })
    for (const [name, raw] of rawTables) this.#link(name, raw)

    const roots = namesBySpelling(layout.tableNameMap)
    this.everything = schema.entities.flatMap((entity) => {
      const tables: Table[] = entity.hasVersions ? ['main', 'versions'] : ['main']
      return tables.map((table) => {
        const effect = tableEffect(entity, table)
        const names = roots.get(rootKey(entity, table, layout)) ?? []
        for (const name of names) this.#get(name)?.effects.push(effect)
        return effect
      })
    })
  }

  /** What a statement may change, by itself and through foreign keys. */
  effectsOf(write: TableWrite | HiddenWrite): readonly Effect[] {
    if (write.kind !== 'write') return this.everything
    const named = write.tables.filter(({ schema }) => this.#mayBeOurs(schema))
    const changed = new Set(named.flatMap(({ name }) => this.#get(name) ?? []))
    const emptied = new Set(write.action === 'edit' ? [] : changed)
    for (const { referrers } of emptied) {
      for (const { table, cascades } of referrers) {
        changed.add(table)
        if (cascades || write.action === 'truncate') emptied.add(table)
      }
    }
    return [...new Set([...changed].flatMap(ownersOf))]
  }

  /** Each table as Payload's own statements name it, with the effects of a write to it. */
  list(): { name: TableName; owners: Effect[] }[] {
    return [...this.#byName].map(([name, table]) => ({
      name: { name, schema: this.#schemaName },
      owners: ownersOf(table),
    }))
  }

  /** Without `schemaName`, the connection's search path decides where Payload's tables are. */
  #mayBeOurs(schema: string | undefined): boolean {
    return !schema || !this.#schemaName || this.#key(schema) === this.#key(this.#schemaName)
  }

  #link(name: string, { columns, foreignKeys = {} }: RawTable): void {
    const table = this.#get(name) as SqlTable
    const refer = (to: string, onDelete: string | undefined) =>
      this.#get(to)?.referrers.push({ table, cascades: onDelete === 'cascade' })
    for (const { reference } of Object.values(columns)) {
      if (reference) refer(reference.table, reference.onDelete)
    }
    for (const key of Object.values(foreignKeys)) {
      const to = key.foreignColumns[0]?.table ?? ''
      refer(to, key.onDelete)
      const parent = PARENT_COLUMNS.includes(key.columns[0] ?? '') && this.#get(to)
      if (parent) table.parent = parent
    }
  }

  #get(name: string): SqlTable | undefined {
    return this.#byName.get(this.#key(name))
  }

  #key(name: string): string {
    return storedName(name, this.#dialect)
  }
}

function ownersOf(table: SqlTable): Effect[] {
  const line = new Set([table])
  for (const { parent } of line) if (parent) line.add(parent)
  return [...line].flatMap(({ effects }) => effects)
}

/**
 * A default name is the slug in snake case, which may drop any other character than these. Slugs
 * that agree in them share their writes.
 */
function spelling(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '')
}

function rootKey({ slug }: Entity, table: Table, { versionsSuffix = '_v' }: Layout): string {
  return spelling(table === 'main' ? slug : slug + versionsSuffix)
}

function namesBySpelling(tableNameMap: Layout['tableNameMap']): Map<string, string[]> {
  const names = new Map<string, string[]>()
  for (const [byDefault, name] of tableNameMap) {
    names.set(spelling(byDefault), [...(names.get(spelling(byDefault)) ?? []), name])
  }
  return names
}
