/** What Payload's SQL adapters know of their tables, once they have run `init`. */
export interface TableLayout {
  readonly rawTables: Readonly<Record<string, RawTable | undefined>>
  /** From each table's default name to the one that `dbName` gave it. */
  readonly tableNameMap: ReadonlyMap<string, string>
  readonly versionsSuffix?: string
  readonly schemaName?: string
}

interface RawTable {
  readonly columns: Record<string, RawColumn | undefined>
  readonly foreignKeys?: Record<string, RawKey>
  readonly indexes?: Record<string, { on: string | string[]; unique?: boolean }>
}

type RawColumn = { name: string; reference?: { table: string; onDelete?: string } }
type RawKey = { columns: string[]; foreignColumns: { table: string }[]; onDelete?: string }

export interface ForeignKey {
  readonly table: string
  /** The column's name in the database. */
  readonly column: string
  readonly target: string
  readonly onDelete: string | undefined
  /** The key leads from a row of an array, a block, a locale or a relationship to its owner. */
  readonly isToParent: boolean
}

const PARENT_COLUMNS = ['_parentID', 'parent']

export function foreignKeysOf({ rawTables }: TableLayout): ForeignKey[] {
  const keys: ForeignKey[] = []
  for (const [table, raw] of Object.entries(rawTables)) {
    const { columns = {}, foreignKeys = {} } = raw ?? {}
    for (const { name: column, reference } of Object.values(columns).flatMap((one) => one ?? [])) {
      if (!reference) continue
      const { table: target, onDelete } = reference
      keys.push({ table, column, target, onDelete, isToParent: false })
    }
    for (const key of Object.values(foreignKeys)) {
      const [name = '', target] = [key.columns[0], key.foreignColumns[0]?.table]
      const [column, isToParent] = [columns[name]?.name ?? name, PARENT_COLUMNS.includes(name)]
      if (target) keys.push({ table, column, target, onDelete: key.onDelete, isToParent })
    }
  }
  return keys
}

const bySpelling = new WeakMap<object, Map<string, string[]>>()

/** The tables whose default name could be this in snake case. */
export function tablesCalled({ tableNameMap }: TableLayout, name: string): readonly string[] {
  let tables = bySpelling.get(tableNameMap)
  if (!tables) {
    tables = new Map()
    for (const [byDefault, actual] of tableNameMap) {
      tables.set(spelling(byDefault), [...(tables.get(spelling(byDefault)) ?? []), actual])
    }
    bySpelling.set(tableNameMap, tables)
  }
  return tables.get(spelling(name)) ?? []
}

/** Snake case may drop any other character than these, so two slugs can have one spelling. */
function spelling(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '')
}
