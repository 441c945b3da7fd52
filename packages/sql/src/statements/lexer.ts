export type SqlDialect = 'postgres' | 'sqlite'

/** A table as a statement names it, in the case in which the database compares it. */
export interface QualifiedName {
  readonly name: string
  readonly schema: string | undefined
}

const POSTGRES_NAME_BYTES = 63
const WORD = /[a-zA-Z_\x80-\uffff][\w$\x80-\uffff]*/y
const DOLLAR_TAG = /\$(?:[a-zA-Z_\x80-\uffff][\w\x80-\uffff]*)?\$/y
const LINE_END = { postgres: /[\n\r]/g, sqlite: /\n/g }
const COMMENT_MARK = /\/\*|\*\//g
const QUOTE_OR_BACKSLASH = /['\\]/g

/**
 * A cursor over the tokens of SQL text. It accepts any text, looks at each character a bounded
 * number of times, and keeps nothing of what it has passed.
 *
 * It is Larder's own because the libraries do not fit: Postgres's parser is WebAssembly and knows no
 * SQLite, and those in JavaScript refuse MERGE or take a DELETE inside WITH for a read.
 */
export class Lexer {
  /** A `word` could be a keyword. A `name` is quoted or has a qualifier, so it could not. */
  kind: 'word' | 'name' | 'string' | 'symbol' | 'end' = 'end'
  /** The token without its quotes. Of `a.b.c`, this is `c` and the qualifier is `b`. */
  text = ''
  qualifier: string | undefined
  /** The lexer has passed a name with Unicode escapes, which it does not decode. */
  sawEscapedName = false
  /** The lexer has passed a string whose end depends on `standard_conforming_strings`. */
  sawAmbiguousString = false

  readonly #sql: string
  readonly #dialect: SqlDialect
  readonly #backslashes: boolean
  #at = 0

  constructor(sql: string, dialect: SqlDialect, { backslashes = false } = {}) {
    this.#sql = sql
    this.#dialect = dialect
    this.#backslashes = backslashes
    this.#skipSpace()
    this.next()
  }

  /** The word or symbol here, or nothing if the token is of another kind. */
  get syntax(): string {
    return this.kind === 'word' || this.kind === 'symbol' ? this.text : ''
  }

  /** The first character of the next token. */
  get following(): string | undefined {
    return this.#sql[this.#at]
  }

  /** The text after this token. */
  get rest(): string {
    return this.#sql.slice(this.#at)
  }

  get endsStatement(): boolean {
    return this.kind === 'end' || this.syntax === ';'
  }

  /** The token as a table's name, if it can be one. SQLite takes a string for that too. */
  get table(): QualifiedName | undefined {
    if (!this.#isName()) return undefined
    const name = this.kind === 'string' ? foldCase(this.text) : this.text
    return { name, schema: this.qualifier }
  }

  next(): void {
    this.qualifier = undefined
    this.#read()
    while (this.following === '.' && this.#isName()) {
      const qualifier = this.text
      this.#at++
      this.#skipSpace()
      this.#read()
      if (!this.#isName()) return
      if (this.kind === 'string') this.text = foldCase(this.text)
      this.kind = 'name'
      this.qualifier = qualifier
    }
  }

  /** Passes the token if it is this word or symbol. */
  take(syntax: string): boolean {
    if (this.syntax !== syntax) return false
    this.next()
    return true
  }

  #isName(): boolean {
    const { kind } = this
    return kind === 'word' || kind === 'name' || (kind === 'string' && this.#dialect === 'sqlite')
  }

  #read(): void {
    const first = this.following
    const isPostgres = this.#dialect === 'postgres'
    if (first === undefined) this.#set('end', '')
    else if (first === "'") this.#readString(this.#backslashes)
    else if (first === '"' || (first === '`' && !isPostgres)) this.#readName(first)
    else if (first === '[' && !isPostgres) this.#set('name', foldCase(this.#readUntil(']', 1)))
    else if (!(first === '$' && isPostgres ? this.#readDollarString() : this.#readWord(first))) {
      this.#at++
      this.#set('symbol', first)
    }
    this.#skipSpace()
  }

  #set(kind: Lexer['kind'], text: string): void {
    this.kind = kind
    this.text = text
  }

  #readWord(first: string): boolean {
    const word = first >= 'A' && this.#match(WORD)
    if (!word) return false
    this.#at += word.length
    this.#set('word', foldCase(word))
    if (this.#dialect === 'sqlite') return true
    if (this.text === 'e' && this.following === "'") this.#readString(true)
    else if (this.text === 'u' && this.#sql.startsWith('&"', this.#at)) this.sawEscapedName = true
    return true
  }

  #readName(quote: string): void {
    let name = this.#readUntil(quote, 1)
    while (this.following === quote) name += quote + this.#readUntil(quote, 1)
    this.#set('name', this.#dialect === 'sqlite' ? foldCase(name) : name)
  }

  /** Postgres joins strings with only space between them, and the first decides about backslashes. */
  #readString(backslashes: boolean): void {
    const isPostgres = this.#dialect === 'postgres'
    let text = ''
    while (true) {
      const part = backslashes ? this.#readEscaped() : this.#readUntil("'", 1)
      if (isPostgres && !backslashes && part.endsWith('\\')) this.sawAmbiguousString = true
      text += part
      if (this.following === "'") text += "'"
      else if (isPostgres) this.#skipSpace()
      if (this.following !== "'") break
    }
    this.#set('string', text)
  }

  #readEscaped(): string {
    const start = this.#at + 1
    let end = this.#find(QUOTE_OR_BACKSLASH, start)
    while (this.#sql[end] === '\\') end = this.#find(QUOTE_OR_BACKSLASH, end + 2)
    this.#at = end + 1
    return this.#sql.slice(start, end)
  }

  #readDollarString(): boolean {
    const tag = this.#match(DOLLAR_TAG)
    if (tag) this.#set('string', this.#readUntil(tag, tag.length))
    return tag !== undefined
  }

  /** Passes an opening of some length, and all up to and including `closing`. */
  #readUntil(closing: string, opening: number): string {
    const start = this.#at + opening
    const found = this.#sql.indexOf(closing, start)
    const end = found < 0 ? this.#sql.length : found
    this.#at = end + closing.length
    return this.#sql.slice(start, end)
  }

  #skipSpace(): void {
    const sql = this.#sql
    while (this.#at < sql.length) {
      const first = sql[this.#at] as string
      if (first <= ' ' || (first === '\ufeff' && this.#dialect === 'sqlite')) this.#at++
      else if (first === '-' && sql[this.#at + 1] === '-') {
        this.#at = this.#find(LINE_END[this.#dialect], this.#at)
      } else if (first === '/' && sql[this.#at + 1] === '*') this.#skipComment()
      else return
    }
  }

  /** Comments nest in Postgres, and not in SQLite. */
  #skipComment(): void {
    if (this.#dialect === 'sqlite') return void this.#readUntil('*/', 2)
    let depth = 0
    do {
      const mark = this.#find(COMMENT_MARK, this.#at)
      depth += this.#sql[mark] === '/' ? 1 : -1
      this.#at = mark + 2
    } while (depth > 0 && this.#at < this.#sql.length)
  }

  #match(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.#at
    return sticky.test(this.#sql) ? this.#sql.slice(this.#at, sticky.lastIndex) : undefined
  }

  #find(pattern: RegExp, from: number): number {
    pattern.lastIndex = from
    return pattern.exec(this.#sql)?.index ?? this.#sql.length
  }
}

/**
 * Gives a name as the catalogue has it. SQLite ignores case, and Postgres the end of a long name.
 *
 * @example
 * storedName('Posts', 'sqlite') // 'posts'
 */
export function storedName(name: string, dialect: SqlDialect): string {
  if (dialect === 'sqlite') return foldCase(name)
  if (name.length * 3 <= POSTGRES_NAME_BYTES) return name
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(POSTGRES_NAME_BYTES)).read)
}

/** Both databases fold only the letters of ASCII. */
export function foldCase(name: string): string {
  if (!/[^\0-\x7f]/.test(name)) return name.toLowerCase()
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
}
