/* All that Larder assumes of Drizzle, and of how Payload's SQL adapters hold it. */
import type { Check } from '@larder/core/integration'

const SOURCE = 'https://github.com/drizzle-team/drizzle-orm/blob/0.44.7/drizzle-orm/src'

/** A Drizzle database or transaction, of any driver. */
export interface Drizzle {
  dialect?: unknown
  session: { client: object; tx?: object | undefined; schema?: unknown }
  query?: object
  $client?: object
  /** With read replicas. */
  $primary?: Drizzle
  $replicas?: Drizzle[]
}

interface DrizzleHandle extends Drizzle {
  select(): { from(table: unknown): { limit(rows: number): { execute(): Promise<unknown> } } }
  transaction(work: () => Promise<void>): Promise<unknown>
}

export interface DrizzleAdapter {
  readonly drizzle: DrizzleHandle
  readonly tables: Record<string, unknown>
  /** These two are Postgres's. */
  readonly primaryDrizzle?: unknown
  readonly readReplicaOptions?: readonly unknown[]
  /** These two are D1's. */
  readonly binding?: object
  readonly readReplicas?: unknown
}

/** Raw SQL is seen by putting a stand-in where the session keeps its driver. */
export const SESSION_CLIENT: Check<
  { db: DrizzleAdapter; isStandIn(client: object): boolean },
  Promise<boolean>
> = {
  upstream: 'Drizzle',
  claim: 'db.drizzle sends every statement through session.client, which is a known driver',
  source: `${SOURCE}/node-postgres/session.ts`,
  turnsOff: ['queries', 'computations', 'responses', 'pages'],
  cure: 'If the app writes no raw SQL, you can set rawSql: false.',
  async holds({ db, isStandIn }) {
    const handle = (db.drizzle.$primary ?? db.drizzle) as DrizzleHandle
    const [table] = Object.values(db.tables)
    const builders: { session?: unknown }[] = Object.values(handle.query ?? {})
    return (
      isStandIn(handle.session.client) &&
      builders.every(({ session }) => session === handle.session) &&
      (await reachesClient(handle, () => handle.select().from(table).limit(0).execute())) &&
      (await reachesClient(handle, () => handle.transaction(async () => {})))
    )
  },
}

/** A lagging replica would give an old row after the invalidation, and no stamp could tell. */
export const PRIMARY: Check<{ db: DrizzleAdapter; onPrimary(): DrizzleAdapter }> = {
  upstream: 'Drizzle',
  claim: 'a Drizzle handle with read replicas gives a way to the primary',
  source: `${SOURCE}/pg-core/db.ts`,
  turnsOff: ['queries', 'computations', 'responses', 'pages'],
  holds({ db, onPrimary }) {
    if (db.binding && db.readReplicas) return onPrimary().drizzle.session.client === db.binding
    return !db.readReplicaOptions?.length || onPrimary().drizzle !== db.drizzle
  },
}

/**
 * Starts some work while the session has a client that refuses every call, so that nothing is sent.
 * The real one is back before any other code can run.
 */
async function reachesClient(
  { session }: DrizzleHandle,
  start: () => Promise<unknown>,
): Promise<boolean> {
  let isReached = false
  const refuse = () => {
    isReached = true
    throw new Error('Larder is checking which client Drizzle uses.')
  }
  const own = { client: session.client, logger: Reflect.get(session, 'logger') }
  Object.assign(session, {
    client: new Proxy({}, { get: () => refuse }),
    logger: { logQuery() {} },
  })
  const started = (async () => start())().catch(() => {})
  Object.assign(session, own)
  await started
  return isReached
}
