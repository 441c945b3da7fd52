import { serverlessPlatform } from '@larder/core/adapter'
import type { Scope } from '@larder/next/runtime'
import type { Config } from 'payload'
import { replaceMethod } from '../database/replace-method.ts'
import { READS } from '../model/methods.ts'
import { runtimeOf } from '../runtime/runtime.ts'
import { expireWithoutLarder } from './lifetime.ts'
import { taggedScope } from './next-internals.ts'
import { UNVOUCHED } from './stamp-tags.ts'

/**
 * A build may have the cache disabled, for want of a store. Its pages then get no tags and no proof,
 * so they must not be served until the running site has rendered them again.
 */
export function expirePagesIfDisabled(db: Config['db']): Config['db'] {
  if (!db || serverlessPlatform()) return db
  return {
    ...db,
    init(args) {
      const adapter = db.init(args)
      for (const { name } of READS) {
        replaceMethod(adapter, name, (original) => {
          return function (...given) {
            if (!runtimeOf(args.payload)) markUnproven(taggedScope())
            return original.apply(this, given)
          }
        })
      }
      return adapter
    },
  }
}

function markUnproven(scope: Scope | undefined): void {
  if (!scope) return
  expireWithoutLarder(scope)
  scope.tags ??= []
  if (!scope.tags.includes(UNVOUCHED)) scope.tags.push(UNVOUCHED)
}
