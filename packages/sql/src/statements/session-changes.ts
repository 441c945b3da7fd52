import { foldCase, Lexer, type SqlDialect } from './lexer.ts'
import { words } from './vocabulary.ts'

/** Something that a statement does to its connection, or to the catalogue, and that outlasts it. */
export type SessionChange =
  /** A `setting` of `?` is one whose name is not written out, and `all` is every one. */
  | { readonly kind: 'set' | 'reset'; readonly setting: string }
  | { readonly kind: 'temporary table' | 'drop table'; readonly name: string }
  | { readonly kind: 'schema' }

const MAY_CHANGE =
  /(^|[;/\n\r])\s*(set|reset|discard|create|alter|drop|import|do)\b|\btemp|set_config|\bprepared\b/i

/** The settings that SQL has a syntax of its own for, by the first word of that. */
const SPELT_OUT = new Map([
  ['authorization', 'session_authorization'],
  ['names', 'client_encoding'],
  ['schema', 'search_path'],
  ['time', 'timezone'],
])

/**
 * These change no row of a result. One with a dot is the app's own: only a policy or a function
 * can read it, and a query that runs either is not followed.
 */
const HARMLESS_SETTING =
  /\.|_timeout$|_mem$|_cost$|^(enable|log|jit|max_parallel|default_transaction|transaction|tcp)|^(application_name|characteristics|client_min_messages|constraints|local|plan_cache_mode|row_security|session_replication_role|synchronous_commit)$/

const SCHEMA_VERBS = words('alter do import')
const NO_RELATION = words('index sequence unique')
const TEMPORARY = words('temp temporary pg_temp')

export function readSessionChanges(sql: string, dialect: SqlDialect): SessionChange[] {
  if (!MAY_CHANGE.test(sql)) return []
  const changes: SessionChange[] = []
  for (const lexer = new Lexer(sql, dialect); lexer.kind !== 'end'; lexer.next()) {
    changes.push(...readOne(lexer))
    while (!lexer.endsStatement) lexer.next()
  }
  return changes.filter((change) => !('setting' in change && HARMLESS_SETTING.test(change.setting)))
}

function readOne(lexer: Lexer): SessionChange[] {
  if (lexer.take('set')) return readSet(lexer)
  if (lexer.take('reset')) return [{ kind: 'reset', setting: readSetting(lexer) }]
  if (lexer.take('discard')) return lexer.take('all') ? [{ kind: 'reset', setting: '*' }] : []
  if (lexer.take('create')) return readCreate(lexer)
  if (lexer.take('drop')) return readDrop(lexer)
  const isSchema = lexer.take('commit') ? lexer.take('prepared') : SCHEMA_VERBS.has(lexer.syntax)
  return isSchema ? [{ kind: 'schema' }] : readQuery(lexer)
}

function readSet(lexer: Lexer): SessionChange[] {
  const setting = readSetting(lexer)
  if (!lexer.take('to') && !lexer.take('=')) lexer.take('zone')
  const resets = lexer.syntax === 'default' || (setting === 'role' && lexer.syntax === 'none')
  return [{ kind: resets ? 'reset' : 'set', setting }]
}

function readSetting(lexer: Lexer): string {
  lexer.take('session')
  const { qualifier, text, endsStatement } = lexer
  if (!endsStatement) lexer.next()
  return qualifier ? `${qualifier}.${text}` : (SPELT_OUT.get(text) ?? foldCase(text))
}

function readCreate(lexer: Lexer): SessionChange[] {
  if (lexer.take('or')) lexer.take('replace')
  if (!lexer.take('global')) lexer.take('local')
  const saysTemporary = lexer.take('temp') || lexer.take('temporary')
  if (NO_RELATION.has(lexer.syntax)) return []
  const isTable = lexer.take('table')
  if (!isTable && !lexer.take('view')) return [{ kind: 'schema' }]
  if (lexer.take('if') && lexer.take('not')) lexer.take('exists')
  const { table } = lexer
  if (!table || !(saysTemporary || TEMPORARY.has(table.schema ?? ''))) return [{ kind: 'schema' }]

  const changes: SessionChange[] = isTable ? [] : [{ kind: 'schema' }]
  while (!lexer.endsStatement) {
    if (!lexer.take('commit')) lexer.next()
    else if (lexer.take('drop')) return changes
  }
  return [...changes, { kind: 'temporary table', name: table.name }]
}

function readDrop(lexer: Lexer): SessionChange[] {
  if (NO_RELATION.has(lexer.syntax)) return []
  const changes: SessionChange[] = [{ kind: 'schema' }]
  if (!lexer.take('table') && !lexer.take('view')) return changes
  for (; !lexer.endsStatement; lexer.next()) {
    const { table } = lexer
    if (table && (!table.schema || TEMPORARY.has(table.schema))) {
      changes.push({ kind: 'drop table', name: table.name })
    }
  }
  return changes
}

/** Finds `set_config(…)` and `SELECT … INTO TEMP`. */
function readQuery(lexer: Lexer): SessionChange[] {
  const changes: SessionChange[] = []
  while (!lexer.endsStatement) {
    const { text, kind, following } = lexer
    lexer.next()
    if (text === 'set_config' && kind !== 'string' && following === '(') {
      changes.push(...readSetConfig(lexer))
    } else if (text === 'into' && (lexer.take('temp') || lexer.take('temporary'))) {
      lexer.take('table')
      changes.push({ kind: 'temporary table', name: lexer.text })
    }
  }
  return changes
}

/** With `true` as its last argument, the setting ends with the transaction. */
function readSetConfig(lexer: Lexer): SessionChange[] {
  lexer.take('(')
  const isWrittenOut = lexer.kind === 'string' && /[,:]/.test(lexer.following ?? '')
  const setting = isWrittenOut ? foldCase(lexer.text) : '?'
  let last = ''
  for (let depth = 1; !lexer.endsStatement; lexer.next()) {
    if (lexer.syntax === '(') depth++
    if (lexer.syntax === ')' && --depth === 0) break
    last = lexer.syntax === ',' ? '' : `${last.slice(0, 5)}${lexer.syntax || '?'}`
  }
  return last === 'true' ? [] : [{ kind: 'set', setting }]
}
