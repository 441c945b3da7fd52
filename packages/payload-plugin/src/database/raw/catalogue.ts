import { isPromise } from '@larder/core/internal'
import { Catalogue } from '../../model/sql/catalogue.ts'
import type { CatalogueFacts } from '../../model/sql/catalogue-facts.ts'
import { CheckedTables, ROW_SECURITY } from '../../model/sql/checked-tables.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { attached } from '../attached.ts'
import { announce } from '../invalidate.ts'
import { type Watch, watchOf } from './channel.ts'
import { askCatalogue } from './read-catalogue.ts'

export const CATALOGUE_UNKNOWN = 'catalogue unknown'

/** How long DDL by another server or program can go unnoticed while this one uses the database. */
const MAX_AGE_MS = 10_000

/** A caller may hold the pool's last connection, or a lock that the catalogue's query waits for. */
const WAIT_MS = 1000

const RETRY_MS = 1000
const MAX_ABSENT_NAMES = 1000

interface Moment {
  readonly at: number
  readonly version: number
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
  reading?: (Moment & { done: Promise<void> }) | undefined
  retryAt: number
  /** Names that statements have used and that it lacks, such as those of built-in functions. */
  readonly absent: Set<string>
  /** The lines that have been logged. */
  readonly told: Set<string>
}

const stateOf = attached<State>('catalogue', () => ({
  last: { at: 0, version: -1 },
  version: 0,
  required: 0,
  retryAt: 0,
  absent: new Set(),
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
  else await read(watch)
  return state.tables
}

/**
 * The tables to judge a statement by. It reads the catalogue again first if that is old, or if one
 * of `names` is new, as that of a partition that was just made is. It never rejects or takes long.
 */
export function currentTables(
  runtime: Runtime,
  names: readonly string[] = [],
): CheckedTables | undefined | Promise<CheckedTables | undefined> {
  const state = stateOf(runtime)
  const isNew = (name: string) => !state.tables?.catalogue.has(name) && !state.absent.has(name)
  if (names.some(isNew)) expireCatalogue(runtime)
  const { version } = state
  const isRead = () =>
    state.last.version >= version && Math.abs(Date.now() - state.last.at) < MAX_AGE_MS
  if (isRead()) return state.tables

  function conclude() {
    // A slow reading must not empty the cache of a busy server. It does so itself if it brings news.
    if (!isRead()) return state.reading && !names.some(isNew) ? knownTables(runtime) : undefined
    if (state.absent.size > MAX_ABSENT_NAMES) state.absent.clear()
    for (const name of names.filter(isNew)) state.absent.add(name)
    return state.tables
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
  let isLate = false
  const late = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, WAIT_MS)
  }).then(() => {
    isLate = true
    state.retryAt = Date.now() + RETRY_MS
  })
  // A reading that was under way may have begun too early, and is then followed by another.
  const { version } = state
  for (let seen = -1; seen < version && !isLate; ) {
    const reading = join(watch)
    seen = reading.version
    await Promise.race([reading.done, late])
  }
  clearTimeout(timer)
}

/** Callers share one reading. One that hangs, as when a Worker's request has ended, is given up. */
function join(watch: Watch): NonNullable<State['reading']> {
  const state = stateOf(watch.runtime)
  if (state.reading && Date.now() - state.reading.at < MAX_AGE_MS) return state.reading
  const done: Promise<void> = read(watch)
    .catch(() => {
      state.retryAt = Date.now() + RETRY_MS
    })
    .finally(() => {
      if (state.reading?.done === done) state.reading = undefined
    })
  state.reading = { done, version: state.version, at: Date.now() }
  return state.reading
}

async function read(watch: Watch): Promise<void> {
  const { runtime, dialect } = watch
  const state = stateOf(runtime)
  const began = { at: Date.now(), version: state.version }
  const facts = await askCatalogue(runtime.payload.db, dialect)
  if (began.version < state.last.version) return
  const binding = bindingOf(runtime)
  if (binding && began.version === state.version) byBinding.set(binding, { facts, at: began.at })
  await adopt(watch, facts, began)
}

async function adopt(watch: Watch, facts: CatalogueFacts, last: Moment): Promise<void> {
  const { runtime, tables, dialect } = watch
  const state = Object.assign(stateOf(runtime), { last })
  const earlier = state.tables
  if (earlier && JSON.stringify(earlier.catalogue.facts) === JSON.stringify(facts)) return
  state.tables = new CheckedTables(tables, new Catalogue(facts, dialect))
  logUncacheable(runtime, state.tables)
  // Whoever clears the cache may do so because of DDL that the plugin did not see.
  if (!earlier)
    runtime.cache.on('invalidate', ({ keys }) => keys.includes('*') && expireCatalogue(runtime))
  if (!earlier || !state.tables.contradicts(earlier, state.absent)) return
  runtime.cache.computation()?.spoil('the tables changed')
  await runtime.cache.clear()
  // Not awaited, since `onInvalidate` may send SQL that has to wait behind the caller's.
  runtime.cache.keepAlive(announce(runtime, tables.everything).catch(() => {}))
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
