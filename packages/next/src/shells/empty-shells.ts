import {
  type BuildFiles,
  type EntryKind,
  type IncrementalCache,
  latestPageCache,
  pathOfKey,
} from '../upstream/next.ts'

/*
 * A page that awaits `params` outside `<Suspense>` has an empty shell, which only a build may make.
 * With `partialPrefetching`, Next.js answers a miss from that shell, and with a 500 once the shell is
 * outdated. It renders an expired page without the shell, so such a page is never said to be missing.
 */

export const EXPIRED = { value: null, lastModified: -1 }

const prefetchesPartially = new Map<string | undefined, boolean>()

/** Whether a miss of this key would make Next.js look for an empty shell. */
export function needsEmptyShell(files: BuildFiles, key: string, lookup: EntryKind): boolean {
  if (lookup.kind !== 'APP_PAGE' || lookup.isFallback) return false
  const cache = latestPageCache()
  const path = pathOfKey(key)
  const source = cache?.prerenderManifest?.routes[path]?.srcRoute
  const isMatch = emptyShells(cache).some(
    ({ route, pattern }) => (source === undefined || source === route) && pattern.test(path),
  )
  return isMatch && hasPartialPrefetching(files)
}

export function isEmptyShell(key: string, { isFallback }: EntryKind): boolean {
  return !!isFallback && emptyShells(latestPageCache()).some(({ path }) => path === pathOfKey(key))
}

export function routesWithEmptyShells(cache: IncrementalCache): string[] {
  return [...new Set(emptyShells(cache).map(({ route }) => route))]
}

const known = new WeakMap<object, { path: string; route: string; pattern: RegExp }[]>()

function emptyShells(cache: IncrementalCache | undefined) {
  const routes = cache?.prerenderManifest?.dynamicRoutes
  if (!routes) return []
  const shells =
    known.get(routes) ??
    Object.entries(routes)
      .filter(([, one]) => one.fallback === null && one.remainingPrerenderableParams?.length)
      .map(([path, { fallbackSourceRoute = path, routeRegex }]) => {
        return { path, route: fallbackSourceRoute, pattern: new RegExp(routeRegex) }
      })
  known.set(routes, shells)
  return shells
}

/** An expired page has its `'use cache'` and its fetches run again, which a missing page has not. */
function hasPartialPrefetching({ fs, serverDistDir }: BuildFiles): boolean {
  let isOn = prefetchesPartially.get(serverDistDir)
  try {
    const path = `${serverDistDir}/../required-server-files.json`
    isOn ??= !!JSON.parse(fs?.readFileSync(path, 'utf8') ?? '').config.partialPrefetching
  } catch {
    isOn = true
  }
  prefetchesPartially.set(serverDistDir, isOn)
  return isOn
}
