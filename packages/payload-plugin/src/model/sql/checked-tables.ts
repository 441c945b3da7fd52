import type { Entity } from '../schema/schema.ts'
import type { Effect } from '../writes/effects.ts'
import type { Catalogue } from './catalogue.ts'
import type { Relation } from './catalogue-facts.ts'
import type { HiddenWrite, TableWrite } from './statements.ts'
import type { Tables } from './tables.ts'
import { PURE_FUNCTIONS } from './vocabulary.ts'

export const ROW_SECURITY = 'row security'
export const NOT_PLAIN = 'not a plain table'

type Fault = typeof ROW_SECURITY | typeof NOT_PLAIN

/** Payload's tables as the catalogue shows them, which may not be as Payload made them. */
export class CheckedTables {
  readonly catalogue: Catalogue
  /** The collections and globals whose rows can change with no write to them, and why. */
  readonly uncacheable = new Map<Entity, Fault>()
  readonly #tables: Tables
  readonly #owners = new Map<Relation, readonly Effect[]>()

  constructor(tables: Tables, catalogue: Catalogue) {
    this.catalogue = catalogue
    this.#tables = tables
    for (const { name, owners } of tables.list()) {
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

  /** What Payload's own write to an entity changes in others, if its tables are not plain. */
  effectsBeyond(entity: Entity): Effect[] {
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
   * Whether something that was stored, or left in the store, on the word of `earlier` may be wrong.
   * `absent` holds the names that statements have used and that it lacked.
   */
  contradicts(earlier: CheckedTables, absent: ReadonlySet<string>): boolean {
    const [now, then] = [this.catalogue, earlier.catalogue]
    if ([...this.uncacheable.keys()].some((one) => !earlier.uncacheable.has(one))) return true
    if (hasMore(now.facts.operators, then.facts.operators)) return true
    if (hasMore(shadowing(now), shadowing(then))) return true
    const wasUsable = (name: string) => then.knows(name) || absent.has(name)
    if (hasMore(now.writers.filter(wasUsable), then.writers)) return true

    const written = now.facts.relations.filter(({ name }) => wasUsable(name))
    const reachesFurther = (table: Relation) =>
      (['edit', 'delete'] as const).some((action) => {
        const write = { kind: 'write', tables: [table], action } as const
        return hasMore(this.effectsOf(write), earlier.effectsOf(write))
      })
    const readsOtherwise = (old: Relation) => {
      if (!earlier.#ownersOf(then.tablesBehind(old))) return false
      const present = now.find(old)
      const isFollowed = present && this.#ownersOf(now.tablesBehind(present))
      return !isFollowed || present.definition !== old.definition
    }
    return written.some(reachesFurther) || then.facts.relations.some(readsOtherwise)
  }

  #exclude(owners: readonly Effect[], fault: Fault): void {
    for (const { entity } of owners) {
      if (this.uncacheable.get(entity) !== ROW_SECURITY) this.uncacheable.set(entity, fault)
    }
  }

  #ownersOf(tables: readonly Relation[] | undefined): Effect[] | undefined {
    const owners = tables?.map((table) =>
      this.catalogue.withParents(table).flatMap((one) => this.#owners.get(one) ?? []),
    )
    return owners?.every((some) => some.length > 0) ? [...new Set(owners.flat())] : undefined
  }

  #faultOf(relation: Relation): Fault | undefined {
    const { catalogue } = this
    const shown = catalogue.withChildren(relation)
    if (shown.some(({ hasRowSecurity }) => hasRowSecurity)) return ROW_SECURITY
    // Payload's write to one of its tables is not expected to show in another.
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
