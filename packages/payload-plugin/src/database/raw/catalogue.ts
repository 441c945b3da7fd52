import { isPromise } from '@larder/core/adapter'
import { attached } from '@larder/core/integration'
import { Catalogue } from '../../model/sql/catalogue.ts'
import type { CatalogueFacts } from '../../model/sql/catalogue-facts.ts'
import { CheckedTables, ROW_SECURITY } from '../../model/sql/checked-tables.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { announce } from '../writes/invalidate.ts'
import { type Watch, watchOf } from './channel.ts'
import { askCatalogue, hasSpareConnection, readingsAlwaysEnd } from './read-catalogue.ts'

export const CATALOGUE_UNKNOWN = 'catalogue unknown'

/** How long DDL by another server or program can go unnoticed while this one uses the database. */
const MAX_AGE_MS = 10_000

/** How long callers wait for a reading that has a connection. After that, none waits for it again. */
const WAIT_MS = 1000

const RETRY_MS = 1000
const MAX_ABSENT_NAMES = 1000

interface Moment {
  readonly at: number
  readonly version: number
}

interface Reading extends Moment {
  /** It never rejects. */
  readonly done: Promise<void>
  readonly outcome: Promise<void>
  /** It is late, or had to queue for a connection, which a caller who waited might be holding. */
  isSlow: boolean
}

interface State {
  /** The last that was read. It is kept after DDL, to be compared with the next. */
  tables?: CheckedTables
  /** When the reading that gave them began, and what `version` was then. */
  last: Moment
  /** Rises with each reason to read it again, which only a reading that begins later settles. */
  version: number
  /** The version after this process last sent DDL. Nothing older may be used at all. */
  required: number
  reading?: Reading | undefined
  retryAt: number
  /** Names that statements have used and that it lacks, such as those of temporary tables. */
  readonly absent: Set<string>
  /** The new names that no reading has answered for yet, each with the version that will. */
  readonly asked: Map<string, number>
  /** The lines that have been logged. */
  readonly told: Set<string>
}

const stateOf = attached<State>('catalogue', () => ({
  last: { at: 0, version: -1 },
  version: 0,
  required: 0,
  retryAt: 0,
  absent: new Set(),
  asked: new Map(),
  told: new Set(),
}))

/** A Worker may start Payload for each request, and should not ask each time. */
const byBinding = new WeakMap<object, { facts: CatalogueFacts; at: number }>()

const bindingOf = ({ payload }: Runtime): object | undefined => Reflect.get(payload.db, 'binding')

/** MongoDB has none. */
export function hasCatalogue({ payload }: Runtime): boolean {
  return 'rawTables' in payload.db
}

/** What was last read, however long ago, unless this process has sent DDL since. */
export function knownTables(runtime: Runtime): CheckedTables | undefined {
  const { tables, last, required } = stateOf(runtime)
  return last.version >= required ? tables : undefined
}

/** Call when the tables may have changed. */
export function forgetCatalogue(runtime: Runtime): void {
  expireCatalogue(runtime)
  const state = stateOf(runtime)
  Object.assign(state, { required: state.version, retryAt: 0 })
}

/** For start-up and the end of a migration. It rejects with the database's error. */
export async function learnCatalogue(runtime: Runtime): Promise<CheckedTables | undefined> {
  const watch = watchOf(runtime.payload)
  if (!watch) return undefined
  const state = stateOf(runtime)
  const binding = bindingOf(runtime)
  const shared = binding && !state.tables && byBinding.get(binding)
  if (shared) await adopt(watch, shared.facts, { at: shared.at, version: state.version })
  else if (readingsAlwaysEnd(watch.dialect)) await readInTurn(watch)
  else await read(watch)
  return state.tables
}

/**
 * The tables to judge a statement by. It reads the catalogue again first if that is old, or if one
 * of the names is new, as that of a partition that was just made is. It never rejects or takes long.
 */
export function currentTables(
  runtime: Runtime,
  written: readonly string[] = [],
  called: readonly string[] = [],
): CheckedTables | undefined | Promise<CheckedTables | undefined> {
  const state = stateOf(runtime)
  const names = [...written, ...called.filter((name) => !state.tables?.catalogue.knows(name))]
  const isNew = (name: string) => !state.tables?.catalogue.has(name) && !state.absent.has(name)
  const unasked = names.filter((name) => isNew(name) && !state.asked.has(name))
  if (unasked.length > 0) expireCatalogue(runtime)
  if (state.asked.size > MAX_ABSENT_NAMES) state.asked.clear()
  for (const name of unasked) state.asked.set(name, state.version)
  const { version } = state
  const isRead = () =>
    state.last.version >= version && Math.abs(Date.now() - state.last.at) < MAX_AGE_MS
  if (isRead()) return state.tables

  function conclude() {
    if (isRead()) return state.tables
    // A slow reading must not empty the cache of a busy server. It does so itself if it brings news.
    const isComing = state.reading && !isOverdue(state.reading)
    return isComing && !names.some(isNew) ? knownTables(runtime) : undefined
  }
  const watch = watchOf(runtime.payload)
  return watch && Date.now() >= state.retryAt ? waitBriefly(watch).then(conclude) : conclude()
}

/**
 * Has a miss read an old catalogue again while it loads. If that brings news, the cache is cleared
 * before the result can be stored.
 */
export function besideCatalogue<Result>(runtime: Runtime, load: Promise<Result>): Promise<Result> {
  const tables = hasCatalogue(runtime) && currentTables(runtime)
  return isPromise(tables) ? Promise.all([load, tables]).then(([result]) => result) : load
}

/** Has the next statement read it again, while hits go on. */
export function expireCatalogue(runtime: Runtime): void {
  stateOf(runtime).version++
  const binding = bindingOf(runtime)
  if (binding) byBinding.delete(binding)
}

async function waitBriefly(watch: Watch): Promise<void> {
  const state = stateOf(watch.runtime)
  let timer: ReturnType<typeof setTimeout> | undefined
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, WAIT_MS, true)
  })
  // A reading that was under way may have begun too early, and is then followed by another.
  const { version } = state
  for (let seen = -1; seen < version; ) {
    const reading = join(watch)
    seen = reading.version
    if (!reading.isSlow && (await Promise.race([reading.done, late]))) reading.isSlow = true
    if (reading.isSlow) break
  }
  clearTimeout(timer)
}

async function readInTurn(watch: Watch): Promise<void> {
  await stateOf(watch.runtime).reading?.done
  await join(watch).outcome
}

const isOverdue = ({ at }: Reading) => Date.now() - at >= MAX_AGE_MS

/** Callers share one reading. One that may hang for ever is given up when it is overdue. */
function join(watch: Watch): Reading {
  const state = stateOf(watch.runtime)
  const { reading } = state
  if (reading && (readingsAlwaysEnd(watch.dialect) || !isOverdue(reading))) return reading
  const isSlow = !hasSpareConnection(watch.runtime.payload.db)
  const outcome = read(watch)
  const done: Promise<void> = outcome
    .catch(() => {
      state.retryAt = Date.now() + RETRY_MS
    })
    .finally(() => {
      if (state.reading?.done === done) state.reading = undefined
    })
  state.reading = { done, outcome, isSlow, version: state.version, at: Date.now() }
  return state.reading
}

async function read(watch: Watch): Promise<void> {
  const { runtime, dialect } = watch
  const state = stateOf(runtime)
  const began = { at: Date.now(), version: state.version }
  const facts = await askCatalogue(runtime.payload.db, dialect, state.tables?.catalogue.facts)
  if (began.version < state.last.version) return
  const binding = bindingOf(runtime)
  if (binding && began.version === state.version) byBinding.set(binding, { facts, at: began.at })
  await adopt(watch, facts, began)
}

async function adopt(watch: Watch, facts: CatalogueFacts, last: Moment): Promise<void> {
  const { runtime, tables, dialect } = watch
  const state = Object.assign(stateOf(runtime), { last })
  const earlier = state.tables
  const isSame = earlier && JSON.stringify(earlier.catalogue.facts) === JSON.stringify(facts)
  state.tables = isSame ? earlier : new CheckedTables(tables, new Catalogue(facts, dialect))
  settleNames(state, state.tables.catalogue)
  if (isSame) return
  logUncacheable(runtime, state.tables)
  // Whoever clears the cache may do so because of DDL that the plugin did not see.
  if (!earlier)
    runtime.cache.on('invalidate', ({ keys }) => keys.includes('*') && expireCatalogue(runtime))
  if (!earlier || !state.tables.contradicts(earlier, state.absent)) return
  runtime.cache.tracker()?.markUncacheable('the tables changed')
  await runtime.cache.clear()
  // Not awaited, since `onInvalidate` may send SQL that has to wait behind the caller's.
  runtime.cache.keepAlive(announce(runtime, tables.everything).catch(() => {}))
}

/** The reading does this itself, since the statements that asked may not have waited for it. */
function settleNames({ asked, absent, last }: State, catalogue: Catalogue): void {
  for (const [name, version] of asked) {
    if (version > last.version) continue
    asked.delete(name)
    if (absent.size > MAX_ABSENT_NAMES) absent.clear()
    if (!catalogue.has(name)) absent.add(name)
  }
}

function logUncacheable(runtime: Runtime, { uncacheable }: CheckedTables): void {
  const shown = [...uncacheable].filter(([entity]) => !entity.isInternal)
  for (const reason of new Set(shown.map(([, reason]) => reason))) {
    const slugs = shown.flatMap(([{ slug }, own]) => (own === reason ? slug : [])).join(', ')
    const cause =
      reason === ROW_SECURITY
        ? `Row security is on for ${slugs}, so the rows may differ for each connection.`
        : `The rows of ${slugs} are not in plain tables of their own, so they can change unseen.`
    logOnce(runtime, 'info', `${cause} Nothing that reads them is cached.`)
  }
}

export function logOnce(runtime: Runtime, level: 'info' | 'warn', line: string): void {
  const { told } = stateOf(runtime)
  if (!told.has(line)) runtime.payload.logger[level](`[${runtime.settings.label}] ${line}`)
  told.add(line)
}
