import type { TableEffect } from '../host.ts'

/** One call to the driver. */
export interface DriverCall<Result> {
  /** Its SQL. A text that is no string, as for a statement known only by name, may be anything. */
  readonly texts: readonly unknown[]
  /** Its parameters. */
  readonly values?: unknown
  /** The call leaves no transaction open, whatever its text says. */
  readonly selfContained?: boolean
  submit(): Promise<Result>
}

/** A way to the database. It submits each call once, with whatever the cache needs around it. */
export interface Channel {
  send<Result>(call: DriverCall<Result>): Promise<Result>
}

/** A transaction that the host began, and whose writes it holds and invalidates itself. */
export interface HostTransaction {
  readonly writes: { effects: readonly TableEffect[] }[]
}

/** A channel on which the host can begin a transaction of its own. */
export interface Joinable {
  /** Says that the transaction just begun is the host's, so the channel adds its writes to it. */
  join(transaction: HostTransaction): void
  /** Says that the host is about to end the transaction, and will invalidate its writes. */
  handOver(transaction: HostTransaction): void
}

/** The channel behind each stand-in that a transaction can run on. */
export const joinables = new WeakMap<object, Joinable>()

/**
 * Gives the channel behind a stand-in, so that its writes can share the hold of a host's transaction.
 *
 * @example
 * await client.query('BEGIN')
 * joinableOf(client)?.join({ writes })
 */
export function joinableOf(client: object): Joinable | undefined {
  return joinables.get(client)
}

export function addAll(effects: Set<TableEffect>, more: Iterable<TableEffect>): void {
  for (const effect of more) effects.add(effect)
}
