import type { Effect } from '../../model/writes/effects.ts'

/** One of Payload's transactions. */
export interface Owner {
  readonly writes: { effects: readonly Effect[] }[]
}

/** A channel on which Payload can begin a transaction. */
export interface Lender {
  /** The transaction that was just begun is Payload's, and raw writes join its own under one hold. */
  lend(owner: Owner): void
  /** Payload is about to end it, and invalidates what it has been told of. */
  handOver(owner: Owner): void
}

/** The channel behind each stand-in that a transaction can be on. */
export const lenders = new WeakMap<object, Lender>()
