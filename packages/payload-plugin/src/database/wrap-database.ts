import type { Payload } from 'payload'
import { type Query, READS, WRITES } from '../model/methods.ts'
import { type Runtime, runtimeOf } from '../runtime/runtime.ts'
import { startRuntime, wrapLifecycle } from './lifecycle.ts'
import { unwatched } from './raw/unwatched.ts'
import { handOverTransaction, joinTransaction, watchSql } from './raw/watch-sql.ts'
import { read } from './reads/read.ts'
import { type Database, replaceMethod, type Send } from './replace-method.ts'
import { watchLocalApi } from './request/local-api.ts'
import { watchStrategies } from './request/strategies.ts'
import { beginTransaction, endTransaction } from './writes/transactions.ts'
import { asKnownMethod } from './writes/unknown-writes.ts'
import { write } from './writes/write.ts'

/** Puts the cache below access control and hooks, which go on running for every request. */
export function wrapDatabase<Db extends Database>(db: Db, payload: Payload): Db {
  startRuntime(payload)
  watchLocalApi(payload)
  watchStrategies(payload)
  watchSql(db, payload)
  wrapLifecycle(db, payload)

  function intercept<Args>(name: string, handle: Handler<Args>, view = unwatched): void {
    replaceMethod(db, name, (original) => {
      return function (this: Database, args: Args) {
        const runtime = runtimeOf(payload)
        if (!runtime) return original.call(this, args)
        const { rawSql } = runtime.settings
        return handle(runtime, args, async (sent, on = this) =>
          asKnownMethod(db, () => original.call(rawSql && on ? view(on) : on, sent)),
        )
      }
    })
  }

  for (const method of READS) {
    intercept<Query>(method.name, (runtime, args, send) => read(runtime, method, args, send))
  }
  // `updateJobs` has no form, since it writes only a collection that is never cached.
  for (const name of new Set([...WRITES.map((method) => method.name), 'updateJobs'])) {
    const forms = WRITES.filter((method) => method.name === name)
    intercept<Query>(name, (runtime, args, send) => write(runtime, forms, args, send))
  }

  // The app may send raw SQL in these transactions, so they are begun on a watched connection.
  const watched = (same: Database) => same
  intercept('beginTransaction', begin, watched)
  intercept('commitTransaction', endWith('commit'), watched)
  intercept('rollbackTransaction', endWith('rollback'), watched)
  return db
}

type Handler<Args> = (runtime: Runtime, args: Args, send: Send<Args>) => Promise<unknown>

const begin: Handler<unknown> = async (runtime, options, send) => {
  const id = await beginTransaction(runtime, options, send)
  joinTransaction(runtime.payload.db, id)
  return id
}

function endWith(ending: 'commit' | 'rollback'): Handler<unknown> {
  return (runtime, id, send) =>
    endTransaction(runtime, ending, id, (sent, on) => {
      handOverTransaction(runtime.payload.db, sent)
      return send(sent, on)
    })
}
