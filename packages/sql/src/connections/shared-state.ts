/** What statements have left on connections that any request's statement may now run on. */
export class SharedState {
  /** The sessions whose role, settings or temporary tables differ from a new connection's. */
  readonly changedSessions = new Set<{ readonly redirects: boolean }>()
  /** While this is above 0, any read may see uncommitted rows, so the host must cache nothing. */
  openTransactions = 0

  /** Whether a table's name may lead to other rows than it would on a new connection. */
  get mayRedirectReads(): boolean {
    const sessions = this.changedSessions
    return sessions.size > 0 && [...sessions].some((session) => session.redirects)
  }
}
