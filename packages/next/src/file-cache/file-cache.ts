/*
 * Next's own file cache remembers revalidations only in the memory of one process, so a restart or a
 * second server would bring old pages back. Here it serves a page only if the page has a proof that
 * still holds, or if this process stored it and so has heard of every write since. `amend` patches
 * the cache's `get` and `set` to that end, and `isCurrent` decides.
 */
import { attached, Checks } from '@larder/core/integration'
import { proofsInUse } from '../page-source.ts'
import { findProof, isMark, isProofTag, stampsBehind } from '../proofs/proofs.ts'
import { isStampTag } from '../proofs/stamp-tags.ts'
import { EXPIRED, isEmptyShell, needsEmptyShell } from '../shells/empty-shells.ts'
import {
  type BuildFiles,
  type CacheEntry,
  type CacheValue,
  type EntryKind,
  HOST_HANDLERS,
  type IncrementalCache,
  type Lifetime,
  PAGE_TAGS,
  TAGS_HEADER,
  tagsOf,
  teachLifetime,
} from '../upstream/next.ts'
import { isBefore, isInRoutesThatNeedCache, outsideRender } from '../upstream/render-state.ts'
import { warn } from '../warn.ts'
import { isLifetimeTag, realLifetime, toStoredLifetime } from './lifetime.ts'
import { fileKeyOf, isUnreadBuildPage, withholdPlainFiles } from './page-files.ts'
import { askForPurge, isPurged } from './purges.ts'

const MAX_TAGS = 10_000

const PROCESS_TAG = 'larder-process-'

/** It has no `fs` in `proxy.ts`, where Next.js would have made no file cache. */
interface FileCache extends BuildFiles {
  /** Next.js makes one for each request. That of a process's first request has no time. */
  readonly startedAt?: number
  get(key: string, context: EntryKind): Promise<CacheEntry | null>
  set(
    key: string,
    value: CacheValue | null,
    context: { kind?: string; cacheControl?: Lifetime },
  ): Promise<void>
}

const shared = attached('file cache', () => ({
  amended: new WeakSet<object>(),
  /** The class that Next.js was given in place of its own. */
  replacement: undefined as unknown,
  processTag: undefined as string | undefined,
  checks: new Checks(warn),
}))(globalThis)

/** When each tag was last revalidated, oldest first. Any tag may have been at `forgottenAt`. */
const latest = attached('revalidations', () => ({
  times: new Map<string, number>(),
  forgottenAt: -1,
}))(globalThis)

export function noteRevalidation(tags: readonly string[]): void {
  const { times } = latest
  const now = Date.now()
  for (const tag of tags) {
    times.delete(tag)
    times.set(tag, now)
  }
  for (const [tag, time] of times) {
    if (times.size <= MAX_TAGS) break
    times.delete(tag)
    latest.forgottenAt = time
  }
}

/** Whether pages are kept by Next's own cache, as opposed to a host's or the app's. */
export function isFileCache({ cacheHandler, hasCustomCacheHandler }: IncrementalCache): boolean {
  const given = Reflect.get(globalThis, HOST_HANDLERS)?.FetchCache
  return (
    !!cacheHandler && hasCustomCacheHandler === false && (!given || given === shared.replacement)
  )
}

/** Whether a request began before Larder was loaded, and so may store its page with no check. */
export function isUnguarded(cache: IncrementalCache | undefined): boolean {
  if (!cache || !isFileCache(cache)) return false
  const { replacement } = shared
  return !(typeof replacement === 'function' && cache.cacheHandler instanceof replacement)
}

/** Any other cache is left as it is. `checks` takes over the reports, once a source has started. */
export function amendFileCache(cache: IncrementalCache, checks?: Checks): void {
  if (!isFileCache(cache)) return
  shared.checks = checks ?? shared.checks
  const given = Reflect.get(globalThis, HOST_HANDLERS)
  if (given?.FetchCache) return
  const Base = cache.cacheHandler?.constructor as new (context: unknown) => FileCache
  // The class is changed in place, for the requests that have an instance already.
  if (!shared.amended.has(Base)) amend(Base.prototype)
  shared.amended.add(Base)
  if (isBefore('16.4')) withholdPlainFiles(cache.cacheHandler as BuildFiles)
  // Each of Next's bundles has its own copy of the class, and all now use this one.
  shared.replacement = class extends Base {
    override readonly startedAt = Date.now()
  }
  Reflect.set(globalThis, HOST_HANDLERS, { ...given, FetchCache: shared.replacement })
}

function amend(prototype: FileCache): void {
  const { get, set } = prototype
  prototype.get = async function (key, context) {
    const entry = this.fs ? await get.call(this, fileKeyOf(this, key, context.kind), context) : null
    if (entry?.value?.kind === 'FETCH') return (await isPurged(entry.lastModified)) ? null : entry
    if (entry && !isOfAppRouter(entry.value)) return entry
    if (entry && (await isCurrent(key, entry))) return withRealLifetime(key, entry)
    // The render that follows must not use what `unstable_cache` had before a purge elsewhere.
    if (isOfAppRouter(context)) await askForPurge()
    if (needsEmptyShell(this, key, context)) return EXPIRED
    // Only a request that began before Larder was loaded asks for an empty shell, and it uses none of
    // the results in it.
    if (!entry || (isEmptyShell(key, context) && this.startedAt === undefined)) return entry
    // As a miss, such a page would be a 404. With this date it is served once more and rendered again.
    return isInRoutesThatNeedCache(key) ? { ...entry, lastModified: -1 } : null
  }
  prototype.set = async function (key, value, context) {
    if (!this.fs || !shared.checks.run(PAGE_TAGS, value)) return
    // When a render fails, Next.js hands back what it was given.
    if (!value && needsEmptyShell(this, key, context)) return
    // Only the App Router's pages are filed under other names.
    if (!value || !isOfAppRouter(value)) return set.call(this, key, value, context)
    const tags = await withMark(tagsOf(value) ?? [])
    // Next.js dates a page when it stores it, so a render that a write overtook would count as new.
    if (!tags || isRevalidatedSince(value, this.startedAt ?? 0)) return
    const stored = context.cacheControl && toStoredLifetime(context.cacheControl)
    const all = [...tags.filter((tag) => !isLifetimeTag(tag)), ...(stored?.tags ?? [])]
    const headers = { ...value.headers, [TAGS_HEADER]: all.join() }
    await set.call(
      this,
      fileKeyOf(this, key, value.kind),
      { ...value, headers },
      { ...context, ...(stored && { cacheControl: stored.lifetime }) },
    )
  }
}

function withRealLifetime(key: string, entry: CacheEntry): CacheEntry {
  const cacheControl = realLifetime(key, tagsOf(entry.value) ?? [], entry.cacheControl)
  if (!cacheControl) return entry
  teachLifetime(key, cacheControl)
  return { ...entry, cacheControl }
}

function isOfAppRouter(value: EntryKind | null | undefined): boolean {
  return value?.kind === 'APP_PAGE' || value?.kind === 'APP_ROUTE'
}

async function isCurrent(key: string, { value, lastModified = 0 }: CacheEntry): Promise<boolean> {
  const tags = tagsOf(value) ?? []
  // Next 15 does not look at the tags of a route handler.
  if (value?.kind === 'APP_ROUTE' && isRevalidatedSince(value, lastModified)) return false
  const storedBy = tags.find((tag) => tag.startsWith(PROCESS_TAG))
  if (storedBy ? storedBy === processTag() : isUnreadBuildPage(key, tags)) {
    await askForPurge()
    return !(await isPurged(lastModified))
  }
  const proofs = tags.filter(isProofTag)
  if (proofs.length === 0 || tags.some(isStampTag)) return false
  const all = proofsInUse()
  const found = await outsideRender(() => Promise.all(proofs.map((tag) => findProof(tag, all))))
  return !found.includes(undefined)
}

/** The tags to store a page under, or `undefined` if it is old already. */
async function withMark(tags: readonly string[]): Promise<string[] | undefined> {
  // When a render fails, Next.js hands back the page that it was given.
  if (tags.some((tag) => tag.startsWith(PROCESS_TAG))) {
    return tags.includes(processTag()) ? [...tags] : undefined
  }
  const plain = tags.filter((tag) => !isMark(tag))
  if (plain.length === tags.length) return [...plain, processTag()]
  return outsideRender(async () => {
    const all = proofsInUse()
    const stamps = await stampsBehind(tags, all)
    for (const proofs of all) {
      const proof = stamps && (await proofs.issue(stamps))
      if (proof) return [...plain, proof]
    }
  })
}

function processTag(): string {
  shared.processTag ??= PROCESS_TAG + outsideRender(() => crypto.randomUUID())
  return shared.processTag
}

function isRevalidatedSince(value: CacheValue | null | undefined, time: number): boolean {
  // A page whose tags cannot be seen may have any.
  const tags = tagsOf(value)
  return !tags || tags.some((tag) => (latest.times.get(tag) ?? latest.forgottenAt) >= time)
}
