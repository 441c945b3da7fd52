import { serverlessPlatform } from '@larder/core/adapter'
import { attached } from '@larder/core/integration'
import { isUnguarded } from '../file-cache/file-cache.ts'
import { expireIfTagged, expireWithoutLarder } from '../file-cache/lifetime.ts'
import { avoidEmptyShells } from '../hosts/other-cache.ts'
import { hasWiderTag, keepWithinBudget } from '../render/tag-budget.ts'
import { isBuilding, isFinalPrerender, type Scope } from '../upstream/next.ts'
import { currentScope, currentWork, onEachScope } from '../upstream/render-state.ts'

/*
 * With `cacheComponents`, a page's shell holds results of `'use cache'`, from which each request
 * renders the rest. Those are not looked up in any cache, so nothing but the shell's own tags can
 * outdate them. A page that has only hits makes no read, so its renders are watched instead.
 */

const state = attached('shell results', () => ({ isWatching: false }))(globalThis)

/** A render enters its scope many times, and what it adds itself is new. */
const emptied = new WeakSet<object>()

export function watchShellResults(): void {
  if (state.isWatching) return
  state.isWatching = true
  onEachScope(watch)
  // The first render of a process is what loads this module.
  const scope = currentScope()
  if (scope) watch(scope)
}

function watch(scope: Scope): void {
  keepWithinBudget(scope)
  if (scope.type === 'prerender-legacy' && isBuilding() && !serverlessPlatform()) {
    expireIfTagged(scope)
  }
  const results = scope.resumeDataCache?.cache
  if (!results) return
  if (!isBuilding()) avoidEmptyShells(currentWork()?.incrementalCache)
  const isUnchecked = !isBuilding() && isUnguarded(currentWork()?.incrementalCache)
  if (scope.type === 'request' || scope.type === 'prerender-runtime') {
    // Nothing has checked a shell that Next.js read from disk before Larder was loaded.
    if (!isUnchecked || emptied.has(results)) return
    emptied.add(results)
    results.clear()
  } else if (isFinalPrerender(scope) && results.size > 0) {
    if (isBuilding() ? !serverlessPlatform() : isUnchecked) expireWithoutLarder(scope)
    scope.renderSignal?.addEventListener('abort', () => dropUntagged(scope, results))
  }
}

/**
 * A shell has the tags of the results that it shows. It may hold others: a build seeds the shell of
 * `/posts/[slug]` with those of one post, and a live read may have led to more.
 */
function dropUntagged(scope: Scope, results: Map<string, unknown>): void {
  const tags = new Set(scope.tags)
  const isMissing = (tag: string) => !tags.has(tag) && !hasWiderTag(scope, tag)
  for (const [key, pending] of results) {
    Promise.resolve(pending as { entry?: { tags: readonly string[] } })
      .then(({ entry }) => entry?.tags.some(isMissing) && results.delete(key))
      // Next.js leaves out a result that has failed.
      .catch(() => {})
  }
}
