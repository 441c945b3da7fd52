import { isPromise } from '../../is-promise.ts'
import type { Awaitable, Entry, Finding, Reading, StampState } from '../../store/contract.ts'
import { HELD } from '../../store/stamp.ts'
import { copy } from '../../value/copy.ts'
import type { Secrets } from '../../value/secrets.ts'
import { GLOBAL_EPOCH } from '../dependencies.ts'
import type { Engine } from '../engine.ts'
import type { MissReason, SkipReason } from '../events.ts'
import { claimTerms, type Sighting } from './claim.ts'
import type { KeptEntry } from './l1.ts'
import { lifetimeOf, namesOf, type Request } from './request.ts'

/** An entry whose stamps all stand. The caller owns its value. */
export interface Found {
  entry: Entry
  secrets: Secrets | undefined
}

export type Lookup =
  | ({ status: 'fresh' } & Found)
  /** Past its TTL by `overdue` milliseconds, and not invalidated. */
  | ({ status: 'stale'; overdue: number; sighting: Sighting } & Found)
  | { status: 'miss'; reason: MissReason; sighting: Sighting }
  | { status: 'skip'; reason: SkipReason }

type Verdict = 'standing' | 'absent' | 'invalidated' | 'write in progress' | 'store unavailable'

/** One question to the store. */
interface Inquiry {
  readonly request: Request
  readonly kept: KeptEntry | undefined
  /** The request's dependencies, then those that its entry is expected to have. */
  readonly asked: readonly string[]
  /** Set if the store answered through `readAndClaim`, whose entries are not the caller's. */
  lent: boolean
  /** What was claimed beyond `asked`, if anything was claimed. */
  spare: readonly string[] | undefined
}

/**
 * Fetches an entry with its stamps. It may be served only if every one of them is unchanged. With
 * `toLoad`, the same round trip also claims what a load would need, if the store can do both.
 */
export function lookUp(engine: Engine, request: Request, toLoad = false): Awaitable<Lookup> {
  const { slot, dependencies } = request
  const kept = request.extras?.refresh ? undefined : engine.kept.get(slot, dependencies)
  const asked = kept?.names ?? withHint(engine, request)
  const key = kept?.secrets ? undefined : slot
  const inquiry: Inquiry = { request, kept, asked, lent: false, spare: undefined }

  const answer = engine.link.ask<Finding | 'unchanged'>('read', (store) => {
    if (!store.readAndClaim) return store.read(key, asked)
    const claim = toLoad ? claimTerms(engine, request, asked) : undefined
    // Another process may have renewed an entry that is stale here.
    const known = kept && overdueOf(kept.entry) < 0 ? kept.entry.stamps : undefined
    inquiry.lent = true
    inquiry.spare = claim?.spare
    return store.readAndClaim(key, asked, { known, claim })
  })
  if (!isPromise(answer)) return conclude(engine, inquiry, answer)
  // The caller's copy is made while the question travels, since the answer is mostly yes.
  const ready = kept && inquiry.lent ? withOwnValue(kept.entry) : undefined
  return answer.then((finding) => conclude(engine, inquiry, finding, ready))
}

function withHint({ hints }: Engine, { slot, dependencies }: Request): readonly string[] {
  const hint = hints?.get(slot)
  return hint ? dependencies.concat(without(hint, dependencies)) : dependencies
}

function conclude(
  engine: Engine,
  inquiry: Inquiry,
  finding: Finding | 'unchanged' | undefined,
  ready?: Entry,
): Awaitable<Lookup> {
  const { kept } = inquiry
  if (!finding) return { status: 'skip', reason: 'store unavailable' }
  if (finding === 'unchanged') {
    const { entry, secrets } = kept as KeptEntry
    return { status: 'fresh', entry: ready ?? withOwnValue(entry), secrets }
  }
  const reading = kept?.secrets ? { entry: kept.entry, stamps: finding.stamps } : finding
  const verdict = judge(engine, inquiry, reading)
  return isPromise(verdict)
    ? verdict.then((late) => toLookup(engine, inquiry, reading, late))
    : toLookup(engine, inquiry, reading, verdict)
}

function judge(engine: Engine, inquiry: Inquiry, reading: Reading): Awaitable<Verdict> {
  const { request, asked } = inquiry
  const { stamps } = reading
  const entry = request.extras?.refresh ? undefined : reading.entry
  const { dependencies, ownCount } = request
  if (entry && recordsExactly(entry, ownCount, asked, stamps)) return 'standing'
  if (asked.some((_, i) => stamps[i] === HELD)) return 'write in progress'
  if (!entry) return 'absent'

  const recorded = new Map(namesOf(request, entry).map((name, i) => [name, entry.stamps[i]]))
  // A dependency that the caller names and the entry lacks may have changed unseen.
  const unchanged = asked.every((name, i) =>
    recorded.has(name) ? isSame(recorded.get(name), stamps[i]) : i >= dependencies.length,
  )
  if (!unchanged) return 'invalidated'

  engine.hints?.set(request.slot, without(entry.dependencies, dependencies))
  const unasked = without(entry.dependencies, asked)
  if (unasked.length === 0) return 'standing'

  // With the root again, in case the store has gone back in time since the first answer.
  const remaining = [GLOBAL_EPOCH, ...unasked]
  const judgeRest = (rest: Reading | undefined): Verdict => {
    if (!rest) return 'store unavailable'
    if (rest.stamps.includes(HELD)) return 'write in progress'
    const same = remaining.every((name, i) => isSame(recorded.get(name), rest.stamps[i]))
    return same ? 'standing' : 'invalidated'
  }
  const rest = engine.link.ask('read', (store) => store.read(undefined, remaining))
  return isPromise(rest) ? rest.then(judgeRest) : judgeRest(rest)
}

function toLookup(engine: Engine, inquiry: Inquiry, finding: Finding, verdict: Verdict): Lookup {
  const { request, kept, lent } = inquiry
  if (verdict === 'write in progress' || verdict === 'store unavailable') {
    return { status: 'skip', reason: verdict }
  }
  if (verdict !== 'standing') {
    if (kept) engine.kept.drop(request.slot)
    return { status: 'miss', reason: verdict, sighting: sightingOf(inquiry, finding) }
  }

  const secrets = kept?.secrets
  let entry = finding.entry as Entry
  if (lent && !secrets) keep(engine, request, entry, finding.timeLeft)
  if (lent || secrets) entry = withOwnValue(entry)
  const overdue = overdueOf(entry)
  if (overdue < 0) return { status: 'fresh', entry, secrets }
  return { status: 'stale', entry, secrets, overdue, sighting: sightingOf(inquiry, finding) }
}

function keep(engine: Engine, request: Request, entry: Entry, timeLeft = 0): void {
  if (timeLeft <= 0) return
  const until = Date.now() + Math.min(timeLeft, lifetimeOf(request))
  const names = namesOf(request, entry)
  engine.kept.set(request.slot, { entry, names, until, secrets: undefined })
}

function sightingOf({ request, asked, spare }: Inquiry, { stamps }: Reading): Sighting {
  const names = spare && [...asked, ...spare]
  return {
    seen: stamps.slice(0, request.dependencies.length),
    claimed:
      names?.length === stamps.length
        ? new Map(names.map((name, i) => [name, stamps[i]]))
        : undefined,
  }
}

/** The usual hit: the entry lists just what was asked for, in the same order, and all is as then. */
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
