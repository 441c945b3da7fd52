import { ANY_WRITE, type Checks, type Stamps } from '@larder/core/integration'
import { realLifetime } from '../file-cache/lifetime.ts'
import { databasesInUse, proofsInUse } from '../page-source.ts'
import { isBuildProofTag, isMark, stampsBehind } from '../proofs/proofs.ts'
import { stampsIn, toStampTag } from '../proofs/stamp-tags.ts'
import { EXPIRED, needsEmptyShell } from '../shells/empty-shells.ts'
import {
  type BuildFiles,
  type CacheValue,
  type EntryKind,
  isDataKind,
  type Lifetime,
  PAGE_TAGS,
  PATH_TAGS,
  TAGS_HEADER,
  tagsOf,
  teachLifetime,
} from '../upstream/next.ts'
import { buildIdOf } from './build-id.ts'
import { readBuiltPage } from './built-pages.ts'
import type { PageStore } from './page-store.ts'
import { unrevalidatedSince } from './path-dates.ts'

/** The parts of the types of Next.js that are needed here, which Next 15 and 16 share. */
export interface CacheHandler {
  get(key: string, context: EntryContext): Promise<Stored | null>
  set(key: string, value: CacheValue | null, context: EntryContext): Promise<void>
  revalidateTag(tags: string | readonly string[]): Promise<void>
  resetRequestCache(): void
}

export interface HandlerContext extends BuildFiles {
  readonly dev?: boolean | undefined
}

interface EntryContext extends EntryKind {
  readonly fetchCache?: boolean | undefined
  readonly tags?: readonly string[] | undefined
  /** The path tags of the page that a fetch is made for. */
  readonly softTags?: readonly string[] | undefined
  readonly revalidate?: number | false | undefined
  readonly cacheControl?: Lifetime | undefined
}

interface Stored {
  readonly value: CacheValue | null
  readonly lastModified: number
  readonly cacheControl?: Lifetime | undefined
  /** The stamp and proof tags, joined as in the header. */
  readonly read: string
}

/** What was known when Next.js set out to render or fetch. */
interface Start {
  readonly stamps: Stamps | undefined
  /** The stamp that every write changes. */
  readonly anyWrite: string | undefined
  readonly served: Stored | undefined
}

/** Takes the place of the stamp tags, which Next.js would otherwise go through for every hit. */
const SERVED = 'larder-served'

/** The handler for images lasts as long as the server, and not every miss is followed by a `set`. */
const MAX_STARTS = 1000

/** The `get` and `set` calls of one request. Next.js makes a handler for each. */
export class RequestHandler {
  readonly #store: PageStore
  readonly #context: HandlerContext
  readonly #checks: Checks
  #starts: Map<string, Start> | undefined
  /** A revalidation on demand renders a page again although it was a hit. */
  #lastHit: { key: string; read: string } | undefined

  constructor(store: PageStore, context: HandlerContext, checks: Checks) {
    this.#store = store
    this.#context = context
    this.#checks = checks
  }

  async get(key: string, context: EntryContext): Promise<Stored | null> {
    const name = await this.#nameOf(key, context)
    const stored =
      name === undefined
        ? undefined
        : ((await this.#find(name, context)) ?? (await this.#adopt(name, key, context)))
    if (!stored || isDue(stored, context)) await this.#start(key, stored, context)
    else if (!isDataKind(context.kind)) this.#lastHit = { key, read: stored.read }
    if (stored?.cacheControl) teachLifetime(key, stored.cacheControl)
    if (stored) return stored
    return needsEmptyShell(this.#context, key, context) ? { ...EXPIRED, read: '' } : null
  }

  async set(key: string, value: CacheValue | null, context: EntryContext): Promise<void> {
    const start = this.#starts?.get(key)
    this.#starts?.delete(key)
    if (!this.#checks.run(PAGE_TAGS, value)) return
    // Such a page was a miss, and its render has failed.
    if (!value && needsEmptyShell(this.#context, key, context)) return
    const name = await this.#nameOf(key, context)
    const begun = start ? start.stamps : await this.#store.begin()
    if (name === undefined || !begun) return

    const all = tagsOf(value) ?? []
    // When a render fails, Next.js hands back the page that it was given.
    const marks = all.includes(SERVED) ? start?.served?.read : all.filter(isMark).join()
    const read = marks === '' && !isDataKind(value?.kind) ? this.#untilAnyWrite(key, start) : marks
    if (read === undefined) return
    const entry = { value, lastModified: Date.now(), cacheControl: context.cacheControl, read }
    await this.#save(name, entry, begun, context.tags)
  }

  /** Gives the entry as it is stored, unless its marks cannot all be current. */
  async #save(name: string, entry: Stored, begun: Stamps, moreTags: readonly string[] = []) {
    const { value, read } = entry
    const stamps = await stampsBehind(read.split(','), proofsInUse())
    if (!stamps) return undefined
    const all = tagsOf(value) ?? []
    const tags = all.filter((tag) => tag !== SERVED && !isMark(tag))
    const headers = { ...value?.headers, [TAGS_HEADER]: [...tags, SERVED].join() }
    const stored = { ...entry, value: value && all.length > 0 ? { ...value, headers } : value }
    await this.#store.save(name, stored, [...tags, ...moreTags], begun, stamps)
    return stored
  }

  /** Takes a page over from the build, if its proof shows that nothing it read has changed since. */
  async #adopt(name: string, key: string, context: EntryContext): Promise<Stored | undefined> {
    if (isDataKind(context.kind) || this.#context.dev) return undefined
    const built = await readBuiltPage(this.#context, key, context)
    const { value = null, lastModified = 0 } = built ?? {}
    const marks = tagsOf(value)?.filter(isMark) ?? []
    const begun = marks.length > 0 && marks.every(isBuildProofTag) && (await this.#store.begin())
    if (!begun) return undefined
    const cacheControl = realLifetime(key, [], built?.cacheControl)
    return this.#save(name, { value, lastModified, cacheControl, read: marks.join() }, begun)
  }

  /** A page without stamps may have read nothing, or have read where Larder could not follow. */
  #untilAnyWrite(key: string, start: Start | undefined): string | undefined {
    const earlier = this.#lastHit?.key === key ? this.#lastHit.read : ''
    const stamp = start ? start.anyWrite : stampsIn(earlier.split(','))?.get(ANY_WRITE)
    return stamp && toStampTag(ANY_WRITE, stamp)
  }

  async #find(name: string, { softTags }: EntryContext): Promise<Stored | undefined> {
    if (!softTags?.length) return this.#store.find<Stored>(name)
    if (!this.#checks.run(PATH_TAGS, softTags)) return undefined
    const [stored, since] = await Promise.all([
      this.#store.find<Stored>(name),
      unrevalidatedSince(this.#store, softTags),
    ])
    return stored && stored.lastModified >= since ? stored : undefined
  }

  async #start(key: string, served: Stored | undefined, { kind }: EntryContext): Promise<void> {
    const [stamps, anyWrite] = await Promise.all([
      this.#store.begin(),
      isDataKind(kind) ? undefined : this.#store.stampOfAnyWrite(),
    ])
    this.#starts ??= new Map()
    if (this.#starts.size >= MAX_STARTS) this.#starts.clear()
    if (!this.#starts.has(key)) this.#starts.set(key, { stamps, anyWrite, served })
  }

  /** Two fetches of one address under different tags are dropped apart, so they are kept apart. */
  async #nameOf(key: string, { tags = [] }: EntryContext): Promise<string | undefined> {
    const { dev, serverDistDir } = this.#context
    const build = dev ? 'dev' : serverDistDir && (await buildIdOf(serverDistDir))
    const databases = databasesInUse()
    if (!build || databases === undefined) return undefined
    // A colon would give the name more dependencies.
    const rest = JSON.stringify([key, ...tags]).replaceAll(':', '\\u003a')
    return `next/${build}/${databases}/${rest}`
  }
}

/** Whether Next.js will serve this and then renew it. */
function isDue({ value, lastModified, cacheControl }: Stored, context: EntryContext): boolean {
  const seconds = context.revalidate || value?.revalidate || cacheControl?.revalidate
  return typeof seconds === 'number' && lastModified + seconds * 1000 <= Date.now() + 1000
}
