import type { NotStoredReason, SkipReason } from '../../reasons.ts'
import type { StampState } from '../../store/contract.ts'
import { HELD, isStamp } from '../../store/stamp.ts'
import { ANY_WRITE, firstSegment, GLOBAL_EPOCH, inOrder } from '../dependencies.ts'
import type { Engine } from '../engine.ts'
import { newToken } from '../token.ts'
import type { Stamps } from '../tracker.ts'
import { addKeys, lifetimeOf, MAX_DEPENDENCIES, type ReadRequest } from './request.ts'

/** The stamps as they were before a loader ran. */
export interface Claim {
  readonly stamps: Stamps
  /** The collection epochs. While they are unchanged, so is any key that the result may show. */
  readonly epochs: Stamps
  /** All that the lookup claimed, which includes what the previous value depended on. */
  readonly early?: ReadonlyMap<string, StampState> | undefined
}

/** The stamps that a lookup brought back. */
export interface ObservedStamps {
  /** The stamps of the request's dependencies. */
  readonly seen: readonly StampState[]
  /** Set if the lookup also claimed stamps, so that a load needs no further round trip. */
  readonly claimed: ReadonlyMap<string, StampState> | undefined
}

/** Says what a lookup has to claim beyond `asked`, so that a load can begin at once. */
export function claimTerms(engine: Engine, request: ReadRequest, asked: readonly string[]) {
  const spare = engine.dependencies.collectionEpochsOf(request.dependsOnResult?.within ?? [])
  if (engine.version.shared) spare.push(ANY_WRITE)
  return { ttl: stampTtlOf(request), spare: [...new Set(spare)].filter((n) => !asked.includes(n)) }
}

/** Takes the stamps that a load is about to run under, creating those that are missing. */
export async function claimBeforeLoad(
  engine: Engine,
  request: ReadRequest,
  observed?: ObservedStamps,
): Promise<Claim | SkipReason> {
  const { dependencies, dependsOnResult } = request
  const epochs = engine.dependencies.collectionEpochsOf(dependsOnResult?.within ?? [])
  const early = observed?.claimed
  const claimWithEpochs = async (names: readonly string[]) => {
    // Overlapping writes can keep an epoch held for ever, and the early stamps may be enough.
    const usable = epochs.some((epoch) => early?.get(epoch) === HELD) ? [] : epochs
    const needed = [...new Set([...names, ...usable])]
    const all = early
      ? toStamps(needed, early)
      : await claimStamps(engine, request, needed, observed?.seen)
    if (typeof all === 'string') return all
    return { stamps: pick(all, names), epochs: pick(all, usable), early }
  }
  const first = await claimWithEpochs(dependencies)
  if (typeof first === 'string') return first
  if (!engine.version.isForeign(first.stamps.get(GLOBAL_EPOCH) as string)) return first
  // All are claimed again, in case the store has gone back in time since the first answer.
  return claimWithEpochs([...dependencies, ANY_WRITE])
}

/**
 * Adds the stamps of keys that only the result showed. They are read after the load, so they could
 * be newer than the value. If their collection epochs are still those from before it, they are not.
 */
export async function claimAfterLoad(
  engine: Engine,
  request: ReadRequest,
  { stamps, epochs, early }: Claim,
  keys: readonly string[],
): Promise<Stamps | NotStoredReason> {
  const epochsFor = (list: readonly string[]) => {
    const needed = engine.dependencies.collectionEpochsOf([...new Set(list.map(firstSegment))])
    return needed.length > 0 && needed.every((epoch) => epochs.has(epoch)) ? needed : undefined
  }
  const names = [...stamps.keys()]
  addKeys(engine, names, keys)
  if (names.length > MAX_DEPENDENCIES) {
    // The collection epochs can replace the keys, since they change whenever any of those does.
    const wide = epochsFor(keys)
    return wide ? new Map([...stamps, ...pick(epochs, wide)]) : 'too many dependencies'
  }
  const known = new Map([...epochs, ...stamps])
  for (const [name, state] of early ?? []) if (isStamp(state)) known.set(name, state)
  const unknown = names.filter((name) => !known.has(name))
  if (unknown.length === 0) return pick(known, names)

  const needed = epochsFor(unknown)
  // If this load cannot be stored, the hint lets the next one claim these stamps before it begins.
  if (early) engine.hints?.set(request.slot, names.slice(request.dependencies.length))
  if (!needed) {
    return [...(early?.values() ?? [])].includes(HELD)
      ? 'overtaken by a write'
      : 'unguarded dependency'
  }
  for (const step of inOrder(engine.settings.adapter, unknown, needed)) {
    const present = await claimLate(engine, request, step)
    if (typeof present === 'string') return present
    for (const [name, stamp] of present) known.set(name, stamp)
  }
  if (needed.some((epoch) => known.get(epoch) !== epochs.get(epoch))) return 'overtaken by a write'
  return pick(known, names)
}

/** Gives text that two claims share only if no invalidation of either came between them. */
export function signatureOf({ stamps, epochs }: Claim, { dependsOnResult }: ReadRequest): string {
  // Without collection epochs, nothing would show a write to the keys in the result.
  if (epochs.size === 0 && dependsOnResult?.within.length) return newToken()
  return [...stamps.values(), ...epochs.values()].join()
}

/** Claims stamps after a load, when a hold on one of them means that a write has overtaken it. */
export async function claimLate(engine: Engine, request: ReadRequest, names: readonly string[]) {
  const stamps = await claimStamps(engine, request, names)
  return stamps === 'write in progress' ? 'overtaken by a write' : stamps
}

async function claimStamps(
  { link }: Engine,
  request: ReadRequest,
  names: readonly string[],
  seen?: readonly StampState[],
): Promise<Stamps | 'store unavailable' | 'write in progress' | 'store full'> {
  const states = await link.ask('claim', (store) => store.claim(names, stampTtlOf(request), seen))
  return states ? toStamps(names, byName(names, states)) : 'store unavailable'
}

/** Stamps have to outlast the load as well as the entry. */
function stampTtlOf(request: ReadRequest): number {
  return 2 * lifetimeOf(request) + 1000
}

export function byName<State>(names: readonly string[], states: readonly State[]) {
  return new Map(names.map((name, i) => [name, states[i] as State]))
}

function toStamps(names: readonly string[], states: ReadonlyMap<string, StampState>) {
  if (names.some((name) => states.get(name) === HELD)) return 'write in progress'
  return names.every((name) => isStamp(states.get(name))) ? pick(states, names) : 'store full'
}

function pick(stamps: ReadonlyMap<string, StampState>, names: readonly string[]): Stamps {
  return new Map(names.map((name) => [name, stamps.get(name) as string]))
}
