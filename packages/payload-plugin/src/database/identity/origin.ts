import { digest } from '@larder/core/adapter'
import { attached } from '@larder/core/integration'
import { dialectOf } from '../../model/dialect.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { inTime } from './in-time.ts'
import { mongodbMarkers } from './mongodb.ts'
import { postgresMarkers } from './postgres.ts'
import { sqliteMarkers } from './sqlite.ts'

/**
 * Tells whether two servers may be on the same database. An identity (learn.ts) errs towards
 * "different", so that entries are never mixed up. An origin errs towards "same", so that no
 * invalidation is missed: two servers on one database always share a marker, by whatever address.
 */
export interface Origin {
  /** The markers that this server publishes: hashes of its database's address, name and kind. */
  readonly signs: readonly string[]
  /** A server that publishes any of these markers may be on the same database. */
  readonly matches: readonly string[]
}

/** Every server publishes this marker. */
export const ANY = 'any'

const UNKNOWN_KIND = 'unknown'

/** Each gives `undefined` where it cannot tell this database from others of its kind. */
const MARKERS = { postgres: postgresMarkers, sqlite: sqliteMarkers, mongodb: mongodbMarkers }

const latestOf = attached<{ origin?: Origin }>('origin', () => ({}))

export function mayBeSame({ matches }: Origin, signs: readonly string[]): boolean {
  return matches.some((sign) => signs.includes(sign))
}

/** Gives the origin that was found last, or else asks the database. It never rejects. */
export async function originOf(runtime: Runtime): Promise<Origin | undefined> {
  return latestOf(runtime).origin ?? askOrigin(runtime)
}

/** Gives `undefined` if the database does not answer. */
export async function askOrigin(runtime: Runtime): Promise<Origin | undefined> {
  const origin = await inTime(() => ask(runtime)).catch(() => undefined)
  if (origin) latestOf(runtime).origin = origin
  return origin
}

async function ask({ payload: { db } }: Runtime): Promise<Origin> {
  const kind = dialectOf(db)
  if (!kind) return { signs: [ANY, UNKNOWN_KIND], matches: [ANY] }
  const unsure = `unsure-${kind}`
  const facts = await MARKERS[kind](db)
  if (!facts) return { signs: [ANY, kind, unsure], matches: [UNKNOWN_KIND, kind] }
  const own = facts.map((fact) => digest(JSON.stringify([kind, fact])).slice(0, 16))
  return { signs: [ANY, kind, ...own], matches: [UNKNOWN_KIND, unsure, ...own] }
}
