import { attached } from '@larder/core/integration'
import type { Drizzle, DrizzleAdapter } from '../../upstream/drizzle.ts'
import type { Database } from '../replace-method.ts'
import { onMongoPrimary } from './mongodb-primary.ts'

/**
 * The adapter with its reads sent to the primary. A lagging replica would give an old row after the
 * invalidation, and no stamp could tell.
 */
export function onPrimary(db: Database): Database {
  const { binding, drizzle, readReplicas } = db as Partial<DrizzleAdapter>
  if (!drizzle) return onMongoPrimary(db)
  const primary = binding && readReplicas ? withoutSession(drizzle, binding) : drizzle.$primary
  // The view gets copies of the adapter's properties, since Payload may spread it.
  return primary ? Object.assign(Object.create(db), db, { drizzle: primary }) : db
}

/** Before 3.81, a write outside a transaction read its result back from a replica. */
export function readsOwnWrites(db: Database): boolean {
  const { drizzle, primaryDrizzle } = db as Partial<DrizzleAdapter>
  return !drizzle?.$primary || Boolean(primaryDrizzle)
}

const primaryOf = attached<{ drizzle?: unknown }>('primary', () => ({}))

/**
 * With `'first-primary'`, Payload opens one D1 session as it connects, and only that session's first
 * query is sure to reach the primary. Every query on the bare binding does.
 */
function withoutSession(drizzle: Drizzle, binding: object): unknown {
  const primary = primaryOf(drizzle)
  const { dialect, session } = drizzle
  primary.drizzle ??= Reflect.construct(drizzle.constructor, [
    'async',
    dialect,
    Object.create(session, { client: { value: binding } }),
    session.schema,
  ])
  return primary.drizzle
}
