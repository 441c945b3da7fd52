import { digest } from '@larder/core/adapter'
import { attached } from '@larder/core/integration'
import { dialectOf } from '../../model/dialect.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { inTime } from './in-time.ts'
import { mongodbSigns } from './mongodb.ts'
import { postgresSigns } from './postgres.ts'
import { sqliteSigns } from './sqlite.ts'

/**
 * An identity differs whenever two databases may differ. An origin is the opposite: two servers that
 * may be on one database always have a sign in common, however each of them reaches it.
 */
export interface Origin {
  /** What this server shows of its database. */
  readonly signs: readonly string[]
  /** A server that shows any of these may be on the same database. */
  readonly matches: readonly string[]
}

/** Every server shows this sign. */
export const ANY = 'any'

const UNKNOWN_KIND = 'unknown'

/** Each gives `undefined` where it cannot tell this database from others of its kind. */
const SIGNS = { postgres: postgresSigns, sqlite: sqliteSigns, mongodb: mongodbSigns }

const latestOf = attached<{ origin?: Origin }>('origin', () => ({}))

export function mayBeSame({ matches }: Origin, signs: readonly string[]): boolean {
  return matches.some((sign) => signs.includes(sign))
}

/** The last answer, or else a new one. It never rejects. */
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
  const facts = await SIGNS[kind](db)
  if (!facts) return { signs: [ANY, kind, unsure], matches: [UNKNOWN_KIND, kind] }
  const own = facts.map((fact) => digest(JSON.stringify([kind, fact])).slice(0, 16))
  return { signs: [ANY, kind, ...own], matches: [UNKNOWN_KIND, unsure, ...own] }
}
