import { commit } from '@larder/sql'
import { type Query, WRITES } from '../../model/methods.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { type Database, replaceMethod } from '../replace-method.ts'
import { sessionOf, transactionOf } from '../writes/transactions.ts'
import { knownTables } from './catalogue.ts'

/** Where a collection's table is a view of another's, Payload's write to it changes that one too. */
export function watchWritesThroughViews(db: Database, current: () => Runtime | undefined): void {
  for (const name of new Set(WRITES.map((method) => method.name))) {
    const forms = WRITES.filter((method) => method.name === name)
    replaceMethod(db, name, (original) => {
      return function (this: Database, args: Query) {
        const runtime = current()
        const tables = runtime && knownTables(runtime)
        const submit = () => original.call(this, args) as Promise<unknown>
        if (!runtime?.sql || !tables?.uncacheable.size) return submit()

        const effects = forms
          .flatMap((form) => runtime.schema[form.type].get(args[form.slug] as string) ?? [])
          .flatMap((entity) => tables.effectsBeyond(entity))
        if (effects.length === 0) return submit()
        const session = sessionOf(db, args.req?.transactionID)
        if (!session) return commit(runtime.sql.host, effects, submit)
        transactionOf(session).writes.push({ effects })
        return submit()
      }
    })
  }
}
