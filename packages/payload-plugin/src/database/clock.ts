import type { HostedCache } from '@larder/core/internal'
import type { Query } from '../model/methods.ts'
import { clockReadings } from '../model/present-time.ts'
import { attached } from './attached.ts'

type Computation = NonNullable<ReturnType<HostedCache['computation']>>

const fixedOf = attached('fixed dates', () => ({ text: '' }))

/** Says that a computation's key holds this text, so that a date in it is not the clock's. */
export function fixDates(computation: object | undefined, text: string): void {
  if (computation) fixedOf(computation).text = text
}

/** The same as `spoilIfTimely`, for the parameters and literals of a raw SQL statement. */
export function spoilIfTimelyValues(
  computation: Computation,
  values: unknown,
  enclosing?: object,
): void {
  // Nothing says how each value is compared, so each counts as the bound of a range.
  spoilIfTimely(computation, { where: { less_than: values } }, enclosing)
}

/** No write tells when the result of a filter by the present time ends. */
export function spoilIfTimely(computation: Computation, args: Query, enclosing?: object): void {
  const readings = clockReadings(args, Date.now())
  if (readings.length === 0) return
  let { text } = fixedOf(enclosing ?? computation)
  const areFixed = readings.every((reading) => {
    const isInKey = text.includes(reading)
    // Each excuses one: an access rule may have come to the same date by the clock.
    text = text.replace(reading, ' ')
    return isInKey
  })
  if (!areFixed) computation.spoil('filtered by the present time')
}
