/*
 * The engine decides what may be served and what may be stored.
 *
 *   reads/    answers `getOrSet`. Start at read.ts.
 *   writes/   carries holds and invalidations to the store. Start at write.ts.
 *   faults/   deals with a store that is slow or failing. Start at link.ts.
 *
 * It calls two optional hooks on each read: a tracker records the read's dependencies for a
 * computation, and an auditor checks hits against the database.
 */

import type { Entry } from '../store/contract.ts'
import type { L1 } from '../store/l1.ts'
import { Dependencies } from './dependencies.ts'
import type { Loader } from './entry-options.ts'
import { Events } from './events.ts'
import { StoreLink } from './faults/link.ts'
import type { Settings } from './options.ts'
import { Background } from './reads/background.ts'
import { Hints } from './reads/hints.ts'
import { createL1, type L1Entry } from './reads/l1.ts'
import type { ReadRequest, RequestSource } from './reads/request.ts'
import { SingleFlight } from './reads/single-flight.ts'
import { Version } from './version.ts'
import { Outbox } from './writes/outbox.ts'

/** The parts of one cache. Creating them does no I/O, which Workers forbid in global scope. */
export interface Engine extends RequestSource {
  readonly events: Events
  readonly link: StoreLink
  readonly outbox: Outbox
  readonly background: Background
  readonly singleFlight: SingleFlight
  readonly l1: L1<L1Entry>
  /** An in-process store needs no hints, since a second read of it costs no round trip. */
  readonly hints: Hints | undefined
  /** Set if the `verify` option is above 0. */
  auditor?: Auditor
}

export interface Auditor {
  /** Sees each hit before the caller can change its value, and may check it later. */
  sample(request: ReadRequest, entry: Entry, load: Loader<unknown>): void
  /** Checks a hit now, and gives its value, or the loader's if they differ. */
  check(request: ReadRequest, entry: Entry, load: Loader<unknown>): Promise<unknown>
}

export function createEngine(settings: Settings): Engine {
  const { consistency } = settings.adapter
  const events = new Events()
  const version = new Version(settings.version, consistency === 'eventual')
  const link = new StoreLink(settings, events, () => version.newStamp())
  return {
    settings,
    host: {},
    events,
    version,
    link,
    outbox: new Outbox(link, settings, version),
    background: new Background(link),
    dependencies: new Dependencies(settings),
    singleFlight: new SingleFlight(settings.patienceMs),
    l1: createL1(settings.maxKeptBytes),
    hints: consistency === 'in-process' ? undefined : new Hints(),
  }
}
