import type { FlattenedField } from 'payload'
import { isInRow, membersOf } from '../../../model/schema/field-storage.ts'
import { childFields, compareEdit, namedFields } from '../../../model/writes/edit.ts'
import {
  changeEffect,
  type Effect,
  editEffect,
  type Id,
  type Row,
  referrerEffects,
} from '../../../model/writes/effects.ts'
import {
  locksRow,
  savedVersionEffect,
  showsRows,
  targetOf,
  unsetLocalized,
  type WriteCall,
} from '../../../model/writes/write-effects.ts'
import { unwatched } from '../../raw/unwatched.ts'
import { onPrimary } from '../../reads/primary.ts'
import type { Database } from '../../replace-method.ts'
import { watchChildRows } from './child-rows.ts'
import { mongoRows } from './mongo-rows.ts'
import { findReferrers } from './referrers.ts'
import type { Lock, Rows } from './rows.ts'
import { type Handle, rootTable, type SqlAdapter } from './sql-adapter.ts'
import { sqlRows } from './sql-rows.ts'

/*
 * To invalidate only what changed, a write to one row is compared with the row that it replaces. So
 * no other write may slip in unnoticed between the read of that row and the write.
 *
 * In a transaction, a lock or the database's isolation rules that out. Outside one, another writer
 * can come in between, but the row is read under this write's hold, during which no load of an
 * entry can begin. So the first write to change an entry's answer has read the row as the entry saw
 * it, and invalidates the entry.
 */

/** Reads what a write is about to replace. */
export interface Observer {
  /** Outside a transaction, the write holds the keys of these effects while it runs. */
  readonly held: readonly Effect[]
  /** Reads the row. If that gives `undefined`, the effects come from the write's result alone. */
  begin(): Promise<Observation | undefined>
}

interface Observation {
  /** The adapter to run the write on, if not the usual one. */
  readonly on?: Database | undefined
  /** `isolated` is false if the hold could not be placed, or may have lapsed. */
  effects(result: unknown, isolated: boolean): Promise<readonly Effect[]>
}

interface RowWrite extends WriteCall {
  readonly possible: readonly Effect[]
  readonly id: Id
  readonly rows: Rows
  readonly sql: { db: SqlAdapter; handle: Handle } | undefined
  readonly inTransaction: boolean
}

/** Gives `undefined` unless the write names its row. A `transactionID` must be of an open one. */
export function observerOf(
  write: WriteCall & Pick<RowWrite, 'possible'>,
  db: Database,
  transactionID: Id | undefined,
): Observer | undefined {
  const id = targetOf(write)
  if (id === undefined || !write.dialect) return undefined
  const inTransaction = transactionID !== undefined
  const direct = unwatched(inTransaction ? db : onPrimary(db))
  const session = inTransaction ? direct.sessions?.[transactionID] : undefined
  const sql =
    write.dialect === 'mongodb'
      ? undefined
      : { db: db as unknown as SqlAdapter, handle: handleOf(direct, session) }
  const rows = sql ? sqlRows(sql.db, sql.handle, write.dialect) : mongoRows(db, session)
  const context = { ...write, id, rows, sql, inTransaction }
  if (write.method.table === 'versions') return observeVersion(context)
  return write.method.deletes ? observeDelete(context) : observeEdit(context)
}

function observeEdit(context: RowWrite): Observer | undefined {
  const { entity, query, id, rows, sql, inTransaction } = context
  const data = query.data ?? {}
  // MongoDB takes names that begin with `$` as operators, which can change any field.
  if (Object.keys(data).some((name) => name.startsWith('$'))) return undefined
  if (sql && inTransaction && !locksRow(entity, data)) return undefined
  const named = namedFields(entity, data)
  // To write a child table Payload rewrites others too, and inserts the row if it has just gone.
  const upserts = sql !== undefined && !named.every(isInRow)
  const fields = upserts ? undefined : [...named.map(({ name }) => name), 'updatedAt']

  async function begin(): Promise<Observation | undefined> {
    const before = await rows.document(entity, id, lockFor(context, data), data)
    if (!before) return undefined
    const compare = compareEdit(entity, before, data, context.dialect)
    // Outside a transaction a reader can find a child table empty, though it ends as it was.
    const compared = inTransaction ? childFields(entity) : []
    const children = sql && watchChildRows(sql.db, rootTable(sql.db, entity, 'main'), compared)

    async function effects(result: unknown, isolated: boolean) {
      const after = showsRows(context) ? (result as Row | null) : await rows.document(entity, id)
      if (!after) return [editEffect(entity, [id])]
      const rewritten = children?.hasRewritten() ? childFields(entity).map(({ name }) => name) : []
      // A rewrite keeps other writers from adding a locale's row, but not from changing one.
      const mayMove = (name: string) =>
        !children?.hasRewritten() || Object.keys(after[name] ?? {}).length > 0
      const unsure = sql && inTransaction ? unsetLocalized(entity, data).filter(mayMove) : []
      const unread = sql && !showsRows(context) ? entity.localizedLookups : []
      const kept = children?.kept(data) ?? []
      const outcome = { after, isolated, rewritten, kept, unknownAfter: [...unsure, ...unread] }
      return [changeEffect(entity, [compare(after.id ?? id, outcome)])]
    }
    return { on: children?.adapter as Database | undefined, effects }
  }
  return { held: [editEffect(entity, [id], fields)], begin }
}

function observeDelete(context: RowWrite): Observer {
  const { schema, entity, id, rows, sql, inTransaction, dialect } = context
  const needsSavepoint = inTransaction && dialect === 'postgres'
  const anyReferrers = sql ? referrerEffects(schema, entity) : []

  async function begin(): Promise<Observation | undefined> {
    // This lock also keeps others from making a new reference to the row.
    const before = await rows.document(entity, id, inTransaction ? 'update' : undefined)
    if (!before) return undefined
    const cleared = sql && (await findReferrers({ ...sql, schema, needsSavepoint }, entity, id))
    const unread = entity.partitions.filter((name) => !Object.hasOwn(before, name))
    return {
      async effects(result, isolated) {
        const unknownBefore = isolated ? unread : entity.partitions
        const change = { id: (result as Row | null)?.id ?? id, states: [before], unknownBefore }
        const referrers = cleared && isolated ? await cleared() : anyReferrers
        return [changeEffect(entity, [change]), ...referrers]
      },
    }
  }
  return { held: [editEffect(entity, [id]), ...anyReferrers], begin }
}

function observeVersion(context: RowWrite): Observer | undefined {
  const { entity, query, id, rows, possible } = context
  const { parent, version } = (query.versionData ?? {}) as { parent?: unknown; version?: Row }
  // Only an update that sets `parent` is sure to lock the version's row.
  if (!parent || entity.type === 'global') return undefined

  async function begin(): Promise<Observation | undefined> {
    const before = await rows.parentOf(entity, id, lockFor(context, version))
    if (before === undefined || before === null) return undefined
    const given = (name: string) => version?.[name] !== undefined
    const unsure = entity.localizedLookups.filter((name) => !given(name))
    return {
      effects: async (result, isolated) =>
        isolated ? [savedVersionEffect(context, [before, parent], result, unsure)] : possible,
    }
  }
  return { held: possible, begin }
}

/** Payload writes child tables after an upsert that sets the id, which takes the stronger lock. */
function lockFor({ entity, inTransaction }: RowWrite, data: Row = {}): Lock | undefined {
  if (!inTransaction) return undefined
  const upserts = namedFields(entity, data).some((field) => needsUpsert(field, data[field.name]))
  return upserts ? 'update' : 'no key update'
}

function needsUpsert(field: FlattenedField, value: unknown): boolean {
  const given = Object(value) as Row
  const members = value ? membersOf(field) : undefined
  if (members) return members.some((one) => one.name in given && needsUpsert(one, given[one.name]))
  return !isInRow(field) && !(field.type === 'array' && '$push' in given)
}

function handleOf(db: Database, session: unknown): Handle {
  return (session as { db: Handle } | undefined)?.db ?? (db as unknown as SqlAdapter).drizzle
}
