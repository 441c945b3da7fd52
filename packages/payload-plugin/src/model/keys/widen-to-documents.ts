/** Finds a document's own key at the start of each of its keys. */
const DOCUMENT = /^[^:]*:#id=[^&]*/

/**
 * Replaces the keys of a document's fields by the document's own, which every write to it changes,
 * until `limit` names are left. The documents that have most keys go first.
 */
export function widenToDocuments(dependencies: readonly string[], limit = Infinity): string[] {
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
