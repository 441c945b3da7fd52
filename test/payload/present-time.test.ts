import { expect, test } from 'vitest'
import { clockReadings } from '../../packages/payload-plugin/src/model/reads/present-time.ts'

const NOW = Date.parse('2030-06-15T12:00:02.345Z')
const DAY = 86_400_000
const readingsOf = (value, operator = 'less_than') =>
  clockReadings({ where: { and: [{ or: [{ date: { [operator]: value } }] }] } }, NOW)

test.for([
  ['now', new Date(NOW)],
  ['now in seconds', Math.floor(NOW / 1000)],
  ['now as a number in text', `${NOW}`],
  ['now in the form of HTTP', new Date(NOW).toUTCString()],
  ['today', '2030-06-15'],
  ['the end of today in Samoa', '2030-06-15T23:59:59-11:00'],
  ['a year ago, read a moment before', new Date(NOW - 365 * DAY - 40).toISOString()],
  ['in a week', new Date(NOW + 7 * DAY - 3000).toISOString()],
])('%s is taken for the clock', ([, value]) => expect(readingsOf(value)).toHaveLength(1))

test.for([
  ['last week at noon', '2030-06-08T12:00:00Z'],
  ['the first of the month', '2030-06-01'],
  ["an old post's date", '2029-03-04T09:41:27.118Z'],
  ['a price', 2345],
  ['a year', '2030'],
  ['a title', 'Summer'],
  ['an invalid date', new Date(Number.NaN)],
  ['null', null],
])('%s is not', ([, value]) => expect(readingsOf(value)).toStrictEqual([]))

test('outside a range, only what is plainly a date counts', () => {
  expect(readingsOf(['2030-06-15'], 'in')).toStrictEqual([Date.parse('2030-06-15')])
  expect(readingsOf(NOW, 'equals')).toStrictEqual([])
  expect(readingsOf('Party on 15 June 2030', 'like')).toStrictEqual([])
})
