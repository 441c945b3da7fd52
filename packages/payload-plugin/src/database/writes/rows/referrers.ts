import type { Table } from '../../../model/keys/data-keys.ts'
import { MAX_NAMED } from '../../../model/reads/lookup.ts'
import type { Entity, Schema } from '../../../model/schema/schema.ts'
import {
  clearedEffect,
  type Effect,
  type Id,
  type Row,
  referrerEffects,
  tableEffect,
  versionEffect,
} from '../../../model/writes/effects.ts'
import { type Reference, referencesTo } from './foreign-keys.ts'
import { type Answer, type Handle, rootTable, type SqlAdapter } from './sql-adapter.ts'

/** This keeps a statement within D1's limit on its length, and its locks few on Postgres. */
const MAX_TABLES = 100

/** D1 takes no more terms in one compound SELECT. */
const MAX_TERMS = 5

interface RootTable {
  readonly entity: Entity
  readonly table: Table
  readonly name: string
}

interface ReferrerSearch {
  readonly db: SqlAdapter
  readonly handle: Handle
  readonly schema: Schema
  /** Set in a Postgres transaction, which a failed statement would otherwise end. */
  readonly needsSavepoint: boolean
}

/**
 * Finds the documents that refer to one which is about to be deleted. Gives a function to call after
 * the delete, which says what became of them, or `undefined` if they are too many or cannot be found.
 */
export async function findReferrers(search: ReferrerSearch, from: Entity, id: Id) {
  const { db, schema } = search
  const target = rootTable(db, from, 'main')
  const roots = rootsThatMayRefer(db, schema, from)
  const literal = toLiteral(id)
  if (!target || !roots || !literal) return undefined

  /** Sends the queries of all root tables as one statement, and gives the ids for each table. */
  async function findIds(queries: string[][]): Promise<Id[][] | undefined> {
    const terms = queries.flatMap((list, i) =>
      list.map((query) => `select ${i} as root, cast(id as text) as id from (${query}) as ids`),
    )
    if (terms.length === 0) return queries.map(() => [])
    const rows = await trySelect(search, [`${union(terms)} limit ${MAX_NAMED + 1}`])
    if (!rows || rows.length > MAX_NAMED) return undefined
    return queries.map((_, i) => rows.flatMap((row) => (row.root === i ? (row.id as Id) : [])))
  }

  const names = new Set(roots.map(({ name }) => name))
  const possible = referencesTo(db, target).filter(({ root }) => names.has(root))
  const used = await referencesInUse(search, possible, literal)
  if (!used) return undefined
  const queriesOf = (root: RootTable) =>
    used.filter((one) => one.root === root.name).map((one) => referrerQuery(db, root, one, literal))
  const found = await findIds(roots.map(queriesOf))
  if (!found) return undefined
  const referrers = roots.flatMap((root, i) => {
    const isNumeric = root.entity.lookups.get('id') === 'number'
    const ids = (found[i] ?? []).map((one) => (isNumeric && one !== null ? Number(one) : one))
    return ids.length > 0 ? { ...root, ids } : []
  })

  return async (): Promise<Effect[]> => {
    // An app's migration may have turned a foreign key's SET NULL into CASCADE.
    const remaining = await findIds(
      referrers.map(({ name, table, ids }) => {
        const list = ids.map((one) => toLiteral(one) ?? 'null').join()
        return table === 'main' ? [`select id from ${nameOf(db, name)} where id in (${list})`] : []
      }),
    )
    return referrers.map(({ entity, table, ids }, i) => {
      if (entity.type === 'global') return tableEffect(entity, table)
      if (table === 'versions') return versionEffect(entity, ids, {}, entity.partitions)
      const allRemain = remaining?.[i]?.length === ids.length
      return allRemain ? clearedEffect(entity, ids, from, id) : tableEffect(entity, table)
    })
  }
}

/**
 * Gives `undefined` if a query fails inside a savepoint. In the middle of a deploy, other tables
 * may differ from this server's config, and that must not fail a delete that would have worked.
 */
async function trySelect({ db, handle, needsSavepoint }: ReferrerSearch, queries: string[]) {
  const send = async (raw: string) => [await db.execute({ db: handle, raw })].flat()
  if (!needsSavepoint || queries.length === 0) {
    const answers: Answer[] = []
    for (const query of queries) answers.push(...(await send(query)))
    return rowsOf(answers)
  }
  try {
    // Going back to the savepoint gives up the locks on every table and index that a query read.
    const steps = queries.map((query) => `${query}; rollback to larder;`).join(' ')
    return rowsOf(await send(`savepoint larder; ${steps} release larder`))
  } catch {
    // This fails only if the transaction had already ended, which the delete will report.
    await send('rollback to larder; release larder').catch(() => {})
    return undefined
  }
}

function rowsOf(answers: Answer[]): Row[] | undefined {
  return answers.every(({ rows }) => rows) ? answers.flatMap(({ rows = [] }) => rows) : undefined
}

function rootsThatMayRefer(db: SqlAdapter, schema: Schema, from: Entity): RootTable[] | undefined {
  const roots = new Map<string, RootTable>()
  for (const { entity, table } of referrerEffects(schema, from)) {
    if (entity.isInternal) continue
    const name = rootTable(db, entity, table)
    if (!name) return undefined
    roots.set(name, { entity, table, name })
  }
  return [...roots.values()]
}

/**
 * Keeps the references that some row really makes to the document. One probe of each foreign key's
 * index is what the delete itself costs, and far less than following each up to its documents.
 */
async function referencesInUse(search: ReferrerSearch, references: Reference[], literal: string) {
  const probes = references.map(({ key }, i) => {
    const rows = `${nameOf(search.db, key.table)} where ${quote(key.column)} = ${literal}`
    return `(${i}, exists (select 1 from ${rows}))`
  })
  const queries: string[] = []
  while (probes.length > 0) {
    const batch = probes.splice(0, MAX_TABLES).join()
    queries.push(`select column1 as i from (values ${batch}) as looks where column2`)
  }
  return (await trySelect(search, queries))?.flatMap(({ i }) => references[Number(i)] ?? [])
}

/** Gives the ids of the documents that make this reference. */
function referrerQuery(db: SqlAdapter, root: RootTable, reference: Reference, literal: string) {
  const { key, parents } = reference
  const owner = root.table === 'versions' && root.entity.type === 'collection' ? 'parent' : 'id'
  const select = (table: string, column: string, condition: string) =>
    `select ${quote(column)} as id from ${nameOf(db, table)} where ${condition}`
  const condition = parents.reduce(
    (inner, { table, column }) => `id in (${select(table, column, inner)})`,
    `${quote(key.column)} = ${literal}`,
  )
  return select(root.name, db.rawTables[root.name]?.columns[owner]?.name ?? owner, condition)
}

function union(terms: string[]): string {
  if (terms.length <= MAX_TERMS) return terms.join(' union ')
  const size = Math.ceil(terms.length / MAX_TERMS)
  const parts = Array.from({ length: Math.ceil(terms.length / size) }, (_, i) =>
    terms.slice(i * size, (i + 1) * size),
  )
  return union(parts.map((part) => `select * from (${union(part)}) as part`))
}

/** Only ids that need no escaping are put in a statement. Both databases convert the text. */
function toLiteral(id: Id): string | undefined {
  return /^[\w.-]+$/.test(String(id)) ? `'${id}'` : undefined
}

function nameOf({ schemaName }: SqlAdapter, table: string): string {
  return schemaName ? `${quote(schemaName)}.${quote(table)}` : quote(table)
}

function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}
