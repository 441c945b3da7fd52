import { memoryAdapter } from '@larder/adapter-memory'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { holdsSecrets, mergeSecrets } from '../../packages/core/src/value/secrets.ts'
import { gate } from '../support/gate.ts'
import { numbered, site } from './site.ts'

/** A cache in memory that calls `onClaim` with the names of each claim, before it is made. */
function watched(onClaim: (names: readonly string[]) => unknown) {
  const inner = memoryAdapter()
  return site({
    adapter: {
      ...inner,
      open(context) {
        const store = inner.open(context)
        const claim = async (names, ...rest) => {
          await onClaim(names)
          return store.claim(names, ...rest)
        }
        return { ...store, claim }
      },
    },
  })
}

/** Adds up some rows, each read by itself. */
function summing({ cache, events }, count: number) {
  const rows = new Map<string, number>()
  async function sum() {
    let total = 0
    for (const key of numbered(count, (i) => `posts:${i}`)) {
      total += await cache.getOrSet(key, () => rows.get(key) ?? 0)
    }
    return total
  }
  return {
    sum,
    remember: () => cache.remember('sum', sum),
    write(key: string) {
      rows.set(key, 1)
      return cache.invalidate(key)
    },
    outcomes: () => events.load.filter((one) => one.derived).map((one) => one.outcome),
  }
}

test('a result of 10,000 reads is stored without asking for all their stamps at once', async () => {
  let longest = 0
  const { remember, write, outcomes } = summing(
    watched(({ length }) => {
      longest = Math.max(longest, length)
    }),
    10_000,
  )
  expect([await remember(), await remember()]).toEqual([0, 0])
  expect(outcomes()).toEqual(['stored'])
  expect(longest).toBeLessThanOrEqual(1000)
  await write('posts:9999')
  expect(await remember()).toBe(1)
})

test.for(['posts:0', 'posts:2499'])(
  'a write to %s is not lost while the stamps are being checked',
  async (key) => {
    const pause = gate()
    const isSecondBatch = (names) => names.length > 100 && names.includes('posts:1500')
    const { remember, write } = summing(
      watched((names) => isSecondBatch(names) && pause.pass()),
      2500,
    )
    const first = remember()
    await pause.reached
    await write(key)
    pause.open()
    await first
    expect(await remember()).toBe(1)
  },
)

test('a computation whose stamps do not fit in the store says that it is too large', async () => {
  const small = site({ adapter: memoryAdapter({ maxBytes: 2_000_000 }) })
  const { remember, outcomes } = summing(small, 3000)
  expect(await remember()).toBe(0)
  expect(outcomes()).toEqual(['too many dependencies'])
})

test('a large computation that a write overtakes still says that', async () => {
  const one = site({ adapter: memoryAdapter() })
  const { sum, write, outcomes } = summing(one, 3000)
  const pause = gate()
  const first = one.cache.remember('sum', () => sum().finally(() => pause.pass()))
  await pause.reached
  await write('posts:7')
  pause.open()
  await first
  expect(outcomes()).toEqual(['overtaken by a write'])
})

test('a secret is found wherever a search for each by itself finds it', () => {
  // The first two letters are the same in their low seven bits.
  const text = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'á', 'b', '😀'), maxLength })
  fc.assert(
    fc.property(fc.array(text(7), { maxLength: 4 }), text(40), (texts, value) => {
      const expected = texts.some((one) => one !== '' && value.includes(one))
      expect(holdsSecrets([value], { names: [], texts })).toBe(expected)
    }),
    { numRuns: 3000 },
  )
})

test("gathering secrets keeps them all, and leaves each read's own as they were", () => {
  const reads = numbered(3, (i) => `secret ${i}`).map((text) => ({ names: [], texts: [text] }))
  const inner = mergeSecrets(mergeSecrets(undefined, reads[0]), reads[1])
  const outer = mergeSecrets(mergeSecrets(undefined, inner), reads[2])
  expect([...outer.texts]).toEqual(['secret 0', 'secret 1', 'secret 2'])
  expect([...inner.texts]).toEqual(['secret 0', 'secret 1'])
  expect(reads[0].texts).toEqual(['secret 0'])
})
