// Tags are all that Next.js passes from a read to the cache handler, also through `'use cache'`.
// So the stamps that a read saw travel as tags. Next.js sends no tags to visitors.

import type { Stamps } from '@larder/core/integration'

const PREFIX = 'larder@'

/** Marks a result whose reads are not known. No store has such a stamp. */
export const UNPROVEN = toStampTag('*unvouched', '')

export function toStampTag(dependency: string, stamp: string): string {
  return `${PREFIX}${encode(dependency)}@${encode(stamp)}`
}

export function toStampTags(stamps: Stamps): string[] {
  return Array.from(stamps, ([name, stamp]) => toStampTag(name, stamp))
}

export function isStampTag(tag: string): boolean {
  return tag.startsWith(PREFIX)
}

/** The stamps among some tags, or `undefined` if one is empty or two disagree. */
export function stampsIn(tags: readonly string[]): Map<string, string> | undefined {
  const stamps = new Map<string, string>()
  for (const tag of tags.filter(isStampTag)) {
    const [dependency = '', stamp] = tag.slice(PREFIX.length).split('@').map(decode)
    if (!stamp || (stamps.get(dependency) ?? stamp) !== stamp) return undefined
    stamps.set(dependency, stamp)
  }
  return stamps
}

/** Tags are joined by commas into a header. `encodeURIComponent` throws at half a surrogate pair. */
function encode(text: string): string {
  return text.replace(/[^\w.:#*=-]/g, (unit) => `%${unit.charCodeAt(0).toString(16)};`)
}

function decode(text: string): string {
  return text.replace(/%(\w+);/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
}
