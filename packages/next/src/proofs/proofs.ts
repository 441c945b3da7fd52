import {
  ANY_WRITE,
  GLOBAL_EPOCH,
  hash,
  type Integration,
  type Stamps,
  tagDependency,
} from '@larder/core/integration'
import { isStampTag, stampsIn, toStampTags } from './stamp-tags.ts'

/*
 * A page in a file outlives the process that hears of writes. So it carries one tag that names a
 * proof: an entry in the shared store, under the stamps that the page's reads saw. While that entry
 * is a hit, nothing that the page read has changed, whichever server or build rendered it.
 */

const PREFIX = 'larder-proof-'
const OF_BUILD = `${PREFIX}build.`

/** A page that outlives its proof is rendered again. */
const TTL_SECONDS = 86_400

/** Stamps have to outlast a render as well as its proof. */
const STAMP_TTL_MS = 2000 * TTL_SECONDS

const PURGE = { key: '(pages):purged', ttl: 365 * 86_400 }

/** With the cache handler, each `revalidateTag` and `revalidatePath` changes this tag too. */
export const ANY_TAG = 'next'

export function isProofTag(tag: string): boolean {
  return tag.startsWith(PREFIX)
}

/** A mark is a tag that says which stamps a render's reads saw, directly or by naming a proof. */
export function isMark(tag: string): boolean {
  return isProofTag(tag) || isStampTag(tag)
}

export function isBuildProofTag(tag: string): boolean {
  return tag.startsWith(OF_BUILD)
}

export class Proofs {
  readonly #cache: Integration

  constructor(cache: Integration) {
    this.#cache = cache
  }

  stampOfAnyWrite(): Promise<string | undefined> {
    return stampOfAnyWrite(this.#cache, STAMP_TTL_MS)
  }

  /** Gives the tag of a new proof, unless one of the stamps has changed already. */
  async issue(read: Stamps, { ofBuild = false } = {}): Promise<string | undefined> {
    // The handler cannot know which of the app's own tags were revalidated since a build.
    const names = [...read.keys(), ...(ofBuild ? [tagDependency(ANY_TAG)] : [])]
    const stamps = await this.#cache.claimStamps(names, STAMP_TTL_MS, read)
    if (!stamps) return undefined
    const text = toStampTags(read).join()
    const tag = (ofBuild ? OF_BUILD : PREFIX) + hash(text)
    const readSet = { stamps, expiresAt: Date.now() + TTL_SECONDS * 1000 }
    const outcome = await this.#cache.save(keyOf(tag), text, readSet, { ttl: TTL_SECONDS })
    return outcome === 'stored' ? tag : undefined
  }

  /** The stamp tags behind a proof, joined by commas, if it still holds. */
  async find(tag: string): Promise<string | undefined> {
    return (await this.#cache.find<string>(keyOf(tag), { ttl: TTL_SECONDS }))?.value
  }

  /** Stores the time of a purge of everything, by which all servers drop what has no proof. */
  async notePurge(): Promise<void> {
    const stamps = await this.#cache.claimStamps([GLOBAL_EPOCH], PURGE.ttl * 1000)
    if (!stamps) return
    const now = Date.now()
    const readSet = { stamps, expiresAt: now + PURGE.ttl * 1000 }
    await this.#cache.save(PURGE.key, now, readSet, { ttl: PURGE.ttl })
  }

  async timeOfPurge(): Promise<number | undefined> {
    return (await this.#cache.find<number>(PURGE.key, { ttl: PURGE.ttl }))?.value
  }

  async areCurrent(stamps: Stamps): Promise<boolean> {
    return (await this.#cache.changedSince(stamps))?.length === 0
  }
}

/** The stamp that every write changes, unless a write is under way or the store is down. */
export async function stampOfAnyWrite(cache: Integration, ttlMs: number) {
  return (await cache.claimStamps([ANY_WRITE], ttlMs))?.get(ANY_WRITE)
}

/** The stamps that some tags name, directly or by proofs, unless they cannot all be current. */
export async function stampsBehind(tags: readonly string[], all: readonly Proofs[]) {
  const texts = await Promise.all(tags.filter(isProofTag).map((tag) => findProof(tag, all)))
  if (texts.includes(undefined)) return undefined
  return stampsIn([...tags, ...texts.flatMap((text) => text?.split(',') ?? [])])
}

/** A process may run several sources. */
export async function findProof(tag: string, all: readonly Proofs[]): Promise<string | undefined> {
  for (const proofs of all) {
    const text = await proofs.find(tag)
    if (text !== undefined) return text
  }
}

function keyOf(tag: string): string {
  return `(pages):${tag.slice(PREFIX.length)}`
}
