import { isMark } from '../proofs/proofs.ts'
import {
  type BuiltRoute,
  type Lifetime,
  latestPageCache,
  pathOfKey,
  type Scope,
} from '../upstream/next.ts'

/*
 * Next.js serves a stored page without loading any of the app's code, so after a restart Larder is
 * not there to check it. A page therefore goes to disk as expired: at once if Larder stores it, and
 * after a second if a build does, since a render can ask for no less. Next.js then renders the page
 * again, which loads Larder. From then on, Larder gives each page that it has checked its real
 * lifetime. Where Next.js ignores the expiry, page-files.ts hides the page instead.
 */

const AT_ONCE = 1

const EXPIRE_TAG = 'larder-expire-'

/** For a render whose page Larder may not get to store, as in a build. */
export function expireWithoutLarder(scope: Scope): void {
  // A `'use cache'` passes its lifetime on to the page, but is itself not to expire.
  if (scope.type.startsWith('prerender')) scope.expire = Math.min(scope.expire, AT_ONCE)
}

/** The same for a page that may read only through `'use cache'`, of which just its tags will tell. */
export function expireIfTagged(scope: Scope): void {
  const { value, get } = Object.getOwnPropertyDescriptor(scope, 'expire') ?? {}
  if (get) return
  let expire: number = value
  Object.defineProperty(scope, 'expire', {
    get: () => (scope.tags?.some(isMark) ? AT_ONCE : expire),
    set: (given: number) => {
      expire = given
    },
  })
}

export function isExpiredWithoutLarder(route: BuiltRoute | undefined): boolean {
  return route?.initialExpireSeconds === AT_ONCE
}

/** The lifetime to store a page with, and the tags that say what it really is. */
export function toStoredLifetime({ revalidate, expire }: Lifetime) {
  const tags = expire === AT_ONCE ? [] : [`${EXPIRE_TAG}${expire ?? 'never'}`]
  // A server can restart in less than a second, and here Next.js takes 0 as well.
  return { lifetime: { revalidate, expire: 0 }, tags }
}

export function isLifetimeTag(tag: string): boolean {
  return tag.startsWith(EXPIRE_TAG)
}

/** The real lifetime of a page that Larder has checked, if anything is known of it. */
export function realLifetime(key: string, tags: readonly string[], stored: Lifetime | undefined) {
  const manifest = latestPageCache()?.prerenderManifest
  const [page, shell] = [manifest?.routes[pathOfKey(key)], manifest?.dynamicRoutes[pathOfKey(key)]]
  const { revalidate, expire } = stored ?? {
    revalidate: page?.initialRevalidateSeconds ?? shell?.fallbackRevalidate,
    expire: page?.initialExpireSeconds ?? shell?.fallbackExpire,
  }
  if (revalidate === undefined || expire === undefined || expire > AT_ONCE) return stored
  // Where the app's own `expire` is lost, the page is not served at all once it is due.
  const real = tags.find(isLifetimeTag)?.slice(EXPIRE_TAG.length) ?? revalidate
  return { revalidate, expire: Number(real) || undefined } satisfies Lifetime
}
