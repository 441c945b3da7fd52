import { latestCache, pathOfKey } from '@larder/next/runtime'
import { isExpiredWithoutLarder } from './lifetime.ts'
import { isProofTag } from './proofs.ts'
import { isStampTag } from './stamp-tags.ts'

/**
 * Before 16.5, Next.js keeps no lifetime for a page that the build does not list, and so would serve it
 * unchecked after a restart. Such a page is filed under a name that no path leads to.
 */
export function fileKeyOf(key: string, kind: string | undefined): string {
  if ((kind !== 'APP_PAGE' && kind !== 'APP_ROUTE') || key.startsWith('/route-cache/')) return key
  const { routes, dynamicRoutes } = latestCache()?.prerenderManifest ?? {}
  const path = pathOfKey(key)
  return routes?.[path] || dynamicRoutes?.[path] ? key : `${key}#larder`
}

/** A page that read nothing from Payload needs no proof, and may need files that only the build had. */
export function isUnreadBuildPage(key: string, tags: readonly string[]): boolean {
  const routes = latestCache()?.prerenderManifest?.routes ?? {}
  const page = routes[pathOfKey(key)]
  if (page?.initialRevalidateSeconds !== false || isExpiredWithoutLarder(page)) return false
  if (tags.some((tag) => isProofTag(tag) || isStampTag(tag))) return false
  // A build without Larder has marked no page, whatever it read.
  return Object.values(routes).some(isExpiredWithoutLarder)
}
