import { serverlessPlatform } from '@larder/core/adapter'
import type { Scope } from '@larder/next/runtime'
import type { Config } from 'payload'
import { settingsOf } from '../options.ts'
import { expireWithoutLarder } from './lifetime.ts'
import { currentScope, isTagged, onEachScope } from './next-internals.ts'
import { UNVOUCHED } from './stamp-tags.ts'

/**
 * A build may have the cache disabled, for want of a store. Nothing then sees what a page reads, so no
 * page that could have read Payload is served until the running site has rendered it again.
 */
export function expirePagesIfDisabled(db: Config['db']): Config['db'] {
  if (!db || serverlessPlatform()) return db
  // Renders begin before Payload does, and payloadCache() may come later in the list.
  let isDisabled: boolean | undefined
  const early: WeakRef<Scope>[] = []
  function meet(scope: Scope | undefined): void {
    if (!scope || !isTagged(scope)) return
    if (isDisabled) markUnproven(scope)
    else if (isDisabled === undefined) early.push(new WeakRef(scope))
  }
  onEachScope(meet)
  meet(currentScope())
  return {
    ...db,
    init(args) {
      isDisabled = !!settingsOf(args.payload.config)?.disabled
      for (const scope of early.splice(0)) meet(scope.deref())
      meet(currentScope())
      return db.init(args)
    },
  }
}

function markUnproven(scope: Scope): void {
  expireWithoutLarder(scope)
  scope.tags ??= []
  if (!scope.tags.includes(UNVOUCHED)) scope.tags.push(UNVOUCHED)
}
