import type { FlattenedField } from 'payload'
import type { AdapterDialect } from '../../../model/dialect.ts'
import { isInRow, membersOf } from '../../../model/schema/field-storage.ts'
import type { Id, Row } from '../../../model/writes/effects.ts'
import type { Lock, Rows } from './rows.ts'
import { type Handle, rootTable, type SqlAdapter } from './sql-adapter.ts'

type Name = string | undefined
type Setting = [column: string, value: unknown]

/** SQLite has no row locks and needs none: its transactions write one at a time. */
export function sqlRows(db: SqlAdapter, handle: Handle, dialect: AdapterDialect): Rows {
  const { and, equals, isNull } = db.operators

  /** Gives `null` unless the row exists and has all of `values`. */
  async function select(
    name: Name,
    id: Id,
    columns: string[],
    lock?: Lock,
    values: Setting[] = [],
  ) {
    const table = name === undefined ? undefined : db.tables[name]
    if (!table || !columns.every((column) => table[column])) return undefined
    const conditions = values.map(([column, value]) =>
      value === null ? isNull(table[column]) : equals(table[column], value),
    )
    const query = handle
      .select(Object.fromEntries(['id', ...columns].map((column) => [column, table[column]])))
      .from(table)
      .where(and(equals(table.id, id), ...conditions))
    const [row] = await (lock && dialect === 'postgres' ? query.for(lock) : query)
    return row ?? null
  }

  function isUnique(name: Name, column: string): boolean {
    const indexes = Object.values(db.rawTables[name ?? '']?.indexes ?? {})
    return indexes.some(({ on, unique }) => unique && [on].flat().includes(column))
  }

  /** A field's value as Payload gives it. SQLite compares dates as text, so there they stay so. */
  function read(row: Row, field: FlattenedField, prefix: string): unknown {
    const members = membersOf(field)
    if (members) return readAll(row, members, `${prefix}${field.name}_`)
    const value = row[prefix + field.name]
    if (typeof value !== 'string') return value
    if (field.type === 'number') return Number(value)
    return field.type === 'date' && dialect === 'postgres' ? new Date(value).toJSON() : value
  }

  function readAll(row: Row, fields: FlattenedField[], prefix: string): Row {
    return Object.fromEntries(fields.map((field) => [field.name, read(row, field, prefix)]))
  }

  return {
    async document(entity, id, lock, data) {
      const fields = [...entity.compared.values()].filter(isInRow).filter((f) => f.name !== 'id')
      const [name, columns] = [rootTable(db, entity, 'main'), fields.flatMap(columnsOf)]
      const isWeak = dialect === 'postgres' && lock === 'no key update'
      const keys = isWeak ? valuesIn(data, fields, '').filter(([key]) => isUnique(name, key)) : []
      // No row has the new unique values if the write changes one, which takes the stronger lock.
      let row = await select(name, id, columns, lock, keys)
      if (row === null && keys.length > 0) row = await select(name, id, columns, 'update')
      return row && readAll(row, fields, '')
    },
    async parentOf(entity, id, lock) {
      return (await select(rootTable(db, entity, 'versions'), id, ['parent'], lock))?.parent
    },
  }
}

function columnsOf(field: FlattenedField): string[] {
  const inner = membersOf(field)?.flatMap(columnsOf)
  return inner?.map((column) => `${field.name}_${column}`) ?? [field.name]
}

/** The columns that some data sets to a value which Payload passes on as it is. */
function valuesIn(data: unknown, fields: FlattenedField[], prefix: string): Setting[] {
  return fields.flatMap((field): Setting[] => {
    const given = (data as Row | null | undefined)?.[field.name]
    const members = membersOf(field)
    if (members) return valuesIn(given, members, `${prefix}${field.name}_`)
    const value = (given as Row | null | undefined)?.id ?? given
    const types = field.type === 'date' ? ['string'] : ['string', 'number', 'boolean']
    return value === null || types.includes(typeof value) ? [[prefix + field.name, value]] : []
  })
}
