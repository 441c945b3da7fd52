import type { TableEffect, TableMap } from '../host.ts'
import type { SqlReason } from '../reasons.ts'
import type { HiddenWrite, TableWrite } from '../statements/statements.ts'
import { PURE_FUNCTIONS } from '../statements/vocabulary.ts'
import type { Catalogue } from './catalogue.ts'
import type { SqlRelation } from './facts.ts'

type TableFault = Extract<SqlReason, 'row security' | 'not a plain table'>

const ROW_SECURITY = 'row security'
const NOT_PLAIN = 'not a plain table'

/** The host's tables as the catalogue shows them, which may not be as the host made them. */
export class CheckedTables<Effect extends TableEffect = TableEffect> {
  readonly catalogue: Catalogue
  /** The entities whose rows can change with no write to them, and why. */
  readonly uncacheable = new Map<Effect['entity'], TableFault>()
  readonly #tables: TableMap<Effect>
  readonly #owners = new Map<SqlRelation, readonly Effect[]>()

  constructor(tables: TableMap<Effect>, catalogue: Catalogue) {
    this.catalogue = catalogue
    this.#tables = tables
    for (const { name, owners } of tables.list(catalogue.facts.relations)) {
      const relation = catalogue.find(name)
      if (relation) this.#owners.set(relation, owners)
      // Only a search path that differs from one connection to the next can lead to such a table.
      else if (!name.schema && catalogue.has(name.name)) this.#exclude(owners, NOT_PLAIN)
    }
    for (const [relation, owners] of this.#owners) {
      const fault = this.#faultOf(relation)
      if (fault) this.#exclude(owners, fault)
    }
  }

  /** What a statement may change, by itself and through all that it sets off. */
  effectsOf(write: TableWrite | HiddenWrite): readonly Effect[] {
    const written = write.kind === 'write' && this.catalogue.tablesWritten(write)
    if (!written) return this.#tables.everything
    const owners = written.flatMap((relation) => this.#owners.get(relation) ?? [])
    return [...new Set([...this.#tables.effectsOf(write), ...owners])]
  }

  /** What the host's own write to an entity changes in others, if its tables are not plain. */
  effectsBeyond(entity: Effect['entity']): Effect[] {
    if (!this.uncacheable.has(entity)) return []
    const tables = [...this.#owners].flatMap(([relation, owners]) =>
      owners.some((one) => one.entity === entity) && this.#faultOf(relation) === NOT_PLAIN
        ? relation
        : [],
    )
    return this.effectsOf({ kind: 'write', tables, action: 'delete' }).filter(
      (one) => one.entity !== entity,
    )
  }

  /** The effects that would change a query's result, or `undefined` if something else could. */
  sourcesOf(sql: string): Effect[] | undefined {
    return this.#ownersOf(this.catalogue.tablesRead(sql))
  }

  /**
   * Whether an entry may be wrong because `earlier` allowed it to be stored, or let a write spare it.
   * `absent` holds the names that statements have used and that `earlier` lacked.
   */
  contradicts(earlier: CheckedTables<Effect>, absent: ReadonlySet<string>): boolean {
    const [now, then] = [this.catalogue, earlier.catalogue]
    if ([...this.uncacheable.keys()].some((one) => !earlier.uncacheable.has(one))) return true
    if (hasMore(now.facts.operators, then.facts.operators)) return true
    if (hasMore(shadowing(now), shadowing(then))) return true
    const wasUsable = (name: string) => then.knows(name) || absent.has(name)
    if (hasMore(now.writers.filter(wasUsable), then.writers)) return true

    const written = now.facts.relations.filter(({ name }) => wasUsable(name))
    const reachesFurther = (table: SqlRelation) =>
      (['edit', 'delete'] as const).some((action) => {
        const write = { kind: 'write', tables: [table], action } as const
        return hasMore(this.effectsOf(write), earlier.effectsOf(write))
      })
    const readsOtherwise = (old: SqlRelation) => {
      if (!earlier.#ownersOf(then.tablesBehind(old))) return false
      const present = now.find(old)
      const isFollowed = present && this.#ownersOf(now.tablesBehind(present))
      return !isFollowed || present.definition !== old.definition
    }
    return written.some(reachesFurther) || then.facts.relations.some(readsOtherwise)
  }

  /** One line for the log for each kind of fault that was found. */
  describeUncacheable(): string[] {
    const names = new Map<TableFault, string[]>()
    for (const [entity, fault] of this.uncacheable) {
      const name = this.#tables.nameOf(entity)
      if (name !== undefined) names.set(fault, [...(names.get(fault) ?? []), name])
    }
    return [...names].map(([fault, some]) => {
      const cause =
        fault === ROW_SECURITY
          ? `Row security is on for ${some.join(', ')}, so the rows may differ for each connection.`
          : `The rows of ${some.join(', ')} are not in plain tables of their own, so they can change unseen.`
      return `${cause} Nothing that reads them is cached.`
    })
  }

  #exclude(owners: readonly Effect[], fault: TableFault): void {
    for (const { entity } of owners) {
      if (this.uncacheable.get(entity) !== ROW_SECURITY) this.uncacheable.set(entity, fault)
    }
  }

  #ownersOf(tables: readonly SqlRelation[] | undefined): Effect[] | undefined {
    const owners = tables?.map((table) =>
      this.catalogue.withParents(table).flatMap((one) => this.#owners.get(one) ?? []),
    )
    return owners?.every((some) => some.length > 0) ? [...new Set(owners.flat())] : undefined
  }

  #faultOf(relation: SqlRelation): TableFault | undefined {
    const { catalogue } = this
    const shown = catalogue.withChildren(relation)
    if (shown.some(({ hasRowSecurity }) => hasRowSecurity)) return ROW_SECURITY
    // The host does not expect its write to one of its tables to show in another.
    const isShared = [...shown, ...catalogue.withParents(relation)].some(
      (one) => one !== relation && this.#owners.has(one),
    )
    return isShared || shown.some(({ kind }) => kind !== 'table') ? NOT_PLAIN : undefined
  }
}

/** The user's functions that a followed query could have called, taking them for something else. */
function shadowing({ facts }: Catalogue): string[] {
  return facts.functions.flatMap(({ name, takesRow }) =>
    takesRow || PURE_FUNCTIONS.has(name) ? name : [],
  )
}

function hasMore<Item>(now: readonly Item[], then: readonly Item[]): boolean {
  if (now === then) return false
  const known = new Set(then)
  return now.some((item) => !known.has(item))
}
