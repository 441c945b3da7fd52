import { foldCase, Lexer } from '../statements/lexer.ts'
import type { CatalogueFacts, RunQuery, SqlForeignKey, SqlRelation } from './facts.ts'

type SchemaRow = Record<'place' | 'type' | 'name' | 'tbl_name' | 'sql', string>

const entriesOf = (place: string, table: string) =>
  `SELECT '${place}' AS place, type, name, tbl_name, sql FROM ${table} WHERE type <> 'index'`

/** Reads the CREATE statements that SQLite keeps, since hosted databases restrict the pragmas. */
export async function readSqliteCatalogue(
  run: RunQuery,
  hasTemporaryTables: boolean,
): Promise<CatalogueFacts> {
  const parts = [entriesOf('main', 'sqlite_master')]
  if (hasTemporaryTables) parts.push(entriesOf('temp', 'sqlite_temp_master'))
  const entries = (await run(parts.join(' UNION ALL '))) as SchemaRow[]
  const triggers = entries.filter(({ type }) => type === 'trigger')
  const triggered = new Set(triggers.map(({ tbl_name }) => foldCase(tbl_name)))
  const relations = entries
    .filter(({ type }) => type !== 'trigger')
    .map(({ place, type, sql, ...entry }): SqlRelation => {
      const name = foldCase(entry.name)
      const lexer = new Lexer(sql ?? '', 'sqlite')
      return {
        id: `${place}.${name}`,
        schema: place,
        name,
        isVisible: place === 'main',
        hasRules: triggered.has(name),
        ...(type === 'view' ? readView(lexer) : readTable(lexer, place)),
      }
    })
  return { relations, functions: [], operators: [] }
}

function readView(lexer: Lexer) {
  while (lexer.kind !== 'end' && lexer.syntax !== 'as') lexer.next()
  return { kind: 'view' as const, definition: lexer.rest }
}

function readTable(lexer: Lexer, schema: string) {
  lexer.take('create')
  if (lexer.take('virtual')) return { kind: 'virtual table' as const }
  const foreignKeys: SqlForeignKey[] = []
  let replacesRows = false
  const amend = (more: Partial<SqlForeignKey>) => Object.assign(foreignKeys.at(-1) ?? {}, more)
  while (lexer.kind !== 'end') {
    const word = lexer.syntax
    lexer.next()
    const next = lexer.syntax
    if (word === 'references') foreignKeys.push({ to: `${schema}.${lexer.table?.name}` })
    else if (word === 'conflict' && next === 'replace') replacesRows = true
    else if (next !== 'cascade' && next !== 'set') continue
    else if (word === 'delete') amend({ onDelete: next === 'cascade' ? 'delete' : 'edit' })
    else if (word === 'update') amend({ followsUpdates: true })
  }
  return { kind: 'table' as const, foreignKeys, replacesRows }
}
