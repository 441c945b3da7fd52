import { hideBuiltPages } from './build/hidden-build.ts'
import { amendFileCache, isFileCache } from './file-cache/file-cache.ts'
import { pageStoreOf } from './handler/link.ts'
import { avoidEmptyShells, routesAtRisk } from './hosts/other-cache.ts'
import { type PageSource, proofsOf } from './page-source.ts'
import { checkUseCache } from './render/check-use-cache.ts'
import { watchShellResults } from './shells/shell-results.ts'
import {
  type IncrementalCache,
  isBuilding,
  mayBeInNext,
  onFirstCache,
  runningConfig,
} from './upstream/next.ts'
import { outsideRender, routesThatNeedCache } from './upstream/render-state.ts'

/**
 * Call it as the app's config loads, which may be long before the first read. It has Next's caches
 * check the pages that they serve from then on, and a build mark the pages that it writes.
 *
 * @example
 * prepareNext()
 * export const pages = new Pages(source)
 */
export function prepareNext(): void {
  if (!mayBeInNext()) return
  if (isBuilding()) hideBuiltPages()
  else onFirstCache(amendFirstCache)
  watchShellResults()
}

function amendFirstCache(cache: IncrementalCache): void {
  amendFileCache(cache)
  // A host may not have shared its config yet, and then the first render sees to this.
  if (runningConfig()?.partialPrefetching) avoidEmptyShells(cache)
}

/** Fits the cache of a running server to a source, and warns of what cannot be kept right in it. */
export function adoptCache(cache: IncrementalCache, source: PageSource): void {
  const { adapter, checks } = source
  amendFileCache(cache, checks)
  const proofs = proofsOf(source)
  if (proofs && !pageStoreOf(cache.cacheHandler)) {
    checkUseCache(checks, (stamps) => proofs.areCurrent(stamps), outsideRender)()
  }
  if (!proofs && isFileCache(cache) && process.env.NODE_ENV === 'production') {
    source.log(
      `With the ${adapter.name} adapter, pages stay right only if this is the site's one ` +
        "server: it hears of no other's writes. For more, give payloadCache a Redis adapter.",
    )
  }
  avoidEmptyShells(cache)
  // Next.js may still ask for an empty shell before it has loaded Larder.
  const atRisk = routesAtRisk(cache).join(', ')
  if (atRisk) {
    source.log(
      `See that "export const instant = false" is in the pages of ${atRisk}, or await ` +
        'their params inside <Suspense>. With partialPrefetching and this cache, they may otherwise ' +
        "answer a process's first request with 500, once a write has changed their layout.",
    )
  }
  const needCache = routesThatNeedCache(cache).join(', ')
  if (needCache) {
    source.log(
      `Take "dynamicParams = false" out of ${needCache}, or upgrade to Next.js 16.4. ` +
        'This release answers 404 for such a page instead of rendering it again.',
    )
  }
}
