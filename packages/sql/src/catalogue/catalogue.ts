import { type QualifiedName, type SqlDialect, storedName } from '../statements/lexer.ts'
import { type Mentions, readMentions } from '../statements/mentions.ts'
import { readSources } from '../statements/sources.ts'
import type { TableWrite } from '../statements/statements.ts'
import { words } from '../statements/vocabulary.ts'
import type { CatalogueFacts, SqlForeignKey, SqlRelation, Uses } from './facts.ts'

/** A function's body cannot change a row without one of these, or a call of another function. */
const WRITING_WORDS = words(
  'alter call copy create delete do drop execute insert merge refresh truncate update',
)

/** Says which tables a statement really reads and writes, from what the database says of its names. */
export class Catalogue {
  readonly facts: CatalogueFacts
  readonly #dialect: SqlDialect
  readonly #byId = new Map<string, SqlRelation>()
  readonly #byName = new Map<string, SqlRelation[]>()
  readonly #children = new Map<string, SqlRelation[]>()
  readonly #referrers = new Map<string, (SqlForeignKey & { from: SqlRelation })[]>()
  readonly #functions = new Set<string>()
  readonly #builtIns: ReadonlySet<string>
  readonly #rowFunctions = new Set<string>()
  readonly #writingFunctions = new Set<string>()
  /** The views that call a function that may write. */
  readonly #writingViews = new Set<string>()
  readonly #viewSources = new Map<SqlRelation, SqlRelation[] | undefined>()

  constructor(facts: CatalogueFacts, dialect: SqlDialect) {
    this.facts = facts
    this.#dialect = dialect
    this.#builtIns = new Set(facts.builtIns)
    for (const relation of facts.relations) {
      this.#byId.set(relation.id, relation)
      append(this.#byName, relation.name, relation)
      for (const parent of relation.parents ?? []) append(this.#children, parent, relation)
      for (const key of relation.foreignKeys ?? []) {
        append(this.#referrers, key.to, { ...key, from: relation })
      }
    }
    for (const { name, takesRow } of facts.functions) {
      this.#functions.add(name)
      if (takesRow) this.#rowFunctions.add(name)
    }
    this.#findWriters()
  }

  /** The names of the functions and views whose use may change any table. */
  get writers(): string[] {
    return [...this.#writingFunctions, ...this.#writingViews]
  }

  /** Whether any table, view or function of the user's has this name. */
  has(name: string): boolean {
    const stored = storedName(name, this.#dialect)
    return this.#byName.has(stored) || this.#functions.has(stored)
  }

  /** Whether a name is the user's or built in, so that its use is no sign of new DDL. */
  knows(name: string): boolean {
    return this.#builtIns.has(name) || this.has(name)
  }

  /** What a name means on a connection whose settings nobody has changed. */
  find({ name, schema }: QualifiedName): SqlRelation | undefined {
    return this.#named(name).find((one) => (schema ? one.schema === schema : one.isVisible))
  }

  /** A table with its partitions and the tables that inherit from it, whose rows it shows. */
  withChildren(relation: SqlRelation): SqlRelation[] {
    const found = new Set([relation])
    for (const { id } of found) for (const child of this.#children.get(id) ?? []) found.add(child)
    return [...found]
  }

  /** A table with those that show its rows. */
  withParents(relation: SqlRelation): SqlRelation[] {
    const found = new Set([relation])
    for (const { parents = [] } of found) {
      for (const parent of parents.flatMap((id) => this.#byId.get(id) ?? [])) found.add(parent)
    }
    return [...found]
  }

  /**
   * The tables that a query reads, with each view replaced by what it reads. It is `undefined` if
   * the result could change while those do not, or could differ from one connection to the next.
   */
  tablesRead(sql: string): SqlRelation[] | undefined {
    const names = readSources(sql, this.#dialect)
    if (!names || this.#runsUserCode(sql)) return undefined
    const tables = new Set<SqlRelation>()
    for (const name of names) {
      const relation = this.find(name)
      const found = relation && this.tablesBehind(relation)
      if (!found) return undefined
      for (const table of found) tables.add(table)
    }
    return [...tables]
  }

  /** The tables that a query of one whole table or view reads, as `tablesRead` gives them. */
  tablesBehind(relation: SqlRelation): SqlRelation[] | undefined {
    if (relation.kind !== 'view') {
      const isPlain = (one: SqlRelation) => one.kind === 'table' && !one.hasRowSecurity
      return this.withChildren(relation).every(isPlain) ? [relation] : undefined
    }
    if (!this.#viewSources.has(relation)) {
      // Views can be made to name each other, and this entry ends such a circle.
      this.#viewSources.set(relation, undefined)
      this.#viewSources.set(
        relation,
        relation.definition ? this.tablesRead(relation.definition) : undefined,
      )
    }
    return this.#viewSources.get(relation)
  }

  /** The tables and views whose rows a write may change, or `undefined` if it could be any. */
  tablesWritten({ tables, action }: TableWrite): SqlRelation[] | undefined {
    const edited = new Set<SqlRelation>()
    const emptied = new Set<SqlRelation>()
    const queue: [SqlRelation, boolean][] = []
    const reach = (relation: SqlRelation, deletes: boolean) => {
      const seen = deletes ? emptied : edited
      if (!seen.has(relation)) queue.push([relation, deletes])
      seen.add(relation)
    }
    // The connection may have a search path of its own, so a bare name counts in every schema.
    for (const { name, schema } of tables) {
      for (const one of this.#named(name)) {
        const isMeant = !schema || one.schema === schema || schema === 'pg_temp'
        if (isMeant) reach(one, action !== 'edit')
      }
    }

    const changed = new Set<SqlRelation>()
    for (const [relation, deletes] of queue) {
      const beneath = relation.kind === 'view' ? this.#namedIn(relation) : []
      if (!beneath || this.#reachesAnywhere(relation)) return undefined
      for (const table of beneath) reach(table, deletes)
      for (const child of this.#children.get(relation.id) ?? []) reach(child, deletes)
      const removes = deletes || Boolean(relation.replacesRows)
      for (const shown of this.withParents(relation)) {
        changed.add(shown)
        for (const { from, onDelete, followsUpdates } of this.#referrers.get(shown.id) ?? []) {
          if (action === 'truncate') reach(from, true)
          if (removes && onDelete) reach(from, onDelete === 'delete')
          if (followsUpdates) reach(from, false)
        }
      }
    }
    return [...changed]
  }

  /** The name of a function or view in a text that may change any table, if there is one. */
  writerIn({ names, called, qualified }: Mentions): string | undefined {
    const isCalled = (name: string) =>
      called.has(name) || (qualified.has(name) && this.#rowFunctions.has(name))
    for (const name of names) {
      if (this.#writingViews.has(name)) return name
      if (this.#writingFunctions.has(name) && isCalled(name)) return name
    }
  }

  #named(name: string): SqlRelation[] {
    return this.#byName.get(storedName(name, this.#dialect)) ?? []
  }

  /** All that a view's query mentions, which includes whatever a write through it lands in. */
  #namedIn({ definition }: SqlRelation): SqlRelation[] | undefined {
    if (definition === undefined) return undefined
    return [...readMentions(definition, this.#dialect).names].flatMap((name) => this.#named(name))
  }

  /** A foreign table may stand for a table of this very database. */
  #reachesAnywhere({ kind, hasRules, calls = [], uses }: SqlRelation): boolean {
    if (kind === 'materialized view') return this.#usesWriter(uses)
    if (kind === 'foreign table' || hasRules) return true
    return calls.some((name) => this.#writingFunctions.has(name))
  }

  #usesWriter({ functions = [], relations = [] }: Uses = {}): boolean {
    return (
      functions.some((name) => this.#writingFunctions.has(name)) ||
      relations.some((name) => this.#writingViews.has(name))
    )
  }

  /** Postgres prefers a user's function to a built-in one of that name if its arguments fit better. */
  #runsUserCode(sql: string): boolean {
    if (this.#functions.size === 0) return false
    const { called, qualified, symbols } = readMentions(sql, this.#dialect)
    return (
      [...called].some((name) => this.#functions.has(name)) ||
      [...qualified].some((name) => this.#rowFunctions.has(name)) ||
      this.facts.operators.some((symbol) => symbols.includes(symbol))
    )
  }

  /**
   * Finds the functions and views that may write. Functions are volatile by default, and a stable
   * one may call one that writes. So the body decides where there is one.
   */
  #findWriters(): void {
    let undecided: { name: string; text: Mentions; uses: Uses | undefined; joins: Set<string> }[] =
      []
    for (const { name, body, isVolatile, uses } of this.facts.functions) {
      const text = readMentions(body ?? '', this.#dialect)
      const writes = body ? [...text.names].some((word) => WRITING_WORDS.has(word)) : isVolatile
      if (writes) this.#writingFunctions.add(name)
      else undecided.push({ name, text, uses, joins: this.#writingFunctions })
    }
    if (this.#writingFunctions.size === 0) return
    // Reading a materialized view does not run its query. Only a refresh does.
    for (const { name, kind, definition = '', uses } of this.facts.relations) {
      if (kind !== 'view') continue
      const text = readMentions(definition, this.#dialect)
      undecided.push({ name, text, uses, joins: this.#writingViews })
    }
    for (let before = -1; before !== undecided.length; ) {
      before = undecided.length
      undecided = undecided.filter(({ name, text, uses, joins }) => {
        const writes = this.writerIn(text) !== undefined || this.#usesWriter(uses)
        if (writes) joins.add(name)
        return !writes
      })
    }
  }
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}
