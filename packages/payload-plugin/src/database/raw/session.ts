import { attached } from '@larder/core/integration'
import type { SessionChange } from '../../model/sql/session-changes.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { expireCatalogue, knownTables, logOnce } from './catalogue.ts'

export const CHANGED_SESSION = 'connection settings changed'

/** These decide which table a name means, or whether it may be read. `?` could be any setting. */
const ROLES = ['role', 'session_authorization']
const RESOLVES_NAMES = [...ROLES, 'search_path', '?']
const TEMPORARY = 'temporary table '

/** The changed sessions that any request's statement may now run in. */
const sharedOf = attached('changed sessions', () => new Set<Session>())

/** Whether Payload's own reads may get other rows than they would on a new connection. */
export function mayRedirectReads(runtime: Runtime): boolean {
  const shared = sharedOf(runtime)
  return shared.size > 0 && [...shared].some((session) => session.redirects)
}

/** The same for raw reads, whose values also depend on such settings as the time zone. */
export function mayAlterRawReads(runtime: Runtime): boolean {
  return sharedOf(runtime).size > 0
}

/** What statements have changed on one connection, or on some connection of a pool. */
export class Session {
  #changed = new Set<string>()
  #beforeTransaction: Set<string> | undefined
  #sharedIn: Runtime | undefined

  get isChanged(): boolean {
    return this.#changed.size > 0
  }

  get redirects(): boolean {
    return [...this.#changed].some(
      (one) => RESOLVES_NAMES.includes(one) || one.startsWith(TEMPORARY),
    )
  }

  /** Call before the statements are sent, since one that fails may follow one that worked. */
  apply(runtime: Runtime, changes: readonly SessionChange[]): void {
    for (const change of changes) {
      if (change.kind === 'set') this.#changed.add(change.setting)
      // Only a temporary table that hides another matters. No read of any other is followed.
      if (
        change.kind === 'temporary table' &&
        knownTables(runtime)?.catalogue.has(change.name) !== false
      ) {
        this.#changed.add(TEMPORARY + change.name)
      }
    }
  }

  /** Call once the statements have worked, on a connection that is known to be this one. */
  confirm(runtime: Runtime, changes: readonly SessionChange[]): void {
    for (const change of changes) {
      if (change.kind === 'drop table') this.#changed.delete(TEMPORARY + change.name)
      else if (change.kind === 'reset') this.#reset(change.setting)
      else this.apply(runtime, [change])
    }
    if (!this.isChanged) this.end()
  }

  begin(): void {
    this.#beforeTransaction ??= new Set(this.#changed)
  }

  /** A rollback undoes the settings of its transaction, and its resets too. */
  finish(ending: 'commit' | 'rollback'): void {
    if (ending === 'rollback') this.#changed = this.#beforeTransaction ?? this.#changed
    this.#beforeTransaction = undefined
  }

  /** From now on, anyone's statements may run in it. */
  share(runtime: Runtime): Promise<void> | undefined {
    if (!this.isChanged) return undefined
    const shared = sharedOf(runtime)
    const isFirst = shared.size === 0
    shared.add(this)
    this.#sharedIn = runtime
    logOnce(
      runtime,
      'warn',
      `A role, setting or temporary table was left on a connection that other requests use, so ${
        this.redirects ? 'nothing is cached' : 'nothing that reads by raw SQL is stored'
      } while it may last. Use SET LOCAL in a transaction, or undo it before releasing the client.`,
    )
    // A read that is waiting for a connection was judged before, and may get this one.
    return isFirst ? runtime.cache.clear() : undefined
  }

  /** The connection is closed, or is as it was at first. */
  end(): void {
    if (!this.#sharedIn) return
    sharedOf(this.#sharedIn).delete(this)
    // The catalogue may have been read on this connection, where names meant other tables.
    expireCatalogue(this.#sharedIn)
    this.#sharedIn = undefined
  }

  /** `DISCARD ALL` undoes everything, while `RESET ALL` leaves the role and the tables. */
  #reset(setting: string): void {
    for (const one of this.#changed) {
      const isOrdinary = !ROLES.includes(one) && one !== '?' && !one.startsWith(TEMPORARY)
      if (setting === '*' || setting === one || (setting === 'all' && isOrdinary)) {
        this.#changed.delete(one)
      }
    }
  }
}
