import { attached } from '@larder/core/integration'
import { proofsInUse } from '../page-source.ts'
import { outsideRender } from '../upstream/render-state.ts'

/*
 * A purge of everything ends all proofs. A page with no followed read has none, and nor has a result of
 * `unstable_cache`, so those are compared with the time of the purge, which the shared store keeps.
 */

const known = attached('purges', () => ({ time: Number.NEGATIVE_INFINITY, hasAsked: false }))(
  globalThis,
)

/** Does nothing until a source has started, or without a shared store. */
export async function askForPurge(): Promise<void> {
  const all = proofsInUse()
  if (all.length === 0) return
  const times = await outsideRender(() => Promise.all(all.map((proofs) => proofs.timeOfPurge())))
  known.time = Math.max(known.time, ...times.filter((time) => time !== undefined))
  known.hasAsked = true
}

/** Goes by the store's last answer, if there was one. */
export async function isPurged(storedAt: number | undefined): Promise<boolean> {
  if (!known.hasAsked) await askForPurge()
  return storedAt !== undefined && storedAt <= known.time
}
