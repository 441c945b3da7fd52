import { isDynamicPrerender, knownNextStorages, type Scope } from '../upstream/next.ts'

/*
 * With `cacheComponents`, Next.js keeps whatever a render makes before its first real I/O, and fails
 * a render that looks at the clock in that time. A hit needs no I/O and does look at the clock, so a
 * read outside `'use cache'` first waits as the database would have made it.
 */

/** The stage that each render was in after a wait. Once it is in its last, no read waits again. */
const stagesReached = new WeakMap<object, unknown>()

/**
 * Gives `undefined` where a read may be answered at once, which is nearly everywhere.
 * @example const rows = await (waitLikeIO()?.then(read) ?? read())
 */
export function waitLikeIO(): Promise<void> | undefined {
  const scope = knownNextStorages()?.requests.getStore() as Scope | undefined
  if (!scope) return undefined
  if (isDynamicPrerender(scope)) return scope.renderSignal?.aborted ? undefined : nextTimer()
  // The browser keeps the early stages of a dynamic request as it would a prerender.
  const stages = scope.type === 'request' ? scope.stagedRendering : undefined
  if (!stages || stagesReached.get(stages) === stages.currentStage) return undefined
  return nextTimer().then(() => void stagesReached.set(stages, stages.currentStage))
}

/** Next.js sets the timers of all its stages beforehand, and runs immediates in between them. */
function nextTimer(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve))
}
