// The state of the render under way. A page's first read cannot wait for `findNextStorages`, so this
// file imports Next.js statically, and neither `runtime` nor `cache-handler` may import it.

import type { Checks } from '@larder/core/integration'
import { revalidateTag } from 'next/cache.js'
import { workAsyncStorage } from 'next/dist/server/app-render/work-async-storage.external.js'
import { workUnitAsyncStorage } from 'next/dist/server/app-render/work-unit-async-storage.external.js'
import next from 'next/package.json' with { type: 'json' }
import {
  handlersOfUseCache,
  type IncrementalCache,
  latestPageCache,
  mayBeInNext,
  PAGE_CACHE,
  pathOfKey,
  RENDER_STATE,
  type Scope,
  STORAGES_IN_USE,
  USE_CACHE,
  type Work,
} from './next.ts'

export const AT_ONCE = { expire: 0 }

export function isBefore(release: string): boolean {
  return next.version.localeCompare(release, 'en', { numeric: true }) < 0
}

export function currentScope(): Scope | undefined {
  return workUnitAsyncStorage?.getStore() as Scope | undefined
}

/** Calls `listener` whenever Next.js enters a scope, of which it has no way to tell. */
export function onEachScope(listener: (scope: Scope) => void): void {
  const storage = workUnitAsyncStorage
  if (typeof storage?.run !== 'function') return
  const own = Object.hasOwn(storage, 'run') ? storage.run : undefined
  Reflect.set(storage, 'run', (...args: [Scope | undefined]) => {
    if (args[0]) listener(args[0])
    // The class may be patched later on.
    return Reflect.apply(own ?? Object.getPrototypeOf(storage).run, storage, args)
  })
}

/**
 * Gives the page or `'use cache'` under way, if Next.js collects tags for its result.
 * @example const loader = loaders.get(taggedScope() ?? request)
 */
export function taggedScope(): Scope | undefined {
  const scope = currentScope()
  return scope && isTagged(scope) ? scope : undefined
}

export function isTagged(scope: Scope): boolean {
  return scope.type !== 'request' && scope.tags !== undefined
}

export function currentWork(): Work | undefined {
  return workAsyncStorage?.getStore() as Work | undefined
}

/** Whether the tags of a read that is made now would reach whatever Next.js stores of it. */
export function canFollow(checks: Checks): boolean {
  if (!mayBeInNext()) return true
  checks.runOnce(STORAGES_IN_USE, {
    work: workAsyncStorage,
    scopes: workUnitAsyncStorage,
    revalidateTag: () => revalidateTag('larder-check', AT_ONCE),
  })
  const scope = currentScope()
  // Next.js stores nothing of a dynamic request.
  if (scope?.type === 'request') return true
  if (scope && !checks.run(RENDER_STATE, scope)) return false
  if (taggedScope()) checks.runOnce(PAGE_CACHE, currentWork())
  if (scope?.type === 'cache') checks.runOnce(USE_CACHE, undefined)
  return !checks.isOff('pages')
}

/** `undefined` in a process in which Next.js has served nothing. */
export function currentCache(): IncrementalCache | undefined {
  return latestPageCache(currentWork()?.incrementalCache)
}

/** Before Next 16.4, a page with `dynamicParams = false` is a 404 unless it is in the cache. */
export function routesThatNeedCache(cache: IncrementalCache): string[] {
  if (!isBefore('16.4')) return []
  return Object.entries(cache.prerenderManifest?.dynamicRoutes ?? {})
    .filter(([, { fallback, dataRoute }]) => fallback === false && dataRoute?.endsWith('.rsc'))
    .map(([route]) => route)
}

export function isInRoutesThatNeedCache(key: string): boolean {
  const cache = currentCache()
  const route = cache?.prerenderManifest?.routes[pathOfKey(key)]?.srcRoute
  return !!cache && !!route && routesThatNeedCache(cache).includes(route)
}

/** What Next.js does with the tags from `revalidateTag` when a request ends. */
export async function expireTags(cache: IncrementalCache, tags: string[]): Promise<void> {
  await Promise.all([
    ...handlersOfUseCache().map((handler) =>
      handler.updateTags ? handler.updateTags(tags, AT_ONCE) : handler.expireTags?.(...tags),
    ),
    cache.revalidateTag(tags, AT_ONCE),
  ])
}

/**
 * Runs work apart from the route under way, where Next.js would count a `fetch` as a part of the page.
 * @example await outsideWork(() => fetch(webhook, { method: 'POST' }))
 */
export function outsideWork<T>(work: () => T): T {
  return currentWork() ? workAsyncStorage.exit(work) : work()
}

/** Also leaves the scope, in which Next.js would take the store's use of the clock for the page's own. */
export function outsideRender<T>(work: () => T): T {
  return outsideWork(() => (currentScope() ? workUnitAsyncStorage.exit(work) : work()))
}
