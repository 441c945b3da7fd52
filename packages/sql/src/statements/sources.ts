import { Lexer, type QualifiedName, type SqlDialect } from './lexer.ts'
import {
  meansNow,
  PURE_FUNCTIONS,
  SQLITE_FUNCTIONS,
  SYNTAX,
  UNSTABLE_WORDS,
  WITHOUT_ARGUMENTS,
  words,
} from './vocabulary.ts'

const QUERY_STARTS = words('select with values table')
const AFTER_FROM = words('where group having order limit union intersect except')

/** What is known between one pair of brackets. */
interface BracketScope {
  /** Set after SELECT. Without one, FROM belongs to a function, as in `extract(year FROM date)`. */
  selects?: boolean
  /** The list that a comma goes on with. */
  list?: 'from' | 'with' | undefined
  expects?: 'table' | 'query name' | undefined
  recursive?: boolean
  /** The WITH query being defined. Inside it, its name still means a table. */
  defining?: string | undefined
  readonly defined: string[]
}

/**
 * The tables that a text reads, or `undefined` if it is not plainly a read, or if its result could
 * change while they do not.
 */
export function readSources(sql: string, dialect: SqlDialect): QualifiedName[] | undefined {
  return new SourceReader(new Lexer(sql, dialect), dialect).read()
}

class SourceReader {
  readonly #lexer: Lexer
  readonly #dialect: SqlDialect
  readonly #tables: QualifiedName[] = []
  readonly #outer: BracketScope[] = []
  /** How many WITH queries of each name are in scope. */
  readonly #queries = new Map<string, number>()
  #scope: BracketScope = { defined: [] }
  #previous = ''

  constructor(lexer: Lexer, dialect: SqlDialect) {
    this.#lexer = lexer
    this.#dialect = dialect
  }

  read(): QualifiedName[] | undefined {
    const lexer = this.#lexer
    if (lexer.syntax !== '(' && !QUERY_STARTS.has(lexer.syntax)) return undefined
    while (!lexer.endsStatement) {
      const { syntax } = lexer
      if (!this.#step()) return undefined
      this.#previous = syntax
    }
    lexer.take(';')
    const isClear = lexer.kind === 'end' && !lexer.sawEscapedName && !lexer.sawAmbiguousString
    return isClear ? this.#tables : undefined
  }

  /** Passes one token or more, and says whether the read can still be followed. */
  #step(): boolean {
    const lexer = this.#lexer
    const { syntax, table } = lexer
    const scope = this.#scope
    const { expects } = scope
    if (UNSTABLE_WORDS.has(syntax) || (lexer.kind === 'string' && meansNow(lexer.text)))
      return false

    if (expects === 'query name' && table) this.#nameQuery(table.name)
    else if (table && lexer.following === '(' && !SYNTAX.has(syntax) && this.#previous !== 'as') {
      scope.expects = undefined
      return this.#passCall(table)
    } else if (expects === 'table' && table && !QUERY_STARTS.has(syntax)) this.#nameTable(table)
    else this.#follow(syntax)
    lexer.next()
    return true
  }

  #nameQuery(name: string): void {
    const scope = this.#scope
    if (this.#lexer.syntax === 'recursive') scope.recursive = true
    else {
      scope.expects = undefined
      scope.defining = name
      if (scope.recursive) this.#define()
    }
  }

  #nameTable(table: QualifiedName): void {
    const isPrefix = this.#lexer.syntax === 'lateral' || this.#lexer.syntax === 'only'
    if (isPrefix && this.#dialect === 'postgres') return
    this.#scope.expects = undefined
    if (table.schema || !this.#queries.get(table.name)) this.#tables.push(table)
  }

  #passCall({ name, schema }: QualifiedName): boolean {
    this.#lexer.next()
    const known = this.#lexer.following === ')' ? WITHOUT_ARGUMENTS : PURE_FUNCTIONS
    if (this.#dialect === 'postgres' && SQLITE_FUNCTIONS.has(name)) return false
    return !schema && known.has(name)
  }

  #follow(syntax: string): void {
    const scope = this.#scope
    const { expects } = scope
    scope.expects = undefined
    if (syntax === '(' || syntax === '[') {
      this.#outer.push(scope)
      this.#scope = expects ? { defined: [], list: 'from', expects } : { defined: [] }
    } else if (syntax === ')' || syntax === ']') this.#leave()
    else if (syntax === ',' && scope.list === 'with') {
      this.#define()
      scope.expects = 'query name'
    } else if (syntax === ',' && scope.list === 'from') scope.expects = 'table'
    else if (this.#previous !== 'as') this.#followKeyword(syntax, expects !== undefined)
  }

  #followKeyword(word: string, expectedTable: boolean): void {
    const scope = this.#scope
    if (word === 'with') {
      // Anywhere but at the start of a query, this is WITH ORDINALITY or WITH TIME ZONE.
      if (this.#previous !== '' && this.#previous !== '(' && !expectedTable) return
      if (scope.selects || (scope.list && !expectedTable)) return
      scope.list = 'with'
      scope.expects = 'query name'
    } else if (QUERY_STARTS.has(word)) {
      // To Postgres, VALUES is also a name, which must not end a list of tables.
      if (word === 'values' && scope.list === 'from' && !expectedTable) return
      this.#define()
      scope.selects = true
      scope.list = undefined
      if (word === 'table') scope.expects = 'table'
    } else if (word === 'join' || (word === 'from' && this.#opensFrom())) {
      scope.list = 'from'
      scope.expects = 'table'
    } else if (word === 'in' && this.#dialect === 'sqlite') {
      if (this.#lexer.following !== '(') scope.expects = 'table'
    } else if (AFTER_FROM.has(word)) scope.list = undefined
  }

  #opensFrom(): boolean {
    return Boolean(this.#scope.selects) && this.#previous !== 'distinct'
  }

  #define(): void {
    const scope = this.#scope
    if (scope.defining === undefined) return
    this.#queries.set(scope.defining, (this.#queries.get(scope.defining) ?? 0) + 1)
    scope.defined.push(scope.defining)
    scope.defining = undefined
  }

  #leave(): void {
    for (const name of this.#scope.defined) {
      this.#queries.set(name, (this.#queries.get(name) ?? 1) - 1)
    }
    this.#scope = this.#outer.pop() ?? { defined: [] }
  }
}
