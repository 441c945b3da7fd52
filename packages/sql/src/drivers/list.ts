import { d1 } from './d1.ts'
import type { SqlDriver } from './driver.ts'
import { libsql } from './libsql.ts'
import { pg } from './pg.ts'

/** The first driver that recognizes a client gets it. */
const DRIVERS: readonly SqlDriver[] = [pg, libsql, d1]

/** Its catalogue is never known, so nothing is cached, and its dialect does not matter. */
const UNKNOWN: SqlDriver = {
  dialect: 'sqlite',
  recognizes: () => true,
  watch: (client) => client,
  readCatalogue: () =>
    Promise.reject(new Error('The SQL driver is unknown. Use pg, libSQL or D1.')),
}

/**
 * Gives the driver for a pool or a client.
 *
 * @example
 * findDriver(new Pool()).dialect // 'postgres'
 */
export function findDriver(client: object): SqlDriver {
  return DRIVERS.find((driver) => driver.recognizes(client)) ?? UNKNOWN
}
