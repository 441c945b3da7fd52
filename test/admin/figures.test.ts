import { memoryAdapter } from '@larder/adapter-memory'
import { createCache } from '@larder/core'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { keepFigures } from '../../packages/payload-plugin/src/runtime/figures/figures.ts'

const MINUTE = 60_000

beforeEach(() => void vi.useFakeTimers({ now: new Date('2030-01-01T12:00:00Z') }))
afterEach(() => void vi.useRealTimers())

function setUp() {
  const cache = createCache({ adapter: memoryAdapter(), ttl: 100_000 })
  const entities = ['collection', 'global'].map((type) => ({ type, slug: 'nav', segment: 'nav' }))
  const { report: figures } = keepFigures(cache, entities)
  return {
    cache,
    figures,
    read: (key = 'nav:find:a', options = {}) => cache.getOrSet(key, () => 1, options),
    busySteps: () => figures().timeline.filter(({ hits, misses }) => hits + misses > 0),
  }
}

test('a collection and a global with one slug are counted apart', async () => {
  const { figures, read } = setUp()
  for (const key of ['nav:find:a', 'nav:find:a', 'nav:findGlobal:']) await read(key)
  await read('nav:findGlobal', { skip: 'migration' })
  expect(figures().entities).toMatchObject([
    { type: 'collection', hits: 1, misses: 1, skips: 0 },
    { type: 'global', hits: 0, misses: 1, skips: 1 },
  ])
})

test('results that were not stored are counted by reason', async () => {
  const { figures, read } = setUp()
  await read('nav:find:a')
  await read('nav:find:b', { storeIf: () => false })
  expect(figures().reasons.notStored).toEqual({ declined: 1 })
})

test('computed results with ever new names take a bounded number of rows', async () => {
  const { cache, figures } = setUp()
  for (let i = 0; i < 500; i++) {
    for (const key of [`graphql:Op${i}:hash`, `${i}${'x'.repeat(900)}`])
      await cache.remember(key, () => 1)
  }
  const { computed } = figures()
  expect(JSON.stringify(computed).length).toBeLessThan(10_000)
  expect(computed.reduce((sum, { misses }) => sum + misses, 0)).toBe(1000)
})

test('the timeline puts reads in their steps, and needs no timer', async () => {
  const { read, busySteps } = setUp()
  await read()
  await read()
  vi.advanceTimersByTime(12_000)
  await read()
  expect(busySteps()).toEqual([
    { at: '2030-01-01T12:00:00.000Z', hits: 1, misses: 1, uncached: 0 },
    { at: '2030-01-01T12:00:10.000Z', hits: 1, misses: 0, uncached: 0 },
  ])
  expect(vi.getTimerCount()).toBe(0)
})

test('the timeline keeps every read for an hour, in longer and longer steps', async () => {
  const { figures, read } = setUp()
  const steps = new Set()
  for (let reads = 1; reads <= 720; reads++) {
    await read()
    const { timeline } = figures()
    expect(timeline.reduce((sum, { hits, misses }) => sum + hits + misses, 0)).toBe(reads)
    steps.add(Date.parse(timeline[1].at) - Date.parse(timeline[0].at))
    vi.advanceTimersByTime(5000)
  }
  expect([...steps]).toEqual([5000, 15_000, 30_000, MINUTE])
})

test('the timeline moves on without reads, and the totals stay', async () => {
  const { figures, read, busySteps } = setUp()
  await read()
  vi.advanceTimersByTime(60 * MINUTE)
  expect(busySteps()).toEqual([])
  expect(figures().timeline).toHaveLength(60)
  expect(figures().entities[0].misses).toBe(1)
})

test('the timeline survives a clock that is set back', async () => {
  const { read, busySteps } = setUp()
  await read()
  vi.setSystemTime(Date.now() - MINUTE)
  await read()
  expect(busySteps()).toEqual([{ at: '2030-01-01T11:59:00.000Z', hits: 1, misses: 0, uncached: 0 }])
})
