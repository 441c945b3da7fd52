import { serverlessPlatform } from '@larder/core/adapter'
import { GLOBAL_EPOCH, UNKNOWN_DEPENDENCY, untracked } from '@larder/core/integration'
import {
  EVERY_PAGE,
  type IncrementalCache,
  isBuilding,
  isDynamicPrerender,
  type Scope,
} from '@larder/next/runtime'
import { revalidateTag, unstable_cache } from 'next/cache.js'
import type { Runtime } from '../runtime/runtime.ts'
import { catchUp, noteBuild } from './catch-up.ts'
import { checkUseCache } from './check-use-cache.ts'
import { amendFileCache, isFileCache, isUnguarded } from './file-cache.ts'
import { hasSharedStamps, pageStoreOf } from './handshake.ts'
import { expireWithoutLarder } from './lifetime.ts'
import {
  AT_ONCE,
  canFollow,
  currentCache,
  currentScope,
  currentWork,
  outsideRender,
  routesThatNeedCache,
  taggedScope,
} from './next-internals.ts'
import type { PageSettings } from './options.ts'
import { avoidEmptyShells, routesAtRisk } from './other-cache.ts'
import { Proofs } from './proofs.ts'
import { Render, type StampSource } from './render.ts'
import { Revalidation } from './revalidation.ts'
import { UNVOUCHED } from './stamp-tags.ts'

/** Next.js does not say when a render ends, so this many of the latest count as under way. */
const WATCHED_RENDERS = 200

/** How long to wait before asking a store that was down whether the deployment has caught up. */
const CATCH_UP_RETRY_MS = 5000

/** The pages of the Next.js server in this process, if there is one. */
export class Pages {
  readonly #runtime: Runtime
  readonly #settings: PageSettings
  readonly #renders = new WeakMap<Scope, Render>()
  readonly #latest: Render[] = []
  readonly #warned = new Set<string>()
  readonly #revalidation: Revalidation
  readonly #proofs: Proofs | undefined
  #hasMetNext = false
  /** Set while the first reads of a build or of a deployment have to wait. */
  #starting: Promise<void> | undefined
  #startAgainAt = 0

  constructor(runtime: Runtime, settings: PageSettings) {
    this.#runtime = runtime
    this.#settings = settings
    this.#revalidation = new Revalidation(runtime, settings)
    this.#proofs = hasSharedStamps(runtime) ? new Proofs(runtime.cache) : undefined
  }

  /** Ties a read to the page or `'use cache'` that it is made for. Any other is left alone. */
  follow<T>(read: () => Promise<T>): Promise<T> {
    if (!canFollow(this.#runtime.checks)) return this.#markUnfollowed().then(read)
    if (!this.#hasMetNext) this.#meetNext()
    const starting = this.#start()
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

  /** Says `false` if Next.js is not running here, or its cache failed. */
  async revalidate(tags: string[]): Promise<boolean> {
    const cache = currentCache()
    if (this.#runtime.checks.isOff('pages')) revalidateAfterRequest(tags)
    // A page that Larder could not follow has none of its tags, and a purge has to reach it too.
    const isPurge = tags.includes(this.#runtime.tagger.ofWrite([GLOBAL_EPOCH])[0] as string)
    if (isPurge) await untracked(() => outsideRender(async () => this.#proofs?.notePurge()))
    if (!cache) return false
    if (!this.#hasMetNext) this.#meetNext()
    // Pages under stamps need no word, since the write has changed those already.
    if (!this.#stampsFor(cache) || (isPurge && isFileCache(cache))) {
      for (const render of this.#latest) render.hear(tags)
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
    const tags = [UNVOUCHED, ...this.#runtime.tagger.ofRead([UNKNOWN_DEPENDENCY])]
    const mark = unstable_cache(async () => true, ['larder'], { tags, revalidate: 1 })
    // It fails outside Next.js, where there is nothing to mark.
    await mark().catch(() => {})
  }

  /** Not done at start-up, which may come before Next.js has a cache. */
  #meetNext(): void {
    const cache = currentCache()
    if (!cache) return
    this.#hasMetNext = true
    if (isBuilding()) return
    amendFileCache(cache, this.#runtime.checks)
    if (isFileCache(cache)) this.#meetFileCache()
    else if (!pageStoreOf(cache.cacheHandler)) this.#meetOtherCache(cache)
    const routes = routesThatNeedCache(cache)
    if (routes.length === 0) return
    this.#warnOnce(
      'dynamicParams',
      `Take "dynamicParams = false" out of ${routes.join(', ')}, or upgrade to Next.js 16.4. ` +
        'This release answers 404 for such a page instead of rendering it again.',
    )
  }

  #meetFileCache(): void {
    const { checks, settings } = this.#runtime
    const proofs = this.#proofs
    if (proofs) checkUseCache(checks, (stamps) => proofs.allStand(stamps), outsideRender)()
    else if (process.env.NODE_ENV === 'production') {
      this.#warnOnce(
        'one server',
        `With the ${settings.adapter.name} adapter, pages stay right only if this is the site's one ` +
          "server: it hears of no other's writes. For more, give payloadCache a Redis adapter.",
      )
    }
  }

  #meetOtherCache(cache: IncrementalCache): void {
    const { checks } = this.#runtime
    const proofs = this.#proofs
    if (proofs) checkUseCache(checks, (stamps) => proofs.allStand(stamps), outsideRender)()
    avoidEmptyShells(cache)
    // Next.js may still ask for an empty shell before it has loaded Larder.
    const routes = routesAtRisk(cache)
    if (routes.length === 0) return
    this.#warnOnce(
      'empty shells',
      `See that "export const instant = false" is in the pages of ${routes.join(', ')}, or await ` +
        'their params inside <Suspense>. With partialPrefetching and this cache, they may otherwise ' +
        "answer a process's first request with 500, once a write has changed their layout.",
    )
  }

  /** Notes the start of a build, or has a host's pages catch up with the writes since then. */
  #start(): Promise<void> | undefined {
    if (this.#starting || this.#startAgainAt === Number.POSITIVE_INFINITY) return this.#starting
    const [cache, work] = [currentCache(), currentWork()]
    if (!cache || !work || this.#runtime.database === undefined) return undefined
    if (performance.now() < this.#startAgainAt) return undefined

    const run = async () => {
      if (isBuilding()) await noteBuild(this.#runtime, work)
      if (isBuilding() || isFileCache(cache) || pageStoreOf(cache.cacheHandler)) return true
      return catchUp(this.#runtime, work, () => this.#revalidation.expire(cache, [EVERY_PAGE]))
    }
    this.#starting = untracked(() => outsideRender(run)).then((isDone) => {
      this.#startAgainAt = isDone ? Number.POSITIVE_INFINITY : performance.now() + CATCH_UP_RETRY_MS
      this.#starting = undefined
    })
    return this.#starting
  }

  #renderOf(scope: Scope): Render {
    const known = this.#renders.get(scope)
    if (known) return known
    // A build cannot know what will serve its pages, so they get both tags and a proof.
    const source = isBuilding() ? this.#proofs : this.#stampsFor(currentCache())
    const render = new Render(this.#runtime, scope, this.#settings.maxTags, source)
    this.#renders.set(scope, render)
    if (isBuilding() ? !serverlessPlatform() : isUnguarded(currentCache()))
      expireWithoutLarder(scope)
    // Next.js dates a `'use cache'` by its start, so no write can overtake one.
    const isWatched = !source && scope.type.startsWith('prerender')
    if (isWatched && this.#latest.push(render) > WATCHED_RENDERS) this.#latest.shift()
    return render
  }

  /** Gives `undefined` unless this cache checks the stamps that this plugin's reads see. */
  #stampsFor(cache: IncrementalCache | undefined): StampSource | undefined {
    const store = pageStoreOf(cache?.cacheHandler)
    if (!store) return cache && isFileCache(cache) ? this.#proofs : undefined
    const { keyPrefix = 'larder' } = this.#runtime.settings.defaultCacheOptions
    if (this.#proofs && store.prefix === keyPrefix) return store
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
    const isAdmin = `${work.route}/`.startsWith(`${this.#runtime.payload.config.routes.admin}/`)
    if (isAdmin || work.page.endsWith('/route')) return
    for (const tag of tags) revalidateTag(tag, AT_ONCE)
  }

  #warnOnce(topic: string, text: string): void {
    if (this.#warned.has(topic)) return
    this.#warned.add(topic)
    this.#runtime.payload.logger.warn(`[${this.#runtime.settings.label}] ${text}`)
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
