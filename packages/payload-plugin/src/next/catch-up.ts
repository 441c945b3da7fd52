import type { Work } from '@larder/next/runtime'
import type { Runtime } from '../runtime/runtime.ts'
import { hasSharedStamps } from './handshake.ts'
import { Proofs } from './proofs.ts'

/*
 * A host serves the pages of a build without asking, and revalidations reach them only once that
 * build is running. So the first process of each deployment revalidates every page, unless the store
 * shows that nothing was written since the build began. Later cold starts find that it was done,
 * unless another deployment has started since: after a rollback, that one had taken the writes.
 */

const OPTIONS = { ttl: 30 * 86_400 }

/** Names the deployment that caught up last. */
const LATEST = '(builds):latest'

function keysOf({ buildId, deploymentId }: Work) {
  const build = `(builds):${encodeURIComponent(`${buildId} ${deploymentId ?? ''}`)}`
  return { build, began: `${build}:began`, caughtUp: `${build}:caught-up` }
}

/** Call in each process of a build, before its first read. */
export async function noteBuild(runtime: Runtime, work: Work): Promise<void> {
  if (runtime.settings.adapter.consistency === 'in-process') return
  const { began, caughtUp } = keysOf(work)
  await runtime.cache.getOrSet(began, () => stampOfAnyWrite(runtime), OPTIONS)
  // With `generateBuildId`, an earlier build may have had the same id.
  await runtime.cache.set(caughtUp, false, OPTIONS)
}

/** Says `false` if it has to be tried again, as when the store is down. */
export async function catchUp(
  runtime: Runtime,
  work: Work,
  revalidateAll: () => Promise<boolean>,
): Promise<boolean> {
  const { cache, settings } = runtime
  // Each cold start would find its own memory empty.
  if (settings.adapter.consistency === 'in-process') return true
  const { build, began, caughtUp } = keysOf(work)
  const [hasCaughtUp, latest] = await Promise.all([cache.get(caughtUp), cache.get(LATEST)])
  if (hasCaughtUp && latest === build) return true

  const now = await stampOfAnyWrite(runtime)
  if (!now && hasSharedStamps(runtime)) return false
  const isUnchanged = now !== undefined && now === (await cache.get(began))
  if (!isUnchanged && !(await revalidateAll())) return false
  await Promise.all([cache.set(caughtUp, true, OPTIONS), cache.set(LATEST, build, OPTIONS)])
  return true
}

async function stampOfAnyWrite(runtime: Runtime): Promise<string | undefined> {
  return hasSharedStamps(runtime) ? new Proofs(runtime.cache).stampOfAnyWrite() : undefined
}
