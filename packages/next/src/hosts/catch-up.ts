import { untracked } from '@larder/core/integration'
import { type PageSource, proofsOf } from '../page-source.ts'
import { EVERY_PAGE, type IncrementalCache, isBuilding, type Work } from '../upstream/next.ts'
import { currentCache, currentWork, outsideRender } from '../upstream/render-state.ts'
import { isOtherCache } from './other-cache.ts'
import type { Revalidation } from './revalidation.ts'

/*
 * A host serves the pages of a build without asking, and revalidations reach them only once that
 * build is running. So the first process of each deployment revalidates every page, unless the store
 * shows that nothing was written since the build began. Later cold starts find that it was done,
 * unless another deployment has started since: after a rollback, that one had taken the writes.
 */

const OPTIONS = { ttl: 30 * 86_400 }

/** Names the deployment that caught up last. */
const LATEST = '(builds):latest'

/** How long to wait before asking a store that was down whether the deployment has caught up. */
const RETRY_MS = 5000

export class CatchUp {
  readonly #source: PageSource
  readonly #revalidation: Revalidation
  #running: Promise<void> | undefined
  #nextTryAt = 0

  constructor(source: PageSource, revalidation: Revalidation) {
    this.#source = source
    this.#revalidation = revalidation
  }

  /** Call before each read. Gives a promise while the first reads of a process have to wait. */
  start(): Promise<void> | undefined {
    if (this.#running || this.#nextTryAt === Number.POSITIVE_INFINITY) return this.#running
    const [cache, work] = [currentCache(), currentWork()]
    if (!cache || !work || this.#source.database === undefined) return undefined
    if (performance.now() < this.#nextTryAt) return undefined
    this.#running = untracked(() => outsideRender(() => this.#run(cache, work))).then((isDone) => {
      this.#nextTryAt = isDone ? Number.POSITIVE_INFINITY : performance.now() + RETRY_MS
      this.#running = undefined
    })
    return this.#running
  }

  /** Says `false` if it has to be tried again, as when the store is down. */
  async #run(pages: IncrementalCache, { buildId, deploymentId }: Work): Promise<boolean> {
    const { adapter, cache } = this.#source
    // Each cold start would find its own memory empty.
    if (adapter.consistency === 'in-process') return true
    const proofs = proofsOf(this.#source)
    const build = `(builds):${encodeURIComponent(`${buildId} ${deploymentId ?? ''}`)}`
    const [began, caughtUp] = [`${build}:began`, `${build}:caught-up`]
    if (isBuilding()) {
      await cache.getOrSet(began, async () => proofs?.stampOfAnyWrite(), OPTIONS)
      // With `generateBuildId`, an earlier build may have had the same id.
      await cache.set(caughtUp, false, OPTIONS)
      return true
    }
    if (!isOtherCache(pages)) return true
    const [hasCaughtUp, latest] = await Promise.all([cache.get(caughtUp), cache.get(LATEST)])
    if (hasCaughtUp && latest === build) return true

    const now = await proofs?.stampOfAnyWrite()
    if (proofs && !now) return false
    const isUnchanged = now !== undefined && now === (await cache.get(began))
    if (!isUnchanged && !(await this.#revalidation.expire(pages, [EVERY_PAGE]))) return false
    await Promise.all([cache.set(caughtUp, true, OPTIONS), cache.set(LATEST, build, OPTIONS)])
    return true
  }
}
