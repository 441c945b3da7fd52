import { getOrInsert } from '../../../model/get-or-insert.ts'
import { type ForeignKey, foreignKeysOf, type TableLayout } from '../../raw/layout.ts'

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
export function referencesTo(db: TableLayout, target: string): readonly Reference[] {
  return getOrInsert(known, db.rawTables, () => readReferences(db)).get(target) ?? []
}

function readReferences(db: TableLayout): Map<string, Reference[]> {
  const keys: ForeignKey[] = []
  const parentKeys = new Map<string, ForeignKey[]>()
  for (const key of foreignKeysOf(db)) {
    const leadsUp = key.isToParent && key.target !== key.table
    if (leadsUp) getOrInsert(parentKeys, key.table, () => []).push(key)
    else keys.push(key)
  }

  const references = new Map<string, Reference[]>()
  function climb(reference: Reference): void {
    const { key, parents, root } = reference
    const above = parentKeys.get(root)?.filter((one) => !parents.includes(one))
    if (!above) getOrInsert(references, key.target, () => []).push(reference)
    for (const one of above ?? []) climb({ key, parents: [...parents, one], root: one.target })
  }
  for (const key of keys) climb({ key, parents: [], root: key.table })
  return references
}
