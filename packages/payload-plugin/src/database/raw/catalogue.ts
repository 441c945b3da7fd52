import { isPromise } from '@larder/core/adapter'
import type { Runtime } from '../../runtime/runtime.ts'

/** MongoDB has no catalogue. */
export function hasCatalogue({ payload }: Runtime): boolean {
  return 'rawTables' in payload.db
}

/** Payload's tables as the catalogue last showed them, unless this process has sent DDL since. */
export function knownTables({ sql }: Runtime) {
  return sql?.catalogue.known
}

/**
 * Makes a miss read an old catalogue again while it loads. If the tables have changed, the cache is
 * cleared before the result can be stored.
 */
export function besideCatalogue<Result>({ sql }: Runtime, load: Promise<Result>): Promise<Result> {
  const tables = sql?.catalogue.current()
  return isPromise(tables) ? Promise.all([load, tables]).then(([result]) => result) : load
}
