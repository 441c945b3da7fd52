import type { Tracker } from '@larder/core/integration'
import { attached } from '@larder/core/integration'
import type { Query } from '../../model/methods.ts'
import { clockReadings, timesIn } from '../../model/reads/present-time.ts'

/*
 * The result of a filter by the present time changes without any write, so a computation that makes
 * such a read is not stored. A date that the visitor sent is different: it is a part of the key.
 */

type Computation = Tracker<string>

const visitorsDatesOf = attached('fixed dates', () => ({
  unused: [] as number[],
  /** Where each of the others was used: the collection, the place in the query, and the date. */
  uses: new Set<string>(),
}))

/** Says that the dates in these filters are in the computation's key, however they are spelt. */
export function allowKeyedDates(computation: object | undefined, filters: unknown): void {
  if (computation) visitorsDatesOf(computation).unused = timesIn(filters, Date.now())
}

/** The same as `checkTimeFilters`, for the parameters and literals of a raw SQL statement. */
export function checkTimeValues(
  computation: Computation,
  values: unknown,
  enclosing?: object,
): void {
  // Nothing says how each value is compared, so each counts as the bound of a range.
  checkTimeFilters(computation, { where: { less_than: values } }, enclosing)
}

/** Keeps a computation from being stored if this read of it filters by the present time. */
export function checkTimeFilters(computation: Computation, args: Query, enclosing?: object): void {
  for (const [place, time] of clockReadings(args, Date.now()).entries()) {
    // Each of the visitor's dates has one use, since an access rule may get the same by the clock.
    // GraphQL repeats that use for each document that has the join.
    const { unused, uses } = visitorsDatesOf(enclosing ?? computation)
    const use = `${args.collection} ${place} ${time}`
    if (uses.has(use)) continue
    if (unused.includes(time)) {
      unused.splice(unused.indexOf(time), 1)
      uses.add(use)
    } else computation.markUncacheable('filtered by the present time')
  }
}
