import { Lexer, type SqlDialect } from './lexer.ts'

/** The names and strings in a text, found without any grammar. */
export interface Mentions {
  readonly names: ReadonlySet<string>
  /** The names that stand before a bracket or after `).`, where a function's could. */
  readonly called: ReadonlySet<string>
  /** The names after a qualifier. Postgres takes `o.total` for `total(o)` if no column has that name. */
  readonly qualified: ReadonlySet<string>
  readonly strings: readonly string[]
  /** The text with a space for each name and string, and no comments. Its operators are in this. */
  readonly symbols: string
}

export function readMentions(sql: string, dialect: SqlDialect): Mentions {
  const [names, called, qualified] = [new Set<string>(), new Set<string>(), new Set<string>()]
  const strings: string[] = []
  let symbols = ''
  let previous = ''
  for (const lexer = new Lexer(sql, dialect); lexer.kind !== 'end'; lexer.next()) {
    const { kind, text } = lexer
    symbols += kind === 'symbol' ? text : ' '
    if (kind === 'string') strings.push(text)
    else if (kind !== 'symbol') {
      names.add(text)
      if (lexer.qualifier !== undefined) qualified.add(text)
      if (previous === '.' || (lexer.following === '(' && previous !== 'into')) called.add(text)
    }
    previous = lexer.syntax
  }
  return { names, called, qualified, strings, symbols }
}
