/*
 * A writer waits longer than a reader takes to call trouble an outage. So writers sit out short
 * trouble, which then needs no invalidation, and readers notice trouble in which a writer may have
 * given up. Servers rely on each other for this, which is why neither time is an option.
 */

/** Trouble is an outage once probes have failed for this long. */
export const OUTAGE_MS = 1000

/** What one write may spend in all on a store in trouble. */
export const WRITE_BUDGET_MS = 2 * OUTAGE_MS

/** Both are counted in ticks this long, so that only the process's running time counts. */
export const TICK_MS = OUTAGE_MS / 20

export function tick(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, TICK_MS))
}

/** The time that one write has left to wait, shared by its hold and its release. */
export interface Budget {
  leftMs: number
}

export function newBudget(): Budget {
  return { leftMs: WRITE_BUDGET_MS }
}

/** Probes begin only after a deadline. However long that is, a writer has to outwait them. */
export function costOfSilence(deadlineMs: number): number {
  return Math.min(deadlineMs, WRITE_BUDGET_MS - OUTAGE_MS - 5 * TICK_MS)
}
