import { memoryAdapter } from '@larder/adapter-memory'
import { createCache } from '@larder/core'
import { integrate, PurgeTags } from '@larder/core/integration'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const key = fc.tuple(fc.constantFrom(...'abcdef'), fc.nat(9)).map((parts) => parts.join(':'))

test("a write's tags meet those of every result that it changes, at any limit", async () => {
  const tags = new PurgeTags('secret')
  const cache = integrate(createCache({ adapter: memoryAdapter() }))
  const reads = fc.array(key, { minLength: 1, maxLength: 30 })
  const property = fc.asyncProperty(reads, fc.integer({ min: 2, max: 40 }), async (keys, limit) => {
    const { dependencies } = await cache.track(() =>
      Promise.all(keys.map((one) => cache.getOrSet(one, () => 1, { tags: ['shop'] }))),
    )
    const page = tags.ofRead(dependencies, limit)
    const meets = (...write) =>
      tags.ofWrite(cache.changedBy(...write)).some((tag) => page.includes(tag))
    expect(page.length).toBeLessThanOrEqual(limit)
    for (const one of keys) expect([meets([one]), meets([`${one[0]}:*`])]).toEqual([true, true])
    expect([meets(['*']), meets([], ['shop'])]).toEqual([true, true])
    if (limit >= dependencies.length) expect(meets(['a:other', 'z:*'], ['blog'])).toBe(false)
  })
  await fc.assert(property, { seed: 1 })
})

test('a tag is short, and cannot be guessed without the secret', () => {
  const [one, other] = ['a', 'b'].map((secret) => new PurgeTags(secret).ofRead(['users:#email=x']))
  expect(one.join(' ')).toMatch(/^[\da-f]{12} [\da-f]{12}$/)
  expect(one.filter((tag) => other.includes(tag))).toEqual([])
})
