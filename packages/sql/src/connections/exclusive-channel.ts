import { isPromise } from '@larder/core/adapter'
import type { CurrentDatabase, WatchedDatabase } from '../database.ts'
import type { TableEffect } from '../host.ts'
import { isControl, type Statement } from '../statements/statements.ts'
import { CallQueue } from './call-queue.ts'
import {
  addAll,
  type Channel,
  type DriverCall,
  type HostTransaction,
  type Joinable,
} from './channel.ts'
import { commit, type WaitForListeners } from './commit.ts'
import { followRead, submitUnread, tracked } from './computations.ts'
import { type CallSummary, changeSchema, inspect } from './inspect.ts'
import { SqlSession } from './session.ts'

/** When `unsure`, a write counts twice: as committed now, and as part of the next commit. */
type TransactionState = 'idle' | 'open' | 'unsure'

/** A connection that one caller has to itself, and the transaction on it. */
export class ExclusiveChannel implements Channel, Joinable {
  readonly queue = new CallQueue()
  readonly session = new SqlSession()
  readonly #current: CurrentDatabase
  readonly #wait: WaitForListeners | undefined
  #state: TransactionState = 'idle'
  #pending = new Set<TableEffect>()
  #changedSchema = false
  #joined: HostTransaction | undefined
  #began: { database: WatchedDatabase; lateWrites?: () => readonly TableEffect[] } | undefined

  constructor(current: CurrentDatabase, wait?: WaitForListeners) {
    this.#current = current
    this.#wait = wait
  }

  /** A driver calls this for a transaction that it began with no statement of the caller's. */
  begin(database = this.#current()): void {
    this.#state = 'open'
    this.#began ??= database && { database, lateWrites: database.host.trackLateWrites?.() }
  }

  /** If the connection went back to the pool in a transaction, that may have ended unseen. */
  checkOut(): void {
    if (this.#state === 'open') this.#state = 'unsure'
  }

  join(joined: HostTransaction): void {
    this.#joined = joined
    if (this.#pending.size > 0) joined.writes.push({ effects: [...this.#pending] })
  }

  handOver(): void {
    if (this.#joined) this.#forget()
  }

  /** Call it as the connection goes back to the pool, which keeps its settings for the next caller. */
  checkIn(): void {
    const database = this.#current()
    if (database) this.session.share(database)?.catch(() => {})
  }

  send<Result>(call: DriverCall<Result>): Promise<Result> {
    return tracked(this.#current, () => this.queue.run((pass) => this.#send(call, pass)))
  }

  async #send<Result>(call: DriverCall<Result>, pass: () => void): Promise<Result> {
    const database = this.#current()
    if (!database || database.isOff) {
      const result = database ? submitUnread(database, call) : call.submit()
      pass()
      return result
    }
    const waiting = database.host.beforeStatement?.()
    if (waiting) await waiting
    let summary = inspect(database, call)
    if (isPromise(summary)) summary = await summary
    const { statements, changes } = summary
    this.#changedSchema ||= summary.changesSchema
    const submit = async () => {
      const sent = call.submit()
      // What comes after a BEGIN, a COMMIT or a SET cannot be judged until it is known to have worked.
      if (!statements.some(isControl) && changes.length === 0) pass()
      const result = await this.#showSchema(database, statements, sent)
      this.session.confirm(database, changes)
      if (statements.some(({ kind }) => kind === 'commit')) this.session.finish('commit')
      return result
    }
    if (statements[0]?.kind === 'begin') this.session.begin()
    this.session.apply(database, changes)
    if (statements.length > 0) return this.#change(database, summary, submit)
    const whenIdle = this.session.isChanged ? 'connection settings changed' : summary.reason
    const reason = this.#state === 'idle' ? whenIdle : 'transaction'
    return followRead(database, { ...call, submit }, reason)
  }

  /** DDL in a transaction shows in the catalogue only when that ends. */
  #showSchema<Result>(
    database: WatchedDatabase,
    statements: readonly Statement[],
    sent: Promise<Result>,
  ) {
    const mayShow = this.#state !== 'open' || statements.some(({ kind }) => kind === 'commit')
    if (!this.#changedSchema || !mayShow) return sent
    this.#changedSchema = this.#state !== 'idle'
    return changeSchema(database, () => sent)
  }

  #change<Result>(database: WatchedDatabase, summary: CallSummary, submit: () => Promise<Result>) {
    const { statements } = summary
    const controls = statements.some(isControl)
    const reason = statements.every(isControl) ? 'transaction' : 'write'
    database.host.cache.tracker()?.markUncacheable(reason)
    const atStake = new Set(controls ? this.#pending : [])
    const committed = new Set<TableEffect>()
    for (const one of statements) this.#plan(database, summary, one, committed, atStake)

    const checked = async () => {
      try {
        return await submit()
      } catch (error) {
        // An error does not say which statements of the text ran, so the transaction may be open.
        if (controls) {
          this.#state = 'unsure'
          addAll(this.#pending, atStake)
        }
        throw error
      }
    }
    return committed.size > 0 ? commit(database.host, committed, checked, this.#wait) : checked()
  }

  /** `committed` gets what this call makes visible, and `atStake` what a failure leaves pending. */
  #plan(
    database: WatchedDatabase,
    summary: CallSummary,
    statement: Statement,
    committed: Set<TableEffect>,
    atStake: Set<TableEffect>,
  ): void {
    if (!isControl(statement)) {
      const effects = summary.effectsOf(statement)
      if (statement.kind === 'opaque') this.#state = 'unsure'
      if (this.#state !== 'open') addAll(committed, effects)
      if (this.#state !== 'idle') this.#keep(effects)
      addAll(atStake, effects)
    } else if (statement.kind === 'begin') {
      this.begin(database)
      // Postgres takes the statements before it in the same text into the transaction.
      this.#keep([...committed])
    } else if (statement.kind === 'commit' || statement.kind === 'rollback') {
      if (statement.kind === 'commit') addAll(committed, this.#written(database))
      else this.session.finish('rollback')
      this.#forget()
      this.#state = 'idle'
    }
  }

  #keep(effects: readonly TableEffect[]): void {
    const added = effects.filter((effect) => !this.#pending.has(effect))
    addAll(this.#pending, added)
    if (added.length > 0) this.#joined?.writes.push({ effects: added })
  }

  #written(database: WatchedDatabase): readonly TableEffect[] {
    const began = this.#began
    // The effects that were noted under another database mean nothing to this one.
    if (began && began.database !== database) return database.host.tables.everything
    return [
      ...this.#pending,
      ...(this.#joined?.writes.flatMap(({ effects }) => effects) ?? []),
      ...(began?.lateWrites?.() ?? []),
    ]
  }

  #forget(): void {
    this.#pending = new Set()
    this.#joined = undefined
    this.#began = undefined
  }
}
