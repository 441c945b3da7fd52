import { UNKNOWN } from '@larder/core/internal'
import { revalidateTag, unstable_cache } from 'next/cache.js'
import { after } from 'next/server.js'
import type { Runtime } from '../runtime/runtime.ts'
import type { IncrementalCache, Scope } from '../upstream/next.ts'
import { amendFileCache, noteRevalidation } from './file-cache.ts'
import { type PageStoreLink, pageStoreOf } from './handshake.ts'
import {
  AT_ONCE,
  canFollow,
  currentCache,
  currentScope,
  currentWork,
  expireTags,
  routesThatNeedCache,
  taggedScope,
} from './next-internals.ts'
import type { PageSettings } from './options.ts'
import { Render } from './render.ts'
import { UNVOUCHED } from './stamp-tags.ts'

/** Next.js does not say when a render ends, so this many of the latest count as under way. */
const WATCHED_RENDERS = 200

const isBuild = () => process.env.NEXT_PHASE === 'phase-production-build'

/** The pages of the Next.js server in this process, if there is one. */
export class Pages {
  readonly #runtime: Runtime
  readonly #settings: PageSettings
  readonly #renders = new WeakMap<Scope, Render>()
  readonly #latest: Render[] = []
  readonly #warned = new Set<string>()
  #hasMetNext = false

  constructor(runtime: Runtime, settings: PageSettings) {
    this.#runtime = runtime
    this.#settings = settings
  }

  /** Ties a read to the page or `'use cache'` that it is made for. Any other is left alone. */
  follow<T>(read: () => Promise<T>): Promise<T> {
    if (!canFollow(this.#runtime.checks)) return this.#markUnfollowed().then(read)
    if (!this.#hasMetNext) this.#meetNext()
    const scope = taggedScope()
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
    if (!cache) return false
    if (!this.#hasMetNext) this.#meetNext()
    // The handler's pages are under stamps, which the write has changed already.
    if (!this.#storeOf(cache)) {
      for (const render of this.#latest) render.hear(tags)
      this.#repeat(cache, tags)
      if (!(await this.#expire(cache, tags))) return false
    }
    this.#refreshCaller(tags)
    return true
  }

  /**
   * Uses the public API alone. The cache handler refuses a result with this mark, and any other
   * cache renews it after a second, or after a write of any kind.
   */
  async #markUnfollowed(): Promise<void> {
    const tags = [UNVOUCHED, ...this.#runtime.tagger.ofRead([UNKNOWN])]
    const mark = unstable_cache(async () => true, ['larder'], { tags, revalidate: 1 })
    // It fails outside Next.js, where there is nothing to mark.
    await mark().catch(() => {})
  }

  /** Not done at start-up, which may come before Next.js has a cache. */
  #meetNext(): void {
    const cache = currentCache()
    if (!cache) return
    this.#hasMetNext = true
    if (isBuild()) return
    amendFileCache(cache, this.#runtime.checks)
    const routes = routesThatNeedCache(cache)
    if (routes.length === 0) return
    this.#warnOnce(
      'dynamicParams',
      `Take "dynamicParams = false" out of ${routes.join(', ')}, or upgrade to Next.js 16.4. ` +
        'This release answers 404 for such a page instead of rendering it again.',
    )
  }

  async #expire(cache: IncrementalCache, tags: string[]): Promise<boolean> {
    const { payload, settings } = this.#runtime
    noteRevalidation(tags)
    try {
      await expireTags(cache, tags)
      return true
    } catch (err) {
      payload.logger.error({ err, msg: `[${settings.label}] Next.js failed to revalidate pages.` })
      return false
    }
  }

  #renderOf(scope: Scope): Render {
    const known = this.#renders.get(scope)
    if (known) return known
    // The handler is not given the pages of the build.
    const store = isBuild() ? undefined : this.#storeOf(currentCache())
    // But `cacheHandlers` may keep the build's results of `'use cache'`, which have no stamps.
    if (isBuild() && scope.type === 'cache' && this.#storeOf(currentCache())) {
      scope.tags = [...(scope.tags ?? []), UNVOUCHED]
    }
    const render = new Render(this.#runtime, scope, this.#settings.maxTags, store)
    this.#renders.set(scope, render)
    // Next.js dates a `'use cache'` by its start, so no write can overtake one.
    const isWatched = !store && scope.type.startsWith('prerender')
    if (isWatched && this.#latest.push(render) > WATCHED_RENDERS) this.#latest.shift()
    return render
  }

  /** The handler's store, if it can hold the stamps that this plugin's reads see. */
  #storeOf(cache: IncrementalCache | undefined): PageStoreLink | undefined {
    const store = pageStoreOf(cache?.cacheHandler)
    if (!store) return undefined
    const { adapter, defaultCacheOptions } = this.#runtime.settings
    const isShared = adapter.consistency === 'atomic' || adapter.consistency === 'per-key'
    if (isShared && store.prefix === (defaultCacheOptions.keyPrefix ?? 'larder')) return store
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

  /** A page that was being rendered from the old data is stored after the first revalidation. */
  #repeat(cache: IncrementalCache, tags: string[]): void {
    const { repeatAfterMs } = this.#settings
    if (!repeatAfterMs) return
    const delay = new Promise((resolve) => setTimeout(resolve, repeatAfterMs))
    const repeated = delay.then(() => this.#expire(cache, tags))
    try {
      if (currentScope()?.type === 'request') after(repeated)
    } catch {
      // The request is over, and the process has outlived it without being asked to.
    }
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
