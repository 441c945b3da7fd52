import type { Auditor, Engine } from '../engine/engine.ts'
import type { Loader } from '../engine/entry-options.ts'
import { sleep } from '../engine/faults/timing.ts'
import { areCurrent } from '../engine/reads/present-stamps.ts'
import { namesOf, type ReadRequest } from '../engine/reads/request.ts'
import { takeSnapshot } from '../engine/reads/store-value.ts'
import { untracked } from '../engine/tracker.ts'
import { invalidate } from '../engine/writes/write.ts'
import type { Entry } from '../store/contract.ts'
import { copy } from '../value/copy.ts'
import { differences } from './differences.ts'

/** So few checks run at once that the connection pool is left to the visitors. */
const MAX_AT_ONCE = 4

/** A check that takes longer gives up its place: on Workers it may have ended with its request. */
const ABANDONED_MS = 30_000

/** A writer that places no hold gets this long to follow its commit with the invalidation. */
const GRACE_MS = 100

/** Loads a share of the hits again, and compares. */
export function createAuditor(engine: Engine): Auditor {
  const { events, link, settings } = engine
  /** When each check under way began, by slot. */
  const running = new Map<string, number>()

  function sample(request: ReadRequest, entry: Entry, load: Loader<unknown>): void {
    if (Math.random() >= settings.verify) return
    const now = performance.now()
    for (const [slot, since] of running) if (now - since > ABANDONED_MS) running.delete(slot)
    if (running.size >= MAX_AT_ONCE || running.has(request.slot)) return

    running.set(request.slot, now)
    const served = { ...entry, value: copy(entry.value) }
    const work = untracked(() => sleep(0).then(() => check(request, served, load)))
      .catch((error) => events.emit('error', { operation: 'verify', error }))
      .finally(() => running.delete(request.slot))
    link.keepAlive(work)
  }

  async function check(request: ReadRequest, entry: Entry, load: Loader<unknown>) {
    const { key, extras } = request
    const value = await load()
    const loaded = takeSnapshot(engine, value)
    if (typeof loaded === 'string') return value
    const paths = (extras?.differences ?? differences)(entry.value, loaded.value)
    if (paths.length > 0) {
      await sleep(GRACE_MS)
      if (!(await areCurrent(engine, namesOf(request, entry), entry.stamps))) return value
      // In events the key may be a label. The last of its own dependencies is the stored name.
      await untracked(() => invalidate(engine, request.dependencies[request.ownCount - 1] ?? key))
    }
    events.emit('verify', { key, paths, ...(extras?.derived && { derived: true }) })
    // The served value is kept if only its order differs, or a computation around it would differ.
    return paths.length > 0 ? value : entry.value
  }

  return { sample, check }
}
