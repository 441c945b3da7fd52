import { isPromise } from '@larder/core/adapter'
import { waitLikeIO } from '@larder/next/runtime'
import type { SessionChange } from '../../model/sql/session-changes.ts'
import { type Control, isControl } from '../../model/sql/statements.ts'
import type { Effect } from '../../model/writes/effects.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { addAll, type Call, type Channel, type CurrentWatch } from './channel.ts'
import { commit } from './commit.ts'
import { awaited, followRead, markUncacheable, submitUnread } from './computation.ts'
import { changeSchema, inspect } from './inspect.ts'
import type { Lender, Owner } from './lender.ts'
import { Session } from './session.ts'

/** A transaction, under the name of the savepoint that began it, if one did. */
type Begun = { readonly savepoint?: string }
type Open = Begun & { readonly runtime: Runtime }

/**
 * A pool, or a client that every request uses. Each call commits by itself, unless one leaves a
 * transaction open. Anyone's statements may then run in that, Payload's too. So until it ends this
 * process reads from the database, and its end changes everything.
 */
export class SharedChannel implements Channel, Lender {
  readonly #currentWatch: CurrentWatch
  readonly #open: Open[] = []
  /** Payload's transactions are here when Drizzle does not take the driver for a pool. */
  readonly #owners = new Set<Owner>()
  readonly #session = new Session()
  #handedOver = 0
  #warned = false

  constructor(currentWatch: CurrentWatch) {
    this.#currentWatch = currentWatch
  }

  lend(owner: Owner): void {
    const watch = this.#currentWatch()
    if (!watch || watch.isOff) return
    this.#owners.add(owner)
    this.#close(this.#open.pop())
  }

  handOver(owner: Owner): void {
    if (this.#owners.delete(owner)) this.#handedOver++
  }

  send<Result>(call: Call<Result>): Promise<Result> {
    return awaited(this.#currentWatch, () => this.#send(call))
  }

  async #send<Result>(given: Call<Result>): Promise<Result> {
    const watch = this.#currentWatch()
    if (!watch) return given.submit()
    if (watch.isOff) return submitUnread(watch, given)
    const { runtime, tables } = watch
    const waiting = waitLikeIO()
    if (waiting) await waiting
    let inspection = inspect(watch, given)
    if (isPromise(inspection)) inspection = await inspection
    const { statements, changes, changesSchema, effectsOf } = inspection
    const call = changesSchema
      ? { ...given, submit: () => changeSchema(watch, given.submit) }
      : given
    if (changes.length > 0) await this.#changeSession(runtime, changes)
    if (statements.length === 0) {
      return followRead(watch, call, this.#owners.size > 0 ? 'transaction' : inspection.doubt)
    }
    markUncacheable(runtime, 'write')

    const effects = new Set<Effect>()
    for (const one of statements) if (!isControl(one)) addAll(effects, effectsOf(one))
    if (effects.size > 0)
      for (const { writes } of this.#owners) writes.push({ effects: [...effects] })

    const { ends, begun } = this.#balance(statements.filter(isControl))
    let ended: Open | undefined
    if (ends && this.#handedOver > 0) this.#handedOver--
    else if (ends) {
      ended = this.#open.pop()
      addAll(effects, tables.everything)
      this.#warn(runtime)
    }
    const opens = begun && !call.selfContained
    if (opens) {
      this.#open.push({ ...begun, runtime })
      runtime.migrations++
    }

    try {
      return await (effects.size > 0 ? commit(runtime, effects, call.submit) : call.submit())
    } catch (error) {
      if (opens) this.#close(this.#open.pop())
      throw error
    } finally {
      this.#close(ended)
    }
  }

  /** A later RESET may reach another of the pool's connections, so none counts. */
  #changeSession(runtime: Runtime, changes: readonly SessionChange[]) {
    this.#session.apply(runtime, changes)
    return this.#session.share(runtime)
  }

  #close(open: Open | undefined): void {
    if (open) open.runtime.migrations--
  }

  /** Whether a call ends a transaction that it did not begin, and the one that it leaves open. */
  #balance(controls: readonly Control[]): { ends: boolean; begun: Begun | undefined } {
    let ends = false
    let begun: Begun | undefined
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

  #warn({ payload, settings }: Runtime): void {
    if (this.#warned) return
    this.#warned = true
    payload.logger.warn(
      `[${settings.label}] A transaction ran on a connection that all requests share. ` +
        'Nothing was cached meanwhile, and its end empties the cache. ' +
        'Use payload.db.drizzle.transaction() instead.',
    )
  }
}
