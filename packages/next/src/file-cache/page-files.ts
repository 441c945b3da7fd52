import { isMark } from '../proofs/proofs.ts'
import { type BuildFiles, latestPageCache, pathOfKey } from '../upstream/next.ts'
import { isExpiredWithoutLarder } from './lifetime.ts'

/*
 * Next.js would serve some pages unchecked after a restart: before 16.3 all of them, and before 16.4
 * those that the build does not list, for which it keeps no lifetime. Such a page is filed under a name
 * that no path leads to. Next.js by itself then renders it, which loads Larder, and Larder finds the file.
 */

export const HIDDEN = '#larder'

/** Holds only pages that the build lists. */
const builtKeys = new Map<string, string>()

export function fileKeyOf(files: BuildFiles, key: string, kind: string | undefined): string {
  if ((kind !== 'APP_PAGE' && kind !== 'APP_ROUTE') || key.startsWith('/route-cache/')) return key
  const { routes, dynamicRoutes } = latestPageCache()?.prerenderManifest ?? {}
  const path = pathOfKey(key)
  if (!routes?.[path] && !dynamicRoutes?.[path]) return key + HIDDEN
  const built = builtKeys.get(key) ?? builtKeyOf(files, key)
  builtKeys.set(key, built)
  return built
}

/** The name under which the build has left a page. */
export function builtKeyOf({ fs, serverDistDir }: BuildFiles, key: string): string {
  return fs?.existsSync?.(`${serverDistDir}/app${key}${HIDDEN}.meta`) ? key + HIDDEN : key
}

/**
 * A request that began before Larder was loaded stores its page with a copy of the file cache that
 * nothing leads to. So the file that would give a hidden page away is withheld from the disk itself.
 */
export function withholdPlainFiles(files: BuildFiles): void {
  if (!files.serverDistDir) return
  const { promises } = process.getBuiltinModule('node:fs')
  const { resolve, sep } = process.getBuiltinModule('node:path')
  const folder = resolve(files.serverDistDir, 'app')
  const { writeFile } = promises
  promises.writeFile = (path, ...rest) => {
    const name = typeof path === 'string' && path.startsWith(folder + sep) ? path : ''
    const [, key] =
      /^(.+)\.(?:html|body)$/s.exec(name.slice(folder.length).replaceAll(sep, '/')) ?? []
    const isWithheld = key && !key.endsWith(HIDDEN) && fileKeyOf(files, key, 'APP_PAGE') !== key
    return isWithheld ? Promise.resolve() : writeFile(path, ...rest)
  }
}

/** A page that read nothing through Larder needs no proof, and may need files that only the build had. */
export function isUnreadBuildPage(key: string, tags: readonly string[]): boolean {
  const routes = latestPageCache()?.prerenderManifest?.routes ?? {}
  const page = routes[pathOfKey(key)]
  if (page?.initialRevalidateSeconds !== false || isExpiredWithoutLarder(page)) return false
  if (tags.some(isMark)) return false
  // A build without Larder has marked no page, whatever it read.
  return Object.values(routes).some(isExpiredWithoutLarder)
}
