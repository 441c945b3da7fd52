import type { WatchedDatabase } from '../database.ts'
import type { SessionChange } from '../statements/session-changes.ts'

/** These decide which table a name means, or whether it may be read. `?` could be any setting. */
const ROLES = ['role', 'session_authorization']
const RESOLVES_NAMES = [...ROLES, 'search_path', '?']
const TEMPORARY = 'temporary table '

/** What statements have changed on one connection, or on some connection of a pool. */
export class SqlSession {
  #changed = new Set<string>()
  #beforeTransaction: Set<string> | undefined
  #sharedIn: WatchedDatabase | undefined

  get isChanged(): boolean {
    return this.#changed.size > 0
  }

  get redirects(): boolean {
    return [...this.#changed].some(
      (one) => RESOLVES_NAMES.includes(one) || one.startsWith(TEMPORARY),
    )
  }

  /** Call before the statements are sent, since one that fails may follow one that worked. */
  apply(database: WatchedDatabase, changes: readonly SessionChange[]): void {
    const catalogue = database.catalogue.known?.catalogue
    for (const change of changes) {
      if (change.kind === 'set') this.#changed.add(change.setting)
      // A temporary table matters only if it hides a real one, since no other read of it is followed.
      if (change.kind === 'temporary table' && catalogue?.has(change.name) !== false) {
        this.#changed.add(TEMPORARY + change.name)
      }
    }
  }

  /** Call once the statements have worked, on a connection that is known to be this one. */
  confirm(database: WatchedDatabase, changes: readonly SessionChange[]): void {
    for (const change of changes) {
      if (change.kind === 'drop table') this.#changed.delete(TEMPORARY + change.name)
      else if (change.kind === 'reset') this.#reset(change.setting)
      else this.apply(database, [change])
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

  /** Call it when anyone's statements may run in this session from now on. */
  share(database: WatchedDatabase): Promise<void> | undefined {
    if (!this.isChanged) return undefined
    const shared = database.shared.changedSessions
    const isFirst = shared.size === 0
    shared.add(this)
    this.#sharedIn = database
    database.logOnce(
      'warn',
      `A role, setting or temporary table was left on a connection that other requests use, so ${
        this.redirects ? 'nothing is cached' : 'nothing that reads by raw SQL is stored'
      } while it may last. Use SET LOCAL in a transaction, or undo it before releasing the client.`,
    )
    // A read that is waiting for a connection was judged before, and may get this one.
    return isFirst ? database.host.cache.clear() : undefined
  }

  /** Call it when the connection is closed, or is back to its first settings. */
  end(): void {
    if (!this.#sharedIn) return
    this.#sharedIn.shared.changedSessions.delete(this)
    // The catalogue may have been read on this connection, where names meant other tables.
    this.#sharedIn.catalogue.expire()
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
