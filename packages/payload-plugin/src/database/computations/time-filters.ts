import { attached, type Tracker } from '@larder/core/integration'
import type { Query } from '../../model/methods.ts'
import { clockReadings, timesIn } from '../../model/reads/present-time.ts'
import type { Reason } from '../../reasons.ts'

/*
 * A filter such as `publishedAt < now` matches other documents as time passes, with no write to
 * invalidate anything. A query is safe, because the date is in its key. A computation that reads
 * the clock inside itself is not, so it is marked uncacheable if a read in it has such a date.
 *
 * A date that came with the request, as in a REST `where`, is in the computation's key, and is
 * allowed however close to now it is.
 */

const keyedDatesOf = attached('fixed dates', () => ({
  unused: [] as number[],
  /** The keyed dates that reads have used, each with its collection and its place in the query. */
  uses: new Set<string>(),
}))

/** Declares that the dates in these filters are in the computation's key. */
export function allowKeyedDates(computation: object | undefined, filters: unknown): void {
  if (computation) keyedDatesOf(computation).unused = timesIn(filters, Date.now())
}

/** Is `checkTimeFilters` for the parameters and literals of a raw SQL statement. */
export function checkTimeValues(
  computation: Tracker<Reason>,
  values: unknown,
  enclosing?: object,
): void {
  // Nothing says how each value is compared, so each counts as the bound of a range.
  checkTimeFilters(computation, { where: { less_than: values } }, enclosing)
}

/** Keeps a computation from being stored if this read of it filters by the present time. */
export function checkTimeFilters(
  computation: Tracker<Reason>,
  args: Query,
  enclosing?: object,
): void {
  for (const [place, time] of clockReadings(args, Date.now()).entries()) {
    // A keyed date is allowed in one place only, since an access rule may get the same date from
    // the clock. That place may repeat, as GraphQL reads a join once for each document.
    const { unused, uses } = keyedDatesOf(enclosing ?? computation)
    const use = `${args.collection} ${place} ${time}`
    if (uses.has(use)) continue
    if (unused.includes(time)) {
      unused.splice(unused.indexOf(time), 1)
      uses.add(use)
    } else computation.markUncacheable('filtered by the present time')
  }
}
