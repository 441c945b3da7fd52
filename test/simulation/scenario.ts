import type { CacheOptions } from '@larder/core'
import type { Random } from './random.ts'

export const DEADLINE_MS = 20
export const OUTAGE_MS = 4 * DEADLINE_MS
export const HOLD_MS = 50
export const MAX_STALE_MS = 24

/** How long `verify` waits before it believes a difference. */
export const GRACE_MS = 40

/** A late or repeated message arrives within this. */
export const LATEST_MS = 3 * DEADLINE_MS

/** These befall one node while the store is fine, and must cost the others nothing. */
const MILD = ['stall', 'disconnection', 'burst', 'freeze'] as const
const GRAVE = [
  'outage',
  'cut-off',
  'refusal',
  'rollback',
  'eviction',
  'flush',
  'full',
  'crash',
] as const
export type Mishap = (typeof MILD | typeof GRAVE)[number]

/** Time for requests to go on after trouble that outlasts a writer's patience. */
const LONG_TROUBLE_MS = 3 * OUTAGE_MS

export type Scenario = ReturnType<typeof drawScenario>

/**
 * Each history has only some kinds of fault. With all of them at once the cache would hardly ever
 * hit, and one fault's reset would hide another's stale entry.
 */
export function drawScenario(random: Random) {
  const sometimes = (rate: number) => (random.chance(0.25) ? rate : 0)
  const mild = random.chance(0.25)
  const unlessMild = (rate: number) => (mild ? 0 : sometimes(rate))
  const mishaps: Mishap[] = [
    ...MILD.filter(() => random.chance(mild ? 0.5 : 0.1)),
    ...GRAVE.filter(() => !mild && random.chance(0.22)),
  ]
  const cuts = mishaps.some((name) => ['outage', 'cut-off', 'refusal'].includes(name))
  const longestCutMs = cuts && random.chance(0.4) ? LONG_TROUBLE_MS : 0
  return {
    /** Nothing happens that would excuse an outage, a lost invalidation or a new root stamp. */
    mild,
    mishaps,
    longestCutMs,
    consistency: random.pick(['atomic', 'atomic', 'per-key'] as const),
    /** How long the clients work and the faults go on. */
    stormMs: random.pick([50, 70, 90, 160]) + longestCutMs,
    nodes: random.pick([2, 2, 3]),
    versions: random.pick([[undefined], [undefined], ['a'], ['a', 'b'], ['a', 'b', 'c']]),
    /** A few queries, asked often, race more than many would. */
    queries: random.pick([1, 1, 2, 3]),
    pauseMs: random.pick([15, 25, 40]),
    writeRate: random.pick([0.15, 0.25, 0.35]),
    /** The share of reads that go through `remember`. */
    rememberRate: sometimes(0.6),
    waitUntil: random.chance(0.3),
    /** Whether the adapter has `readAndClaim`, and whether it tells the engine of its connection. */
    claimsOnRead: random.chance(0.5),
    connected: random.chance(0.5),
    /** The share of nodes that have a local tier. */
    tiers: sometimes(0.7),
    skewMs: sometimes(300_000),
    options: {
      deadlineMs: DEADLINE_MS,
      holdMs: HOLD_MS,
      patienceMs: random.pick([15, 80]),
      grain: random.chance(0.2) ? 'collection' : 'key',
      lock: random.chance(0.2),
      ttl: random.chance(0.25) ? 0.03 : 600,
      staleWhileRevalidate: sometimes(600),
      staleIfError: sometimes(600),
      verify: random.chance(0.15) ? 1 : 0,
    } satisfies Omit<CacheOptions, 'adapter'>,
    rates: {
      drop: unlessMild(0.03),
      late: unlessMild(0.03),
      repeat: sometimes(0.1),
      slowLoad: random.pick([0, 0.4]),
      failedLoad: sometimes(0.2),
      slowCommit: sometimes(0.3),
      bulkWrite: sometimes(0.4),
      abandonedHold: sometimes(0.2),
      crashAfterCommit: unlessMild(0.5),
    },
  }
}
