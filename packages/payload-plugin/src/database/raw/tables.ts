import { type SqlDialect, storedName, type TableMap, type TableWrite } from '@larder/sql'
import type { Table } from '../../model/keys/data-keys.ts'
import type { Entity, Schema } from '../../model/schema/schema.ts'
import { type Effect, tableEffect } from '../../model/writes/effects.ts'
import { foreignKeysOf, type TableLayout, tablesCalled } from './layout.ts'

interface SqlTable {
  /** The effect of a write, on the collection or global that has its rows here. */
  readonly effects: Effect[]
  readonly referrers: { table: SqlTable; cascades: boolean }[]
  /** For the rows of an array, a block, a locale or a relationship: where their document is. */
  parent?: SqlTable
}

/** Payload's tables by their names in SQL. It gives the same effect objects each time. */
export class Tables implements TableMap<Effect> {
  readonly #dialect: SqlDialect
  readonly #schemaName: string | undefined
  readonly #byName = new Map<string, SqlTable>()
  readonly everything: readonly Effect[]

  constructor(schema: Schema, layout: TableLayout, dialect: SqlDialect) {
    this.#dialect = dialect
    this.#schemaName = layout.schemaName
    for (const name of Object.keys(layout.rawTables)) {
      this.#byName.set(this.#key(name), { effects: [], referrers: [] })
    }
    for (const key of foreignKeysOf(layout)) {
      const [table, target] = [this.#get(key.table) as SqlTable, this.#get(key.target)]
      target?.referrers.push({ table, cascades: key.onDelete === 'cascade' })
      if (target && key.isToParent) table.parent = target
    }

    const { versionsSuffix = '_v' } = layout
    this.everything = schema.entities.flatMap((entity) => {
      const tables: Table[] = entity.hasVersions ? ['main', 'versions'] : ['main']
      return tables.map((table) => {
        const effect = tableEffect(entity, table)
        // Slugs that are spelt alike share their writes.
        const names = tablesCalled(layout, entity.slug + (table === 'main' ? '' : versionsSuffix))
        for (const name of names) this.#get(name)?.effects.push(effect)
        return effect
      })
    })
  }

  /** What a statement may change, by itself and through foreign keys. */
  effectsOf(write: TableWrite): readonly Effect[] {
    const named = write.tables.filter(({ schema }) => this.#mayBeOurs(schema))
    const changed = new Set(named.flatMap(({ name }) => this.#get(name) ?? []))
    const emptied = new Set(write.action === 'edit' ? [] : changed)
    for (const { referrers } of emptied) {
      for (const { table, cascades } of referrers) {
        changed.add(table)
        if (cascades || write.action === 'truncate') emptied.add(table)
      }
    }
    return [...new Set([...changed].flatMap(ownersOf))]
  }

  /** Each table as Payload's own statements name it, with the effects of a write to it. */
  list() {
    return [...this.#byName].map(([name, table]) => ({
      name: { name, schema: this.#schemaName },
      owners: ownersOf(table),
    }))
  }

  nameOf({ isInternal, slug }: Entity): string | undefined {
    return isInternal ? undefined : slug
  }

  /** Without `schemaName`, the connection's search path decides where Payload's tables are. */
  #mayBeOurs(schema: string | undefined): boolean {
    return !schema || !this.#schemaName || this.#key(schema) === this.#key(this.#schemaName)
  }

  #get(name: string): SqlTable | undefined {
    return this.#byName.get(this.#key(name))
  }

  #key(name: string): string {
    return storedName(name, this.#dialect)
  }
}

function ownersOf(table: SqlTable): Effect[] {
  const line = new Set([table])
  for (const { parent } of line) if (parent) line.add(parent)
  return [...line].flatMap(({ effects }) => effects)
}
