import { ANY_WRITE, type Tracked, UNKNOWN_DEPENDENCY } from '@larder/core/integration'
import { BuildProof } from '../build/build-proof.ts'
import { isOtherCache } from '../hosts/other-cache.ts'
import { type PageSource, proofsOf } from '../page-source.ts'
import type { Proofs } from '../proofs/proofs.ts'
import { toStampTag, toStampTags, UNPROVEN } from '../proofs/stamp-tags.ts'
import { isBuilding, type Scope } from '../upstream/next.ts'
import { currentCache } from '../upstream/render-state.ts'
import { Mark } from './mark.ts'
import { setBudget } from './tag-budget.ts'

/** This much room is left for the tags that the app adds after the last read. */
const SPARE_TAGS = 8

/** One large `'use cache'` must leave room for others, since a full page depends on every write. */
const CACHED_FUNCTION_SHARE = 1 / 4

/** A timer keeps the scope in which it was set, and would add to a finished render for ever. */
const LONGEST_RENDER_MS = 10 * 60_000

export type StampSource = Pick<Proofs, 'stampOfAnyWrite'>

/**
 * Records the reads behind one page or one result of `'use cache'`, as tags on its scope. A cache
 * that checks stamps gets stamp tags, any other gets purge tags, and a build gets purge tags and a
 * proof.
 */
export class Render {
  readonly #source: PageSource
  readonly #scope: Scope
  readonly #maxTags: number
  /** Set if the result will be checked by its stamps. */
  readonly #store: StampSource | undefined
  readonly #startedAt = performance.now()
  readonly #dependencies = new Set<string>()
  readonly #stampTags = new Set<string>()
  #tags: ReadonlySet<string> = new Set()
  readonly #buildProof: BuildProof | undefined
  /** A page that ends while a read is running may show a fallback for it, and is not to be kept. */
  readonly #unfinished: Mark
  #anyWrite: Promise<string | undefined> | undefined
  /** For each read under way, the tags that were revalidated since it began. */
  readonly #reading = new Set<(readonly string[])[]>()

  constructor(source: PageSource, scope: Scope, maxTags: number, store: StampSource | undefined) {
    this.#source = source
    this.#scope = scope
    this.#maxTags = scope.type === 'cache' ? Math.floor(maxTags * CACHED_FUNCTION_SHARE) : maxTags
    // A host tells no process of another's writes, so a result in its memory needs a proof too.
    const needsProof =
      isBuilding() || (!store && scope.type === 'cache' && isOtherCache(currentCache()))
    const proofs = needsProof ? proofsOf(source) : undefined
    this.#store = store ?? proofs
    this.#unfinished = new Mark(scope)
    if (isBuilding() || proofs) this.#buildProof = new BuildProof(scope, proofs)
    if (!store || isBuilding())
      setBudget(scope, maxTags, source.tagger.ofRead([UNKNOWN_DEPENDENCY]))
  }

  async follow<T>(read: () => Promise<T>): Promise<T> {
    if (performance.now() - this.#startedAt > LONGEST_RENDER_MS) return read()
    const missed: (readonly string[])[] = []
    this.#unfinished.setUnproven()
    this.#reading.add(missed)
    this.#anyWrite ??= this.#store?.stampOfAnyWrite()
    const anyWrite = this.#anyWrite && (await this.#anyWrite)
    // A page can catch the error of a read, and then depends on whatever would mend it.
    let reads: Tracked = { dependencies: [UNKNOWN_DEPENDENCY], readSet: 'failed' }
    try {
      const tracked = await this.#source.cache.track(read)
      reads = tracked
      return tracked.value
    } finally {
      const stampTags = stampTagsOf(reads.readSet, anyWrite)
      if (this.#buildProof) await this.#buildProof.add(stampTags)
      else if (this.#store) this.#addStamps(stampTags)
      this.#reading.delete(missed)
      if (this.#reading.size === 0) this.#unfinished.set(undefined)
      // A server action finds the results that it has outdated by their plain tags.
      const needsTags = !this.#store || this.#buildProof || this.#scope.type === 'cache'
      if (needsTags) this.#addTags(reads.dependencies)
      for (const tags of missed) this.#expireIfShowing(tags)
    }
  }

  /** Takes the tags of a write that came after the render began. */
  noteWrite(tags: readonly string[]): void {
    for (const missed of this.#reading) missed.push(tags)
    this.#expireIfShowing(tags)
  }

  /** Next.js dates a page when it stores it, so a slow render outlasts both revalidations. */
  #expireIfShowing(tags: readonly string[]): void {
    if (!tags.some((tag) => this.#tags.has(tag))) return
    this.#scope.revalidate = Math.min(this.#scope.revalidate, 1)
    this.#scope.expire = Math.min(this.#scope.expire, 1)
  }

  #addTags(dependencies: readonly string[]): void {
    const known = this.#dependencies.size
    for (const name of dependencies) this.#dependencies.add(name)
    if (this.#dependencies.size === known) return

    this.#scope.tags ??= []
    const { tags } = this.#scope
    const others = tags.filter((tag) => !this.#tags.has(tag))
    const plain = others.length - this.#stampTags.size
    const limit = Math.max(2, this.#maxTags - SPARE_TAGS - plain)
    // A tag that was there already may stand for a `'use cache'`, and is not ours to take back.
    const own = new Set(this.#source.tagger.ofRead([...this.#dependencies], limit))
    for (const tag of others) own.delete(tag)
    tags.splice(0, tags.length, ...others, ...own)
    this.#tags = own
  }

  #addStamps(tags: readonly string[]): void {
    this.#scope.tags ??= []
    for (const tag of tags) {
      if (!this.#stampTags.has(tag)) this.#scope.tags.push(tag)
      this.#stampTags.add(tag)
    }
  }
}

/** A read without stamps of its own is good until the next write of any kind. */
function stampTagsOf(readSet: Tracked['readSet'], anyWrite: string | undefined): string[] {
  if (typeof readSet === 'string') return [anyWrite ? toStampTag(ANY_WRITE, anyWrite) : UNPROVEN]
  return toStampTags(readSet.stamps)
}
