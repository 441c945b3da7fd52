import { isPromise } from '../../is-promise.ts'
import type { MissReason, SkipReason } from '../../reasons.ts'
import type { Awaitable, Entry, Finding, Reading, StampState } from '../../store/contract.ts'
import { HELD } from '../../store/stamp.ts'
import { copy } from '../../value/copy.ts'
import type { Secrets } from '../../value/secrets.ts'
import { GLOBAL_EPOCH } from '../dependencies.ts'
import type { Engine } from '../engine.ts'
import { byName, claimTerms, type ObservedStamps } from './claim.ts'
import type { L1Entry } from './l1.ts'
import { lifetimeOf, namesOf, type ReadRequest } from './request.ts'

/** An entry whose stamps are all current. The caller owns its value. */
export interface CurrentEntry {
  entry: Entry
  secrets: Secrets | undefined
}

export type LookupResult =
  | ({ status: 'fresh' } & CurrentEntry)
  /** Past its TTL by `overdue` milliseconds, and not invalidated. */
  | ({ status: 'stale'; overdue: number; observed: ObservedStamps } & CurrentEntry)
  | { status: 'miss'; reason: MissReason; observed: ObservedStamps }
  | { status: 'skip'; reason: SkipReason }

type EntryState = 'current' | 'absent' | 'invalidated' | 'write in progress' | 'store unavailable'

/** What one lookup has asked of the store. */
interface SentLookup {
  readonly request: ReadRequest
  readonly inL1: L1Entry | undefined
  /** The request's dependencies, then those that its entry is expected to have. */
  readonly asked: readonly string[]
  /** Set if the store answered through `readAndClaim`, whose entries the caller may not own. */
  mustCopy: boolean
  /** What was claimed beyond `asked`, if anything was claimed. */
  spare: readonly string[] | undefined
}

/**
 * Fetches an entry with its stamps. It may be served only if every one of them is unchanged. With
 * `toLoad`, the same round trip also claims what a load would need, if the store can do both.
 */
export function lookUp(
  engine: Engine,
  request: ReadRequest,
  toLoad = false,
): Awaitable<LookupResult> {
  const inL1 = request.extras?.refresh ? undefined : findInL1(engine, request)
  const asked = inL1?.names ?? withHint(engine, request)
  const key = inL1?.secrets ? undefined : request.slot
  const lookup: SentLookup = { request, inL1, asked, mustCopy: false, spare: undefined }

  const answer = engine.link.ask<Finding | 'unchanged'>('read', (store) => {
    if (!store.readAndClaim) return store.read(key, asked)
    const claim = toLoad ? claimTerms(engine, request, asked) : undefined
    // Another process may have renewed an entry that is stale here.
    const known = inL1 && overdueOf(inL1.entry) < 0 ? inL1.entry.stamps : undefined
    lookup.mustCopy = true
    lookup.spare = claim?.spare
    return store.readAndClaim(key, asked, { known, claim })
  })
  if (!isPromise(answer)) return conclude(engine, lookup, answer)
  // The caller's copy is made during the round trip, since the entry is usually still current.
  const ready = inL1 && lookup.mustCopy ? withOwnValue(inL1.entry) : undefined
  return answer.then((finding) => conclude(engine, lookup, finding, ready))
}

/** Finds an entry only if it has all the dependencies that this request names. */
function findInL1({ l1 }: Engine, { slot, dependencies }: ReadRequest): L1Entry | undefined {
  const inL1 = l1.get(slot)
  if (!inL1) return undefined
  for (let i = 0; i < dependencies.length; i++) if (inL1.names[i] !== dependencies[i]) return
  return inL1
}

function withHint({ hints }: Engine, { slot, dependencies }: ReadRequest): readonly string[] {
  const hint = hints?.get(slot)
  return hint ? dependencies.concat(without(hint, dependencies)) : dependencies
}

function conclude(
  engine: Engine,
  lookup: SentLookup,
  finding: Finding | 'unchanged' | undefined,
  ready?: Entry,
): Awaitable<LookupResult> {
  const { inL1 } = lookup
  if (!finding) return { status: 'skip', reason: 'store unavailable' }
  if (finding === 'unchanged') {
    const { entry, secrets } = inL1 as L1Entry
    return { status: 'fresh', entry: ready ?? withOwnValue(entry), secrets }
  }
  const reading = inL1?.secrets ? { entry: inL1.entry, stamps: finding.stamps } : finding
  const verdict = judge(engine, lookup, reading)
  return isPromise(verdict)
    ? verdict.then((late) => toLookup(engine, lookup, reading, late))
    : toLookup(engine, lookup, reading, verdict)
}

function judge(engine: Engine, lookup: SentLookup, reading: Reading): Awaitable<EntryState> {
  const { request, asked } = lookup
  const { stamps } = reading
  const entry = request.extras?.refresh ? undefined : reading.entry
  const { dependencies, ownCount } = request
  if (entry && recordsExactly(entry, ownCount, asked, stamps)) return 'current'
  if (asked.some((_, i) => stamps[i] === HELD)) return 'write in progress'
  if (!entry) return 'absent'

  const recorded = byName(namesOf(request, entry), entry.stamps)
  // A dependency that the caller names and the entry lacks may have changed unseen.
  const unchanged = asked.every((name, i) =>
    recorded.has(name) ? isSame(recorded.get(name), stamps[i]) : i >= dependencies.length,
  )
  if (!unchanged) return 'invalidated'

  engine.hints?.set(request.slot, without(entry.dependencies, dependencies))
  const unasked = without(entry.dependencies, asked)
  if (unasked.length === 0) return 'current'

  // The global epoch is read again, in case the store has gone back in time since the first answer.
  const remaining = [GLOBAL_EPOCH, ...unasked]
  const judgeRest = (rest: Reading | undefined): EntryState => {
    if (!rest) return 'store unavailable'
    if (rest.stamps.includes(HELD)) return 'write in progress'
    const same = remaining.every((name, i) => isSame(recorded.get(name), rest.stamps[i]))
    return same ? 'current' : 'invalidated'
  }
  const rest = engine.link.ask('read', (store) => store.read(undefined, remaining))
  return isPromise(rest) ? rest.then(judgeRest) : judgeRest(rest)
}

function toLookup(
  engine: Engine,
  lookup: SentLookup,
  finding: Finding,
  verdict: EntryState,
): LookupResult {
  const { request, inL1, mustCopy } = lookup
  if (verdict === 'write in progress' || verdict === 'store unavailable') {
    return { status: 'skip', reason: verdict }
  }
  if (verdict !== 'current') {
    if (inL1) engine.l1.delete(request.slot)
    return { status: 'miss', reason: verdict, observed: observedStampsOf(lookup, finding) }
  }

  const secrets = inL1?.secrets
  let entry = finding.entry as Entry
  if (mustCopy && !secrets) putInL1(engine, request, entry, finding.timeLeft)
  if (mustCopy || secrets) entry = withOwnValue(entry)
  const overdue = overdueOf(entry)
  if (overdue < 0) return { status: 'fresh', entry, secrets }
  return { status: 'stale', entry, secrets, overdue, observed: observedStampsOf(lookup, finding) }
}

function putInL1(engine: Engine, request: ReadRequest, entry: Entry, timeLeft = 0): void {
  if (timeLeft <= 0) return
  const until = Date.now() + Math.min(timeLeft, lifetimeOf(request))
  const names = namesOf(request, entry)
  engine.l1.set(request.slot, { entry, names, until, secrets: undefined })
}

function observedStampsOf(
  { request, asked, spare }: SentLookup,
  { stamps }: Reading,
): ObservedStamps {
  const names = spare && [...asked, ...spare]
  return {
    seen: stamps.slice(0, request.dependencies.length),
    claimed: names?.length === stamps.length ? byName(names, stamps) : undefined,
  }
}

/** Recognises the usual hit, whose entry records just the stamps that were read, in their order. */
function recordsExactly(
  entry: Entry,
  ownCount: number,
  asked: readonly string[],
  stamps: readonly StampState[],
): boolean {
  if (entry.dependencies.length !== asked.length - ownCount) return false
  // No two dependencies ever have the same stamp, so equal stamps mean equal names.
  for (let i = 0; i < asked.length; i++) if (!isSame(entry.stamps[i], stamps[i])) return false
  return true
}

function isSame(recorded: StampState, present: StampState): boolean {
  return recorded === present && present !== undefined && present !== HELD
}

function overdueOf({ freshUntil }: Entry): number {
  return freshUntil === 0 ? -1 : Date.now() - freshUntil
}

function withOwnValue(entry: Entry): Entry {
  return { ...entry, value: copy(entry.value) }
}

function without(names: readonly string[], others: readonly string[]): string[] {
  const excluded = new Set(others)
  return names.filter((name) => !excluded.has(name))
}
