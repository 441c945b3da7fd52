import { expect, test } from 'vitest'
import { explain } from '../../packages/payload-plugin/src/console/explain.ts'
import { REASONS } from '../../packages/payload-plugin/src/reasons.ts'

test.each([
  ['status 404', 'status …'],
  ['read req.socket', 'read req.…'],
  ['an auth strategy: read every header', 'an auth strategy: …'],
])('"%s" is explained, and keeps its variable part', (reason, key) => {
  const [meaning, advice] = REASONS[key]
  expect(explain(REASONS, reason)).toStrictEqual({ meaning: `${meaning}: ${reason}`, advice })
})

test('a reason that is in no table stands for itself', () => {
  expect(explain(REASONS, 'new').meaning).toBe('new')
})
