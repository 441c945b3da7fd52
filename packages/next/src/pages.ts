import { serverlessPlatform } from '@larder/core/adapter'
import { GLOBAL_EPOCH, UNKNOWN_DEPENDENCY, untracked } from '@larder/core/integration'
import { revalidateTag, unstable_cache } from 'next/cache.js'
import { isFileCache, isUnguarded } from './file-cache/file-cache.ts'
import { expireWithoutLarder } from './file-cache/lifetime.ts'
import { pageStoreOf } from './handler/link.ts'
import { CatchUp } from './hosts/catch-up.ts'
import { currentHost } from './hosts/hosts.ts'
import { Revalidation } from './hosts/revalidation.ts'
import { type PageSource, proofsOf, registerSource } from './page-source.ts'
import type { Proofs } from './proofs/proofs.ts'
import { UNPROVEN } from './proofs/stamp-tags.ts'
import { Render, type StampSource } from './render/render.ts'
import { adoptCache } from './set-up.ts'
import {
  EVERY_PAGE,
  type IncrementalCache,
  isBuilding,
  isDynamicPrerender,
  type Scope,
} from './upstream/next.ts'
import {
  AT_ONCE,
  canFollow,
  currentCache,
  currentScope,
  currentWork,
  outsideRender,
  taggedScope,
} from './upstream/render-state.ts'

/*
 * `follow` ties each read to the render that it is made for (render/render.ts). How a write then
 * reaches the page depends on the cache that keeps it:
 *
 *   file-cache/  Next's own cache. With a shared store, it checks the page's proof at each visit.
 *   handler/     Larder's cache handler, which stores the page under the stamps of its reads.
 *   hosts/       Any cache that cannot check stamps. `revalidate` sends it the write's purge tags.
 */

/** Next.js does not say when a render ends, so this many of the latest count as under way. */
const WATCHED_RENDERS = 200

export interface PagesOptions {
  /** The most tags on one page. The host sets the default. */
  readonly maxTags?: number | undefined
  /** How long after a write its tags are revalidated again. The host sets the default. */
  readonly repeatAfterMs?: number | false | undefined
  /** The server actions at and below this path show no cached data, and need no refresh. */
  readonly adminRoute?: string | undefined
}

/**
 * The pages of the Next.js server in this process, if there is one.
 *
 * @example
 * const pages = new Pages(source)
 * const posts = await pages.follow(() => source.cache.getOrSet('posts:all', findPosts))
 * await pages.revalidate(source.tagger.ofWrite(source.cache.changedBy(['posts:*'])))
 */
export class Pages {
  readonly #source: PageSource
  readonly #options: PagesOptions
  readonly #renders = new WeakMap<Scope, Render>()
  readonly #latest: Render[] = []
  readonly #warned = new Set<string>()
  readonly #revalidation: Revalidation
  readonly #catchUp: CatchUp
  readonly #proofs: Proofs | undefined
  #hasAdoptedCache = false

  constructor(source: PageSource, options: PagesOptions = {}) {
    this.#source = source
    this.#options = options
    this.#revalidation = new Revalidation(source, options.repeatAfterMs)
    this.#catchUp = new CatchUp(source, this.#revalidation)
    this.#proofs = proofsOf(source)
    registerSource(source)
  }

  /** Ties a read to the page or `'use cache'` that it is made for. Any other is left alone. */
  follow<T>(read: () => Promise<T>): Promise<T> {
    if (!canFollow(this.#source.checks)) return this.#markUnfollowed().then(read)
    if (!this.#hasAdoptedCache) this.#adoptCache()
    const starting = this.#catchUp.start()
    return starting ? starting.then(() => this.#follow(read)) : this.#follow(read)
  }

  #follow<T>(read: () => Promise<T>): Promise<T> {
    const scope = taggedScope()
    // Such a read is live: the prerender ends without it, and each request makes it again.
    if (scope && isDynamicPrerender(scope)) return read()
    if (scope && !currentWork()?.isDraftMode) return this.#renderOf(scope).follow(read)
    if (currentScope()?.type === 'unstable-cache') {
      this.#warnOnce(
        'unstable_cache',
        `${currentWork()?.route ?? 'The app'} reads Payload inside unstable_cache, where writes ` +
          'cannot refresh it. Call Payload directly, or use getCache(payload).remember.',
      )
    }
    return read()
  }

  /**
   * Revalidates the purge tags of a write, unless pages are checked by their stamps. Gives `false`
   * if Next.js is not running in this process, or its cache failed.
   */
  async revalidate(tags: string[]): Promise<boolean> {
    const cache = currentCache()
    if (this.#source.checks.isOff('pages')) revalidateAfterRequest(tags)
    // A page that Larder could not follow has none of its tags, and a purge has to reach it too.
    const isPurge = tags.includes(this.#source.tagger.ofWrite([GLOBAL_EPOCH])[0] as string)
    if (isPurge) await untracked(() => outsideRender(async () => this.#proofs?.notePurge()))
    if (!cache) return false
    if (!this.#hasAdoptedCache) this.#adoptCache()
    // Pages under stamps need no revalidation, since the write has changed their stamps already.
    if (!this.#stampsFor(cache) || (isPurge && isFileCache(cache))) {
      for (const render of this.#latest) render.noteWrite(tags)
      const all = isPurge ? [...tags, EVERY_PAGE] : tags
      // The file cache refuses a page that a write overtook, so it needs no second revalidation.
      if (!isFileCache(cache)) this.#revalidation.repeat(cache, all)
      if (!(await this.#revalidation.expire(cache, all))) return false
    }
    this.#refreshCaller(tags)
    return true
  }

  /**
   * Uses the public API alone. The cache handler refuses a result with this mark, and any other
   * cache renews it after a second, or after a write of any kind.
   */
  async #markUnfollowed(): Promise<void> {
    const tags = [UNPROVEN, ...this.#source.tagger.ofRead([UNKNOWN_DEPENDENCY])]
    const mark = unstable_cache(async () => true, ['larder'], { tags, revalidate: 1 })
    // It fails outside Next.js, where there is nothing to mark.
    await mark().catch(() => {})
  }

  /** This is not done at start-up, which may come before Next.js has a cache. */
  #adoptCache(): void {
    const cache = currentCache()
    if (!cache) return
    this.#hasAdoptedCache = true
    if (!isBuilding()) adoptCache(cache, this.#source)
  }

  #renderOf(scope: Scope): Render {
    const known = this.#renders.get(scope)
    if (known) return known
    // A build cannot know what will serve its pages, so they get both tags and a proof.
    const stamps = isBuilding() ? this.#proofs : this.#stampsFor(currentCache())
    const maxTags = this.#options.maxTags ?? currentHost().maxTags
    const render = new Render(this.#source, scope, maxTags, stamps)
    this.#renders.set(scope, render)
    if (isBuilding() ? !serverlessPlatform() : isUnguarded(currentCache()))
      expireWithoutLarder(scope)
    // Next.js dates a `'use cache'` by its start, so no write can overtake one.
    const isWatched = !stamps && scope.type.startsWith('prerender')
    if (isWatched && this.#latest.push(render) > WATCHED_RENDERS) this.#latest.shift()
    return render
  }

  /** Gives `undefined` unless this cache checks the stamps that this source's reads see. */
  #stampsFor(cache: IncrementalCache | undefined): StampSource | undefined {
    const store = pageStoreOf(cache?.cacheHandler)
    if (!store) return cache && isFileCache(cache) ? this.#proofs : undefined
    if (this.#proofs && store.prefix === this.#source.prefix) return store
    this.#warnOnce(
      'other store',
      'createCacheHandler has another store or keyPrefix than payloadCache, so pages are ' +
        'refreshed by tags alone. Give both the same.',
    )
  }

  /** Makes the app's own server action answer with the new page, as it would with a hook. */
  #refreshCaller(tags: string[]): void {
    const scope = currentScope()
    const work = currentWork()
    if (scope?.type !== 'request' || scope.phase !== 'action' || !work) return
    const { adminRoute } = this.#options
    const isAdmin = adminRoute !== undefined && `${work.route}/`.startsWith(`${adminRoute}/`)
    if (isAdmin || work.page.endsWith('/route')) return
    for (const tag of tags) revalidateTag(tag, AT_ONCE)
  }

  #warnOnce(topic: string, text: string): void {
    if (this.#warned.has(topic)) return
    this.#warned.add(topic)
    this.#source.log(text)
  }
}

/** The public way, which works only in a route handler or a server action. */
function revalidateAfterRequest(tags: readonly string[]): void {
  try {
    for (const tag of tags) revalidateTag(tag, AT_ONCE)
  } catch {
    // The pages that could not be followed expire in a second all the same.
  }
}
