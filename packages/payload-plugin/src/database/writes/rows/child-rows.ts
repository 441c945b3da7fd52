import type { FlattenedField } from 'payload'
import { has, isCompared, isMultiple } from '../../../model/schema/field-storage.ts'
import type { Fields } from '../../../model/schema/fields.ts'
import type { Row } from '../../../model/writes/effects.ts'
import { overlay } from '../../overlay.ts'
import { type SqlAdapter, tableCalled } from './sql-adapter.ts'

type ChildTable = { table: string; valuesOf(row: Row): unknown }

/**
 * Watches an update on SQL rewrite a document's child tables. It deletes their rows and inserts them
 * again, so the rows that each DELETE returns are the ones really replaced, at no extra statement.
 * Only the given `fields` are compared. `root` is the name of the document's own table.
 */
export function watchChildRows(db: SqlAdapter, root: string | undefined, fields: Fields) {
  const places = new Map<string, ChildTable>()
  for (const field of fields) {
    const place = root && isCompared(field) && placeOf(db, root, field)
    if (place) places.set(field.name, place)
  }
  const deleted = new Map<string, Row[]>()
  const inserted = new Map<string, Row[]>()
  // This is set once the update has written anything but the document's own row.
  let rewritten = false

  const isWatched = (name: string) => [...places.values()].some((one) => one.table === name)
  const note = (list: Map<string, Row[]>, table: string, rows: Row[]) => {
    if (isWatched(table)) list.set(table, [...(list.get(table) ?? []), ...rows])
    return rows
  }
  const methods: Partial<SqlAdapter> = {
    async insert(args) {
      rewritten = true
      return note(inserted, args.tableName, await db.insert(args))
    },
    async deleteWhere(args) {
      rewritten = true
      const { db: handle, tableName, where } = args
      if (!isWatched(tableName)) return db.deleteWhere(args)
      note(deleted, tableName, await handle.delete(db.tables[tableName]).where(where).returning())
    },
  }

  /** The fields that got back the rows that they had. */
  function kept(data: Row): string[] {
    return [...places].flatMap(([name, { table, valuesOf }]) => {
      // A field that was given and whose table saw no DELETE was written in some other way.
      if (!deleted.has(table) && !isEmpty(data[name])) return []
      const [before, after] = [deleted, inserted].map((rows) =>
        (rows.get(table) ?? [])
          .flatMap((row) => JSON.stringify(valuesOf(row), numbersAsText) ?? [])
          .sort()
          .join(),
      )
      return before === after ? name : []
    })
  }

  // The update has to run on `adapter`.
  return { adapter: overlay(db, methods), hasRewritten: () => rewritten, kept }
}

function placeOf(db: SqlAdapter, root: string, field: FlattenedField): ChildTable | undefined {
  const { name, type } = field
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

/** JSON would take an infinite number for `null`. */
function numbersAsText(_: string, value: unknown): unknown {
  return typeof value === 'number' ? String(value) : value
}

/** Whether the data gives the field no value in any locale. An empty list is a value. */
function isEmpty(value: unknown): boolean {
  return value === undefined || JSON.stringify(value) === '{}'
}
