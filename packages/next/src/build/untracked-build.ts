import { expireWithoutLarder } from '../file-cache/lifetime.ts'
import { UNPROVEN } from '../proofs/stamp-tags.ts'
import type { Scope } from '../upstream/next.ts'
import { currentScope, isTagged, onEachScope } from '../upstream/render-state.ts'

/**
 * A build may run without its cache, for want of a store. Nothing then sees what a page reads, so no
 * page may be served until the running site has rendered it again. Renders may begin before the app
 * knows whether that is so: call this early, and the function that it gives once the app knows.
 *
 * @example
 * const decide = watchUntrackedBuild()
 * decide(!process.env.REDIS_URL)
 */
export function watchUntrackedBuild(): (isUntracked: boolean) => void {
  let isUntracked: boolean | undefined
  const early: WeakRef<Scope>[] = []
  function visit(scope: Scope | undefined): void {
    if (!scope || !isTagged(scope)) return
    if (isUntracked) markUnproven(scope)
    else if (isUntracked === undefined) early.push(new WeakRef(scope))
  }
  onEachScope(visit)
  visit(currentScope())
  return (answer) => {
    isUntracked = answer
    for (const scope of early.splice(0)) visit(scope.deref())
    visit(currentScope())
  }
}

function markUnproven(scope: Scope): void {
  expireWithoutLarder(scope)
  scope.tags ??= []
  if (!scope.tags.includes(UNPROVEN)) scope.tags.push(UNPROVEN)
}
