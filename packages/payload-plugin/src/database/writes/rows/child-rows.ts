import type { FlattenedField } from 'payload'
import { has, isCompared, isMultiple } from '../../../model/schema/field-storage.ts'
import type { Row } from '../../../model/writes/effects.ts'
import { overlay } from '../../overlay.ts'
import { type SqlAdapter, tableCalled } from './sql-adapter.ts'

type ChildTable = { table: string; valuesOf(row: Row): unknown }

/**
 * Watches an update on SQL rewrite a document's child tables. It deletes their rows and inserts them
 * again, so the rows that each DELETE returns are the ones really replaced, at no extra statement.
 */
export class ChildRows {
  /** The adapter to run the update on. */
  readonly adapter: SqlAdapter
  /** Whether the update wrote anything but the document's own row. */
  rewritten = false
  readonly #db: SqlAdapter
  readonly #places = new Map<string, ChildTable>()
  readonly #deleted = new Map<string, Row[]>()
  readonly #inserted = new Map<string, Row[]>()

  /** Only the given `fields` are compared. `root` is the name of the document's own table. */
  constructor(db: SqlAdapter, root: string | undefined, fields: readonly FlattenedField[]) {
    this.#db = db
    for (const field of fields) {
      const place = root && isCompared(field) && this.#placeOf(root, field)
      if (place) this.#places.set(field.name, place)
    }
    const isWatched = (name: string) => [...this.#places.values()].some((one) => one.table === name)
    const note = (list: Map<string, Row[]>, table: string, rows: Row[]) => {
      if (isWatched(table)) list.set(table, [...(list.get(table) ?? []), ...rows])
      return rows
    }
    const methods: Partial<SqlAdapter> = {
      insert: async (args) => {
        this.rewritten = true
        return note(this.#inserted, args.tableName, await db.insert(args))
      },
      deleteWhere: async (args) => {
        this.rewritten = true
        const { db: handle, tableName, where } = args
        if (!isWatched(tableName)) return db.deleteWhere(args)
        const rows = await handle.delete(db.tables[tableName]).where(where).returning()
        note(this.#deleted, tableName, rows)
      },
    }
    this.adapter = overlay(db, methods)
  }

  /** The fields that got back the rows that they had. */
  kept(data: Row): string[] {
    return [...this.#places].flatMap(([name, { table, valuesOf }]) => {
      // A field that was given and whose table saw no DELETE was written in some other way.
      if (!this.#deleted.has(table) && !isEmpty(data[name])) return []
      const [before, after] = [this.#deleted, this.#inserted].map((rows) =>
        (rows.get(table) ?? [])
          .flatMap((row) => JSON.stringify(valuesOf(row), numbersAsText) ?? [])
          .sort()
          .join(),
      )
      return before === after ? name : []
    })
  }

  #placeOf(root: string, field: FlattenedField): ChildTable | undefined {
    const { name, type } = field
    const db = this.#db
    const withoutId = ({ id: _, ...values }: Row) => values
    const byPath = (suffix: string): ChildTable => ({
      table: root + suffix,
      valuesOf: (row) => (row.path === name ? withoutId(row) : undefined),
    })
    if ('flattenedFields' in field) return undefined
    if ('relationTo' in field && isMultiple(field)) return byPath(db.relationshipsSuffix)
    if (!has(field, 'hasMany')) {
      // A row without a value counts: it matches `exists: false` in a read of all locales.
      const valuesOf = (row: Row) => [row._locale, row[name]]
      const table = root + db.localesSuffix
      return db.tables[table]?.[name] ? { table, valuesOf } : undefined
    }
    if (type !== 'select') return byPath(type === 'text' ? '_texts' : '_numbers')
    const table = tableCalled(db, root + name)
    return table ? { table, valuesOf: withoutId } : undefined
  }
}

/** JSON would take an infinite number for `null`. */
function numbersAsText(_: string, value: unknown): unknown {
  return typeof value === 'number' ? String(value) : value
}

/** Whether the data gives the field no value in any locale. An empty list is a value. */
function isEmpty(value: unknown): boolean {
  return value === undefined || JSON.stringify(value) === '{}'
}
