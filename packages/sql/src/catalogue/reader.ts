import type { SqlHost, TableEffect } from '../host.ts'
import type { SqlDialect } from '../statements/lexer.ts'
import { Catalogue } from './catalogue.ts'
import { CheckedTables } from './checked-tables.ts'
import type { CatalogueFacts } from './facts.ts'

/** The part of a driver that reads the catalogue. It is given the client, never a stand-in. */
export interface CatalogueSource<Client extends object = object> {
  readonly dialect: SqlDialect
  /** Set if a client outlives its hosts, as where a Worker starts the app for each request. */
  readonly sharesCatalogue?: boolean
  readCatalogue(client: Client, earlier?: CatalogueFacts): Promise<CatalogueFacts>
  /** Whether a reading would have to wait for the app to give a connection back. */
  isExhausted?(client: Client): boolean
}

/** How long DDL by another server or program can go unnoticed while this one uses the database. */
const MAX_AGE_MS = 10_000

/** How long callers wait for a reading that has a connection. After that, none waits for it again. */
const WAIT_MS = 1000

const RETRY_MS = 1000
const MAX_ABSENT_NAMES = 1000

interface ReadingStart {
  readonly at: number
  readonly version: number
}

interface PendingReading extends ReadingStart {
  readonly outcome: Promise<void>
  /** Settles with `outcome`, and never rejects. */
  readonly done: Promise<void>
  /** The reading is late, or had to queue for a connection that a waiting caller might hold. */
  isSlow: boolean
}

const isOverdue = ({ at }: PendingReading) => Date.now() - at >= MAX_AGE_MS

/** The last reading of each client whose driver has `sharesCatalogue`. */
const byClient = new WeakMap<object, { facts: CatalogueFacts; at: number }>()

/** Keeps a database's catalogue, and decides when to read it again. */
export class CatalogueReader<Effect extends TableEffect> {
  readonly #host: SqlHost<Effect>
  readonly #source: CatalogueSource
  readonly #logOnce: SqlHost['log']
  /** Names that statements have used and that the catalogue lacks, such as temporary tables. */
  readonly #absent = new Set<string>()
  /** The new names that no reading has looked for yet, each with the first version that will. */
  readonly #asked = new Map<string, number>()
  /** The result of the last reading. It is kept after DDL, to be compared with the next. */
  #tables: CheckedTables<Effect> | undefined
  #last: ReadingStart = { at: 0, version: -1 }
  /** Rises with each reason to read again. Only a reading that begins afterwards catches up. */
  #version = 0
  /** The version after this process last sent DDL. Nothing older may be used at all. */
  #required = 0
  #reading: PendingReading | undefined
  #retryAt = 0

  constructor(host: SqlHost<Effect>, source: CatalogueSource, logOnce: SqlHost['log']) {
    this.#host = host
    this.#source = source
    this.#logOnce = logOnce
  }

  /** What was last read, however long ago, unless this process has sent DDL since. */
  get known(): CheckedTables<Effect> | undefined {
    return this.#last.version >= this.#required ? this.#tables : undefined
  }

  /** Makes the next statement read the catalogue again, while hits go on. */
  expire(): void {
    this.#version++
    if (this.#source.sharesCatalogue) byClient.delete(this.#host.primary())
  }

  /** Stops all use of the last reading. Call it when the tables may have changed. */
  forget(): void {
    this.expire()
    this.#required = this.#version
    this.#retryAt = 0
  }

  /** Reads it for start-up or the end of a migration, and rejects with the database's error. */
  async learn(): Promise<CheckedTables<Effect> | undefined> {
    const shared = !this.#tables && byClient.get(this.#host.primary())
    if (shared) await this.#adopt(shared.facts, { at: shared.at, version: this.#version })
    else if (this.#readingsAlwaysEnd) {
      await this.#reading?.done
      await this.#join().outcome
    } else await this.#read()
    return this.#tables
  }

  /**
   * The tables to judge a statement by. It reads the catalogue again first if that is old, or if one
   * of the names is new, as that of a partition that was just made is. It never rejects or takes long.
   */
  current(written: readonly string[] = [], called: readonly string[] = []) {
    const names = [...written, ...called.filter((name) => !this.#tables?.catalogue.knows(name))]
    const isNew = (name: string) => !this.#tables?.catalogue.has(name) && !this.#absent.has(name)
    const unasked = names.filter((name) => isNew(name) && !this.#asked.has(name))
    if (unasked.length > 0) this.expire()
    if (this.#asked.size > MAX_ABSENT_NAMES) this.#asked.clear()
    const version = this.#version
    for (const name of unasked) this.#asked.set(name, version)
    const isRead = () =>
      this.#last.version >= version && Math.abs(Date.now() - this.#last.at) < MAX_AGE_MS
    if (isRead()) return this.#tables

    const conclude = () => {
      if (isRead()) return this.#tables
      // Without tables, each write would empty the cache while a reading is slow. The old ones can
      // serve meanwhile, since the reading empties the cache itself if it finds them wrong.
      const isComing = this.#reading && !isOverdue(this.#reading)
      return isComing && !names.some(isNew) ? this.known : undefined
    }
    return Date.now() >= this.#retryAt ? this.#waitBriefly().then(conclude) : conclude()
  }

  /** A Worker drops the I/O and the timers of a request that has ended. */
  get #readingsAlwaysEnd(): boolean {
    const isWorker = globalThis.navigator?.userAgent === 'Cloudflare-Workers'
    return this.#source.dialect === 'postgres' && !isWorker
  }

  async #waitBriefly(): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const late = new Promise<boolean>((resolve) => {
      timer = setTimeout(resolve, WAIT_MS, true)
    })
    // A reading that was under way may have begun too early, and is then followed by another.
    const version = this.#version
    for (let seen = -1; seen < version; ) {
      const reading = this.#join()
      seen = reading.version
      if (!reading.isSlow && (await Promise.race([reading.done, late]))) reading.isSlow = true
      if (reading.isSlow) break
    }
    clearTimeout(timer)
  }

  /** Callers share one reading. One that may hang for ever is given up when it is overdue. */
  #join(): PendingReading {
    const reading = this.#reading
    if (reading && (this.#readingsAlwaysEnd || !isOverdue(reading))) return reading
    const isSlow = this.#source.isExhausted?.(this.#host.primary()) ?? false
    const outcome = this.#read()
    const done: Promise<void> = outcome
      .catch(() => {
        this.#retryAt = Date.now() + RETRY_MS
      })
      .finally(() => {
        if (this.#reading?.done === done) this.#reading = undefined
      })
    this.#reading = { done, outcome, isSlow, version: this.#version, at: Date.now() }
    return this.#reading
  }

  async #read(): Promise<void> {
    const began = { at: Date.now(), version: this.#version }
    const client = this.#host.primary()
    const facts = await this.#source.readCatalogue(client, this.#tables?.catalogue.facts)
    if (began.version < this.#last.version) return
    const mayShare = this.#source.sharesCatalogue && began.version === this.#version
    if (mayShare) byClient.set(client, { facts, at: began.at })
    await this.#adopt(facts, began)
  }

  async #adopt(facts: CatalogueFacts, began: ReadingStart): Promise<void> {
    const { cache, tables } = this.#host
    const earlier = this.#tables
    const isSame = earlier && JSON.stringify(earlier.catalogue.facts) === JSON.stringify(facts)
    this.#last = began
    this.#tables = isSame
      ? earlier
      : new CheckedTables(tables, new Catalogue(facts, this.#source.dialect))
    this.#settleNames(this.#tables.catalogue)
    if (isSame) return
    for (const line of this.#tables.describeUncacheable()) this.#logOnce('info', line)
    // Whoever clears the cache may do so because of DDL that no stand-in saw.
    if (!earlier) cache.on('invalidate', ({ keys }) => keys.includes('*') && this.expire())
    if (!earlier || !this.#tables.contradicts(earlier, this.#absent)) return
    cache.tracker()?.markUncacheable('the tables changed')
    await cache.clear()
    // This is not awaited, since a listener may send SQL that has to wait behind the caller's.
    cache.keepAlive(this.#host.announce(tables.everything, 'ddl').catch(() => {}))
  }

  /** The reading notes the absent names, since the statements that asked may not have waited. */
  #settleNames(catalogue: Catalogue): void {
    for (const [name, version] of this.#asked) {
      if (version > this.#last.version) continue
      this.#asked.delete(name)
      if (this.#absent.size > MAX_ABSENT_NAMES) this.#absent.clear()
      if (!catalogue.has(name)) this.#absent.add(name)
    }
  }
}
