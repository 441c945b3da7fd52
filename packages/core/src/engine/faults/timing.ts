/*
 * A writer keeps trying for longer than any server takes to declare an outage. So no invalidation
 * is lost in short trouble, and trouble in which a writer may have given up is an outage for all,
 * which ends by replacing the global epoch. Servers rely on each other for this, so neither time is
 * an option.
 */

/** Trouble is an outage once probes have failed for this long. */
export const OUTAGE_MS = 1000

/** How long one write may wait, in all, for a store in trouble. */
export const WRITE_BUDGET_MS = 2 * OUTAGE_MS

/** Both times are counted in ticks this long, so that a frozen process does not use them up. */
export const TICK_MS = OUTAGE_MS / 20

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}

/** The time that one write has left to wait, shared by its hold and its release. */
export interface Budget {
  leftMs: number
}

export function newBudget(): Budget {
  return { leftMs: WRITE_BUDGET_MS }
}

/**
 * Says how much of its budget a write loses to a missed deadline. Probes begin only after that
 * deadline, so the budget must keep enough to outlast them, however long the deadline is.
 */
export function costOfSilence(deadlineMs: number): number {
  return Math.min(deadlineMs, WRITE_BUDGET_MS - OUTAGE_MS - 5 * TICK_MS)
}
