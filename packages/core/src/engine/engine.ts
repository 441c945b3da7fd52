import type { Entry } from '../store/contract.ts'
import { Dependencies } from './dependencies.ts'
import { Events } from './events.ts'
import { Link } from './faults/link.ts'
import type { Settings } from './options.ts'
import { Background } from './reads/background.ts'
import { Hints } from './reads/hints.ts'
import { Kept } from './reads/l1.ts'
import type { Loader, Request } from './reads/request.ts'
import { Flights } from './reads/single-flight.ts'
import type { StorageClass } from './tracker.ts'
import { Version } from './version.ts'
import { Outbox } from './writes/outbox.ts'

/** The parts of one cache. Building them starts nothing, as Workers require in global scope. */
export interface Engine {
  readonly settings: Settings
  readonly host: Host
  readonly events: Events
  readonly link: Link
  readonly outbox: Outbox
  readonly background: Background
  readonly version: Version
  readonly dependencies: Dependencies
  readonly flights: Flights
  readonly kept: Kept
  /** Left out where a second read costs no round trip. */
  readonly hints: Hints | undefined
  /** Set if hits are verified. */
  auditor?: Auditor
}

/** What a package that embeds the cache can tell it. */
export interface Host {
  /** Ends the name of every entry and of no stamp: scopes share invalidations, and no entries. */
  scope?(): string
  /** For runtimes that offer it only as an import. */
  readonly AsyncLocalStorage?: StorageClass
}

export interface Auditor {
  /** Is shown each hit before the caller owns its value, and may check it later. */
  sample(request: Request, entry: Entry, load: Loader<unknown>): void
  /** Checks a hit now, and gives its value, or the loader's if they differ. */
  check(request: Request, entry: Entry, load: Loader<unknown>): Promise<unknown>
}

export function createEngine(settings: Settings): Engine {
  const { consistency } = settings.adapter
  const events = new Events()
  const version = new Version(settings.version, consistency === 'eventual')
  const link = new Link(settings, events, () => version.newStamp())
  return {
    settings,
    host: {},
    events,
    version,
    link,
    outbox: new Outbox(link, settings, version),
    background: new Background(link),
    dependencies: new Dependencies(settings),
    flights: new Flights(settings.patienceMs),
    kept: new Kept(settings.maxKeptBytes),
    hints: consistency === 'in-process' ? undefined : new Hints(),
  }
}
