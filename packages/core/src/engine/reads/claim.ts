import type { StampState } from '../../store/contract.ts'
import { HELD, isStamp } from '../../store/stamp.ts'
import { ANY_WRITE, firstSegment, GLOBAL_EPOCH } from '../dependencies.ts'
import type { Engine } from '../engine.ts'
import type { LoadOutcome, SkipReason } from '../events.ts'
import { newToken } from '../token.ts'
import type { Stamps } from '../tracker.ts'
import { addKeys, lifetimeOf, MAX_DEPENDENCIES, type Request } from './request.ts'

/** The stamps as they were before a loader ran. */
export interface Claim {
  readonly stamps: Stamps
  /** They vouch for the dependencies that the value turns out to have. */
  readonly guards: Stamps
  /** Others that the lookup claimed, because the last value depended on them. */
  readonly early?: ReadonlyMap<string, StampState> | undefined
}

/** What a lookup learnt of the stamps. */
export interface Sighting {
  /** Those of the request's dependencies, as read. */
  readonly seen: readonly StampState[]
  /** Set if the lookup claimed them too. */
  readonly claimed: ReadonlyMap<string, StampState> | undefined
}

/** What a lookup has to claim, beyond what it asks for, so that a load can begin at once. */
export function claimTerms(engine: Engine, request: Request, asked: readonly string[]) {
  const spare = engine.dependencies.guardsOf(request.dependsOnResult?.within ?? [])
  if (engine.version.shared) spare.push(ANY_WRITE)
  return { ttl: stampTtlOf(request), spare: [...new Set(spare)].filter((n) => !asked.includes(n)) }
}

/** Takes the stamps that a load is about to run under, creating those that are missing. */
export async function claimBeforeLoad(
  engine: Engine,
  request: Request,
  sighting?: Sighting,
): Promise<Claim | SkipReason> {
  const { dependencies, dependsOnResult } = request
  const guards = engine.dependencies.guardsOf(dependsOnResult?.within ?? [])
  const early = sighting?.claimed
  const claimWithGuards = async (names: readonly string[]) => {
    // Writes that overlap keep a guard held for good. The early stamps may be all that is needed.
    const usable = guards.some((guard) => early?.get(guard) === HELD) ? [] : guards
    const needed = [...new Set([...names, ...usable])]
    const all = early
      ? toStamps(
          needed,
          needed.map((name) => early.get(name)),
        )
      : await claimStamps(engine, request, needed, sighting?.seen)
    if (typeof all === 'string') return all
    return { stamps: pick(all, names), guards: pick(all, usable), early }
  }
  const first = await claimWithGuards(dependencies)
  if (typeof first === 'string') return first
  if (!engine.version.isForeign(first.stamps.get(GLOBAL_EPOCH) as string)) return first
  // All of them again, in case the store has gone back in time since the first answer.
  return claimWithGuards([...dependencies, ANY_WRITE])
}

/**
 * Adds the stamps of keys that only the result showed. Read after the load, they could be newer
 * than the value; the guards, unchanged from before the load until after them, prove otherwise.
 */
export async function claimAfterLoad(
  engine: Engine,
  request: Request,
  { stamps, guards, early }: Claim,
  keys: readonly string[],
): Promise<Stamps | LoadOutcome> {
  const guardsFor = (list: readonly string[]) => {
    const needed = engine.dependencies.guardsOf([...new Set(list.map(firstSegment))])
    return needed.length > 0 && needed.every((guard) => guards.has(guard)) ? needed : undefined
  }
  const names = [...stamps.keys()]
  addKeys(engine, names, keys)
  if (names.length > MAX_DEPENDENCIES) {
    // The guards can stand in for the keys: they change whenever any of those does.
    const wide = guardsFor(keys)
    return wide ? new Map([...stamps, ...pick(guards, wide)]) : 'too many dependencies'
  }
  const known = new Map([...guards, ...stamps])
  for (const [name, state] of early ?? []) if (isStamp(state)) known.set(name, state)
  const unknown = names.filter((name) => !known.has(name))
  if (unknown.length === 0) return pick(known, names)

  const needed = guardsFor(unknown)
  // So that the next load claims them before it begins, if this one cannot vouch for them.
  if (early) engine.hints?.set(request.slot, names.slice(request.dependencies.length))
  if (!needed) {
    return [...(early?.values() ?? [])].includes(HELD)
      ? 'overtaken by a write'
      : 'unguarded dependency'
  }
  const perKey = engine.settings.adapter.consistency === 'per-key'
  for (const step of perKey ? [unknown, needed] : [[...new Set([...unknown, ...needed])]]) {
    const present = await claimStamps(engine, request, step)
    if (present === 'write in progress') return 'overtaken by a write'
    if (typeof present === 'string') return present
    for (const [name, stamp] of present) known.set(name, stamp)
  }
  if (needed.some((guard) => known.get(guard) !== guards.get(guard))) return 'overtaken by a write'
  return pick(known, names)
}

/** Equal for two claims only if no invalidation that concerns them came in between. */
export function signatureOf({ stamps, guards }: Claim, { dependsOnResult }: Request): string {
  // Without guards, nothing would show a write to the keys in the result.
  if (guards.size === 0 && dependsOnResult?.within.length) return newToken()
  return [...stamps.values(), ...guards.values()].join()
}

export async function claimStamps(
  { link }: Engine,
  request: Request,
  names: readonly string[],
  seen?: readonly StampState[],
): Promise<Stamps | 'store unavailable' | 'write in progress' | 'store full'> {
  const states = await link.ask('claim', (store) => store.claim(names, stampTtlOf(request), seen))
  return states ? toStamps(names, states) : 'store unavailable'
}

/** Stamps have to outlast the load as well as the entry. */
function stampTtlOf(request: Request): number {
  return 2 * lifetimeOf(request) + 1000
}

function toStamps(
  names: readonly string[],
  states: readonly StampState[],
): Stamps | 'write in progress' | 'store full' {
  if (states.includes(HELD)) return 'write in progress'
  if (!names.every((_, i) => isStamp(states[i]))) return 'store full'
  return new Map(names.map((name, i) => [name, states[i] as string]))
}

function pick(stamps: Stamps, names: readonly string[]): Map<string, string> {
  return new Map(names.map((name) => [name, stamps.get(name) as string]))
}
