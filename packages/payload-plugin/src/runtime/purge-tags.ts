import { PurgeTags } from '@larder/core/integration'
import type { Payload } from 'payload'
import { widenToDocuments } from '../model/keys/widen-to-documents.ts'

/** Any name below a first segment that is not a data key, such as `posts:find:…`. */
const ENTRY_NAME = /^([^:*]*:)[^#]/

/** Makes purge tags. A result shares at least one with every write that changes it. */
export interface Tagger {
  /** Past `limit`, which is 2 or more, tags widen to documents, collections and then to any write. */
  ofRead(dependencies: readonly string[], limit?: number): string[]
  ofWrite(changed: readonly string[]): string[]
}

export function createTagger(payload: Payload): Tagger {
  let tags: PurgeTags | undefined
  const tagger = () => {
    tags ??= new PurgeTags(payload.config.secret)
    return tags
  }
  // Only a purge by hand names an entry, which is too rare to spend a tag on for each read.
  const coarsen = (name: string) => ENTRY_NAME.exec(name)?.[1] ?? name
  return {
    ofRead: (dependencies, limit) =>
      tagger().ofRead(widenToDocuments(dependencies.map(coarsen), limit), limit),
    ofWrite: (changed) => tagger().ofWrite(changed.map(coarsen)),
  }
}
