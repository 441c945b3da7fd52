import { PurgeTags } from '@larder/core/integration'
import type { Payload } from 'payload'

/** Any name below a first segment that is not a data key, such as `posts:find:…`. */
const ENTRY_NAME = /^([^:*]*:)[^#]/

/** Finds a document's own key at the start of each of its keys. */
const DOCUMENT = /^[^:]*:#id=[^&]*/

/** Makes purge tags. A result shares at least one with every write that changes it. */
export type Tagger = Pick<PurgeTags, 'ofRead' | 'ofWrite'>

/** Past its `limit`, `ofRead` widens tags to documents, to collections and then to any write. */
export function createTagger(payload: Payload): Tagger {
  const tags = new PurgeTags(payload.config.secret)
  // Only a purge by hand names an entry, which is too rare to spend a tag on for each read.
  const coarsen = (name: string) => ENTRY_NAME.exec(name)?.[1] ?? name
  return {
    ofRead: (dependencies, limit) =>
      tags.ofRead(widenToDocuments(dependencies.map(coarsen), limit), limit),
    ofWrite: (changed) => tags.ofWrite(changed.map(coarsen)),
  }
}

/**
 * Replaces the keys of a document's fields by the document's own, which every write to it changes,
 * until `limit` names are left. The documents that have most keys go first.
 */
function widenToDocuments(dependencies: readonly string[], limit = Infinity): string[] {
  const names = new Set(dependencies)
  if (names.size <= limit) return [...names]
  const byDocument = new Map<string, string[]>()
  for (const name of names) {
    const document = DOCUMENT.exec(name)?.[0]
    if (document) byDocument.set(document, [...(byDocument.get(document) ?? []), name])
  }
  for (const [document, keys] of [...byDocument].sort(([, a], [, b]) => b.length - a.length)) {
    if (names.size <= limit || keys.length === 1) break
    for (const key of keys) names.delete(key)
    names.add(document)
  }
  return [...names]
}
