import { isPromise } from '@larder/core/adapter'
import { waitLikeIO } from '@larder/next/runtime'
import { isControl, type Statement } from '../../model/sql/statements.ts'
import type { Effect } from '../../model/writes/effects.ts'
import { lateWritesOf } from '../writes/late-writes.ts'
import { addAll, type Call, type Channel, type CurrentWatch, type Watch } from './channel.ts'
import { commit, type Wait } from './commit.ts'
import { awaited, followRead, markUncacheable, submitUnread } from './computation.ts'
import { changeSchema, type Inspection, inspect } from './inspect.ts'
import type { Lender, Owner } from './lender.ts'
import { CHANGED_SESSION, Session } from './session.ts'
import { Turns } from './turns.ts'

/** When `unsure`, a write counts twice: as committed now, and as part of the next commit. */
type State = 'idle' | 'open' | 'unsure'

/** A connection that one caller has to itself, and the transaction on it. */
export class Connection implements Channel, Lender {
  readonly turns = new Turns()
  readonly session = new Session()
  readonly #currentWatch: CurrentWatch
  readonly #wait: Wait | undefined
  #state: State = 'idle'
  #pending = new Set<Effect>()
  #changedSchema = false
  #owner: Owner | undefined
  #began: { watch: Watch; strays: number } | undefined

  constructor(currentWatch: CurrentWatch, wait?: Wait) {
    this.#currentWatch = currentWatch
    this.#wait = wait
  }

  /** For a transaction that the driver began with no statement of the caller's. */
  begin(watch = this.#currentWatch()): void {
    this.#state = 'open'
    this.#began ??= watch && { watch, strays: lateWritesOf(watch.runtime).count }
  }

  /** One that went back to the pool in a transaction may have had it ended unseen. */
  checkOut(): void {
    if (this.#state === 'open') this.#state = 'unsure'
  }

  lend(owner: Owner): void {
    this.#owner = owner
    if (this.#pending.size > 0) owner.writes.push({ effects: [...this.#pending] })
  }

  handOver(): void {
    if (this.#owner) this.#forget()
  }

  /** Call as it goes back to the pool, where it keeps its settings for the next caller. */
  checkIn(): void {
    const watch = this.#currentWatch()
    if (watch) this.session.share(watch.runtime)?.catch(() => {})
  }

  send<Result>(call: Call<Result>): Promise<Result> {
    return awaited(this.#currentWatch, () => this.turns.take((pass) => this.#send(call, pass)))
  }

  async #send<Result>(call: Call<Result>, pass: () => void): Promise<Result> {
    const watch = this.#currentWatch()
    if (!watch || watch.isOff) {
      const result = watch ? submitUnread(watch, call) : call.submit()
      pass()
      return result
    }
    const waiting = waitLikeIO()
    if (waiting) await waiting
    let inspection = inspect(watch, call)
    if (isPromise(inspection)) inspection = await inspection
    const { statements, changes } = inspection
    const { runtime } = watch
    this.#changedSchema ||= inspection.changesSchema
    const submit = async () => {
      const sent = call.submit()
      // What comes after a BEGIN, a COMMIT or a SET cannot be judged until it is known to have worked.
      if (!statements.some(isControl) && changes.length === 0) pass()
      const result = await this.#showSchema(watch, statements, sent)
      this.session.confirm(runtime, changes)
      if (statements.some(({ kind }) => kind === 'commit')) this.session.finish('commit')
      return result
    }
    if (statements[0]?.kind === 'begin') this.session.begin()
    this.session.apply(runtime, changes)
    if (statements.length > 0) return this.#change(watch, inspection, submit)
    const changed = this.session.isChanged ? CHANGED_SESSION : inspection.doubt
    return followRead(watch, { ...call, submit }, this.#state === 'idle' ? changed : 'transaction')
  }

  /** DDL in a transaction shows in the catalogue only when that ends. */
  #showSchema<Result>(watch: Watch, statements: readonly Statement[], sent: Promise<Result>) {
    const mayShow = this.#state !== 'open' || statements.some(({ kind }) => kind === 'commit')
    if (!this.#changedSchema || !mayShow) return sent
    this.#changedSchema = this.#state !== 'idle'
    return changeSchema(watch, () => sent)
  }

  #change<Result>(watch: Watch, inspection: Inspection, submit: () => Promise<Result>) {
    const { statements } = inspection
    const controls = statements.some(isControl)
    markUncacheable(watch.runtime, statements.every(isControl) ? 'transaction' : 'write')
    const atStake = new Set(controls ? this.#pending : [])
    const committed = new Set<Effect>()
    for (const one of statements) this.#plan(watch, inspection, one, committed, atStake)

    const checked = async () => {
      try {
        return await submit()
      } catch (error) {
        // Nothing says how far the text got.
        if (controls) {
          this.#state = 'unsure'
          addAll(this.#pending, atStake)
        }
        throw error
      }
    }
    return committed.size > 0 ? commit(watch.runtime, committed, checked, this.#wait) : checked()
  }

  #plan(
    watch: Watch,
    inspection: Inspection,
    statement: Statement,
    committed: Set<Effect>,
    atStake: Set<Effect>,
  ): void {
    if (!isControl(statement)) {
      const effects = inspection.effectsOf(statement)
      if (statement.kind === 'opaque') this.#state = 'unsure'
      if (this.#state !== 'open') addAll(committed, effects)
      if (this.#state !== 'idle') this.#keep(effects)
      addAll(atStake, effects)
    } else if (statement.kind === 'begin') {
      this.begin(watch)
      // Postgres takes the statements before it in the same text into the transaction.
      this.#keep([...committed])
    } else if (statement.kind === 'commit' || statement.kind === 'rollback') {
      if (statement.kind === 'commit') addAll(committed, this.#written(watch))
      else this.session.finish('rollback')
      this.#forget()
      this.#state = 'idle'
    }
  }

  #keep(effects: readonly Effect[]): void {
    const added = effects.filter((effect) => !this.#pending.has(effect))
    addAll(this.#pending, added)
    if (added.length > 0) this.#owner?.writes.push({ effects: added })
  }

  #written(watch: Watch): readonly Effect[] {
    const began = this.#began
    if (began && began.watch !== watch) return watch.tables.everything
    return [
      ...this.#pending,
      ...(this.#owner?.writes.flatMap(({ effects }) => effects) ?? []),
      ...(began ? lateWritesOf(watch.runtime).since(began.strays) : []),
    ]
  }

  #forget(): void {
    this.#pending = new Set()
    this.#owner = undefined
    this.#began = undefined
  }
}
