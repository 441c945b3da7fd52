import { Lexer, type QualifiedName, type SqlDialect } from './lexer.ts'
import { words } from './vocabulary.ts'

/** A statement that changes rows of these tables. */
export interface TableWrite {
  readonly kind: 'write'
  readonly tables: readonly QualifiedName[]
  /** Decides which foreign keys carry the write on to other tables. */
  readonly action: 'edit' | 'delete' | 'truncate'
}

/** A statement that may change any table. After an `opaque` one, the transaction's state is unknown too. */
export interface HiddenWrite {
  readonly kind: 'hidden' | 'opaque'
}

export type Control =
  | { readonly kind: 'begin' | 'commit' | 'rollback' }
  | { readonly kind: 'savepoint' | 'release'; readonly name: string }

export type Statement = TableWrite | HiddenWrite | Control

/** These change the tables that follow INTO, UPDATE and DELETE FROM in them, and no others. */
const PLAIN = words('( select with values table insert replace update delete merge explain')

const HARMLESS = words(`analyse analyze attach checkpoint close cluster comment deallocate declare
  detach discard fetch grant listen lock move notify pragma reindex reset revoke set show
  unlisten vacuum`)

/** Apps create these as they start, and doing so changes no row that was there. */
const ADDITIONS = words('extension index schema sequence table')
const MODIFIERS = words('global local temp temporary unique unlogged virtual')

export const HIDDEN: HiddenWrite = { kind: 'hidden' }
const OPAQUE: HiddenWrite = { kind: 'opaque' }

/** The statements of a text that change rows or transactions, in order. Reads are left out. */
export function readStatements(sql: string, dialect: SqlDialect): Statement[] {
  const lexer = new Lexer(sql, dialect)
  const statements = readAll(lexer)
  if (!lexer.sawAmbiguousString) return statements
  // The server's setting is not known, so a write that either reading finds counts.
  const other = readAll(new Lexer(sql, dialect, { backslashes: true }))
  return [...other.filter((statement) => !isControl(statement)), ...statements]
}

export function isControl(statement: Statement): statement is Control {
  return statement.kind !== 'write' && statement.kind !== 'hidden' && statement.kind !== 'opaque'
}

function readAll(lexer: Lexer): Statement[] {
  const statements: Statement[] = []
  while (lexer.kind !== 'end') {
    if (lexer.take(';')) continue
    const found = readOne(lexer)
    statements.push(...found)
    if (found[0] === OPAQUE) break
    while (!lexer.endsStatement) lexer.next()
  }
  const hidesTable = lexer.sawEscapedName && statements.some(({ kind }) => kind === 'write')
  return hidesTable ? [HIDDEN, ...statements] : statements
}

function readOne(lexer: Lexer): Statement[] {
  const verb = lexer.syntax
  if (PLAIN.has(verb)) return readTargets(lexer, verb === 'explain')
  lexer.next()
  switch (verb) {
    case 'begin':
    case 'start':
      return [{ kind: 'begin' }]
    case 'commit':
    case 'end':
      return readEnding(lexer, 'commit')
    case 'rollback':
    case 'abort':
      return readEnding(lexer, 'rollback')
    case 'savepoint':
    case 'release':
      lexer.take('savepoint')
      return [{ kind: verb, name: lexer.text }]
    case 'prepare':
      // The session leaves a prepared transaction, whose writes show at COMMIT PREPARED.
      return lexer.take('transaction') && lexer.kind === 'string' ? [{ kind: 'rollback' }] : []
    case 'truncate':
      return readList(lexer, (cascades) => (cascades ? 'truncate' : 'delete'))
    case 'refresh':
      if (lexer.take('materialized') && lexer.take('view')) lexer.take('concurrently')
      return lexer.table ? [{ kind: 'write', tables: [lexer.table], action: 'edit' }] : [HIDDEN]
    case 'copy':
      return readCopy(lexer)
    case 'create':
      return readCreate(lexer)
    case 'drop':
      if (lexer.syntax !== 'table' && lexer.syntax !== 'index') return [HIDDEN]
      return readList(lexer, () => 'delete')
    default:
      return HARMLESS.has(verb) ? [] : [HIDDEN]
  }
}

/**
 * Takes the name after each writing verb, wherever that is, so it needs no grammar. Where the word
 * is not a verb, as in FOR UPDATE NOWAIT, the name that follows matches no table and does no harm.
 */
function readTargets(lexer: Lexer, mayExecute: boolean): Statement[] {
  const tables: QualifiedName[] = []
  let action: TableWrite['action'] = 'edit'
  while (!lexer.endsStatement) {
    const word = lexer.syntax
    lexer.next()
    if (word === 'execute' && mayExecute) return [HIDDEN]
    // SQLite's REPLACE deletes the rows that are in its way.
    if (word === 'delete' || (word === 'replace' && lexer.syntax !== '(')) action = 'delete'
    // Writes to a new partition or child may follow before the catalogue can show it.
    const isParent =
      (word === 'partition' && lexer.take('of')) || (word === 'inherits' && lexer.take('('))
    const isTarget =
      word === 'into' || word === 'update' || (word === 'delete' && lexer.take('from'))
    if (!isTarget && !isParent) continue
    if (lexer.take('or')) {
      if (lexer.syntax === 'replace') action = 'delete'
      if (!lexer.endsStatement) lexer.next()
    }
    // To SQLite, ONLY is a name like any other.
    if (lexer.syntax === 'only') tables.push({ name: 'only', schema: undefined })
    if (lexer.take('only')) lexer.take('(')
    const { table } = lexer
    if (table) tables.push(table)
  }
  return tables.length > 0 ? [{ kind: 'write', tables, action }] : []
}

function readList(lexer: Lexer, actionOf: (cascades: boolean) => TableWrite['action']) {
  const tables: QualifiedName[] = []
  let cascades = false
  for (; !lexer.endsStatement; lexer.next()) {
    const { table } = lexer
    if (table) tables.push(table)
    cascades ||= lexer.syntax === 'cascade'
  }
  return [{ kind: 'write' as const, tables, action: actionOf(cascades) }]
}

function readEnding(lexer: Lexer, kind: 'commit' | 'rollback'): Statement[] {
  if (lexer.take('prepared')) return kind === 'commit' ? [HIDDEN] : []
  for (; !lexer.endsStatement; lexer.next()) {
    // What a savepoint undoes still counts at the commit, which costs a miss.
    if (lexer.syntax === 'to') return []
    if (lexer.take('and')) return lexer.take('chain') ? [{ kind }, { kind: 'begin' }] : [{ kind }]
  }
  return [{ kind }]
}

function readCopy(lexer: Lexer): Statement[] {
  lexer.take('binary')
  const { table } = lexer
  if (!table) return readTargets(lexer, false)
  for (; !lexer.endsStatement; lexer.next()) {
    if (lexer.syntax === 'from') return [{ kind: 'write', tables: [table], action: 'edit' }]
  }
  return []
}

function readCreate(lexer: Lexer): Statement[] {
  while (MODIFIERS.has(lexer.syntax)) lexer.next()
  if (ADDITIONS.has(lexer.syntax)) return readTargets(lexer, true)
  // The body of a trigger or a function has semicolons of its own, and an END that commits nothing.
  for (; !lexer.endsStatement; lexer.next()) if (lexer.syntax === 'begin') return [OPAQUE]
  return [HIDDEN]
}
