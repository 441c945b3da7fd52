import { isPromise } from '@larder/core/adapter'
import type { CurrentDatabase, SharedState } from '../database.ts'
import type { SqlHost, TableEffect } from '../host.ts'
import { type Control, isControl } from '../statements/statements.ts'
import {
  addAll,
  type Channel,
  type DriverCall,
  type HostTransaction,
  type Joinable,
} from './channel.ts'
import { commit } from './commit.ts'
import { followRead, submitUnread, tracked } from './computations.ts'
import { changeSchema, inspect } from './inspect.ts'
import { SqlSession } from './session.ts'

/** A transaction, under the name of the savepoint that began it, if one did. */
type Beginning = { readonly savepoint?: string }
type OpenTransaction = Beginning & { readonly shared: SharedState }

/**
 * A pool, or a client that every request uses. Each call commits by itself, unless one leaves a
 * transaction open. Anyone's statements may then run in that, the host's too. So until it ends this
 * process reads from the database, and its end invalidates everything.
 */
export class SharedChannel implements Channel, Joinable {
  readonly #current: CurrentDatabase
  readonly #open: OpenTransaction[] = []
  /** The host's transactions run here when its ORM does not take the client for a pool. */
  readonly #joined = new Set<HostTransaction>()
  readonly #session = new SqlSession()
  /** How many of the endings to come are the host's, which invalidates for them itself. */
  #handedOver = 0
  #warned = false

  constructor(current: CurrentDatabase) {
    this.#current = current
  }

  join(joined: HostTransaction): void {
    const database = this.#current()
    if (!database || database.isOff) return
    this.#joined.add(joined)
    this.#close(this.#open.pop())
  }

  handOver(joined: HostTransaction): void {
    if (this.#joined.delete(joined)) this.#handedOver++
  }

  send<Result>(call: DriverCall<Result>): Promise<Result> {
    return tracked(this.#current, () => this.#send(call))
  }

  async #send<Result>(given: DriverCall<Result>): Promise<Result> {
    const database = this.#current()
    if (!database) return given.submit()
    if (database.isOff) return submitUnread(database, given)
    const { host, shared } = database
    const waiting = host.beforeStatement?.()
    if (waiting) await waiting
    let summary = inspect(database, given)
    if (isPromise(summary)) summary = await summary
    const { statements, changes, changesSchema, effectsOf } = summary
    const call = changesSchema
      ? { ...given, submit: () => changeSchema(database, given.submit) }
      : given
    if (changes.length > 0) {
      // No change is ever confirmed as undone, since a RESET may reach another of a pool's connections.
      this.#session.apply(database, changes)
      await this.#session.share(database)
    }
    if (statements.length === 0) {
      return followRead(database, call, this.#joined.size > 0 ? 'transaction' : summary.reason)
    }
    host.cache.tracker()?.markUncacheable('write')

    const effects = new Set<TableEffect>()
    for (const one of statements) if (!isControl(one)) addAll(effects, effectsOf(one))
    if (effects.size > 0)
      for (const { writes } of this.#joined) writes.push({ effects: [...effects] })

    const { ends, begun } = this.#balance(statements.filter(isControl))
    let ended: OpenTransaction | undefined
    if (ends && this.#handedOver > 0) this.#handedOver--
    else if (ends) {
      ended = this.#open.pop()
      addAll(effects, host.tables.everything)
      this.#warn(host)
    }
    const opens = begun && !call.selfContained
    if (opens) {
      this.#open.push({ ...begun, shared })
      shared.openTransactions++
    }

    try {
      return await (effects.size > 0 ? commit(host, effects, call.submit) : call.submit())
    } catch (error) {
      if (opens) this.#close(this.#open.pop())
      throw error
    } finally {
      this.#close(ended)
    }
  }

  #close(open: OpenTransaction | undefined): void {
    if (open) open.shared.openTransactions--
  }

  /** Whether a call ends a transaction that it did not begin, and the one that it leaves open. */
  #balance(controls: readonly Control[]): { ends: boolean; begun: Beginning | undefined } {
    let ends = false
    let begun: Beginning | undefined
    for (const control of controls) {
      const current = begun ?? (ends ? undefined : this.#open.at(-1))
      if (control.kind === 'begin') begun = {}
      else if (control.kind === 'savepoint') begun = current ? begun : { savepoint: control.name }
      else if (control.kind !== 'release' || control.name === current?.savepoint) {
        ends ||= !begun
        begun = undefined
      }
    }
    return { ends, begun }
  }

  #warn(host: SqlHost): void {
    if (this.#warned) return
    this.#warned = true
    host.log(
      'warn',
      'A transaction ran on a connection that all requests share. ' +
        'Nothing was cached meanwhile, and its end empties the cache. ' +
        `Use ${host.transactionMethod} instead.`,
    )
  }
}
