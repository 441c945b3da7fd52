import type { SqlAdapter } from './sql-adapter.ts'

/** The columns by which the rows of an array, a block or a locale point to what they belong to. */
const PARENT_COLUMNS = ['_parentID', 'parent']

export interface ForeignKey {
  readonly table: string
  /** The column's name in the database. */
  readonly column: string
  readonly target: string
}

/** A way in which a document can refer to a row of some table. */
export interface Reference {
  readonly key: ForeignKey
  /** The keys that lead from that key's table up to the document's own. */
  readonly parents: readonly ForeignKey[]
  /** The table of the document or its versions. */
  readonly root: string
}

const known = new WeakMap<object, Map<string, Reference[]>>()

/** All the references to a table. The schema is gone through once, however often this is asked. */
export function referencesTo({ rawTables }: SqlAdapter, target: string): readonly Reference[] {
  const references = known.get(rawTables) ?? readReferences(rawTables)
  known.set(rawTables, references)
  return references.get(target) ?? []
}

function readReferences(tables: SqlAdapter['rawTables']): Map<string, Reference[]> {
  const keys: ForeignKey[] = []
  const parentKeys = new Map<string, ForeignKey[]>()
  for (const [table, raw] of Object.entries(tables)) {
    const { columns = {}, foreignKeys = {} } = raw ?? {}
    for (const { name, reference } of Object.values(columns).flatMap((one) => one ?? [])) {
      if (reference) keys.push({ table, column: name, target: reference.table })
    }
    for (const {
      columns: [name = ''],
      foreignColumns: [foreign],
    } of Object.values(foreignKeys)) {
      if (!foreign) continue
      const key = { table, column: columns[name]?.name ?? name, target: foreign.table }
      if (PARENT_COLUMNS.includes(name) && key.target !== table) append(parentKeys, table, key)
      else keys.push(key)
    }
  }

  const references = new Map<string, Reference[]>()
  function climb(reference: Reference): void {
    const { key, parents, root } = reference
    const above = parentKeys.get(root)?.filter((one) => !parents.includes(one))
    if (!above) append(references, key.target, reference)
    for (const one of above ?? []) climb({ key, parents: [...parents, one], root: one.target })
  }
  for (const key of keys) climb({ key, parents: [], root: key.table })
  return references
}

function append<T>(lists: Map<string, T[]>, name: string, item: T): void {
  const list = lists.get(name) ?? []
  list.push(item)
  lists.set(name, list)
}
