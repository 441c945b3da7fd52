import { percentEncode } from '../key/escape.ts'
import { checkKeyList } from '../key/key-list.ts'

/*
 * Tags have no wildcards, so a query carries one for each pattern that could cover its keys:
 *
 *   *   posts:*   posts:find:*   posts:find:status=published
 *
 * A query with too many of those carries wider ones instead, which every mutation revalidates too:
 *
 *   *any:posts    any key or pattern under this first segment
 *   *any          any at all
 */
const EVERYTHING = '*'
const ANY = '*any'

/** Next.js drops tags past 128 in one call. The other half is left for the app's own. */
const MAX_TAGS = 64

/** Next.js drops a longer tag. Two tags that are cut to the same text only revalidate more. */
const MAX_LENGTH = 256

/** Tags travel in an HTTP header, separated by commas. */
const UNSAFE = /[^!-~]|,/g

/**
 * The tags to cache a query's result under, for `cacheTag` or `next.tags`.
 * @example cacheTag(...cacheTags(meta.cacheKeys))
 */
export function cacheTags(cacheKeys: readonly string[]): string[] {
  checkKeyList(cacheKeys)
  const exact = toTags(cacheKeys.flatMap((key) => [...patternsOver(key), key]))
  if (exact.length <= MAX_TAGS) return exact
  const wide = toTags([EVERYTHING, ...cacheKeys.map(anyUnder)])
  return wide.length <= MAX_TAGS ? wide : [ANY]
}

/**
 * The tags to pass, one by one, to `updateTag` or `revalidateTag` after a mutation.
 * @example for (const tag of revalidationTags(meta.invalidateKeys)) updateTag(tag)
 */
export function revalidationTags(invalidateKeys: readonly string[]): string[] {
  checkKeyList(invalidateKeys)
  const tags = toTags(invalidateKeys.flatMap((one) => [narrowest(one), anyUnder(one), ANY]))
  return tags.length <= MAX_TAGS ? tags : [EVERYTHING, ANY]
}

/** `*`, then one pattern for each of the first two whole segments. */
function patternsOver(text: string): string[] {
  const segments = text.split(':', 3)
  return segments.map((_, count) => [...segments.slice(0, count), '*'].join(':'))
}

function narrowest(pattern: string): string {
  const wildcard = pattern.indexOf('*')
  return wildcard < 0 ? pattern : (patternsOver(pattern.slice(0, wildcard)).pop() as string)
}

function anyUnder(key: string): string {
  return `${ANY}:${key.split(':', 1)[0]}`
}

function toTags(names: string[]): string[] {
  const fit = (text: string) => text.slice(0, MAX_LENGTH)
  return [...new Set(names.map((name) => fit(fit(name).replace(UNSAFE, percentEncode))))]
}
