import { digest } from '@larder/core/adapter'
import { attached } from '@larder/core/integration'
import { dialectOf } from '../../model/dialect.ts'
import { warn } from '../../runtime/log/warnings.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { sqlOf } from '../raw/host.ts'
import type { Database } from '../replace-method.ts'
import { inTime } from './in-time.ts'
import { mongodbFacts } from './mongodb.ts'
import { postgresFacts } from './postgres.ts'
import { sharingOf } from './sharing.ts'
import { forgetSqliteFacts, sqliteFacts } from './sqlite.ts'

/*
 * A database's identity is a part of every entry's name, so that two databases which share a store,
 * or one database before and after a restore, never get each other's entries.
 */

const RETRY_MS = 10_000

/** `changes` counts the times that the tables may have changed, which outdates a pending answer. */
const attemptsOf = attached('identity', () => ({ changes: 0, retryAt: 0, warned: false }))

/** Call this when the connection or the tables are new. It never rejects, and never waits long. */
export async function learnIdentity(runtime: Runtime): Promise<void> {
  // Reads try again. Tables may be made later, and a Worker can do no I/O in its global scope.
  if (runtime.database === undefined) await attempt(runtime).catch(() => {})
}

export function forgetIdentity(runtime: Runtime): void {
  runtime.database = undefined
  const attempts = attemptsOf(runtime)
  attempts.changes++
  attempts.retryAt = 0
  sqlOf(runtime)?.catalogue.forget()
  forgetSqliteFacts(runtime.payload.db)
}

/** Call this when the database has just answered a read, so that a failure is worth a warning. */
export async function retryIdentity(runtime: Runtime): Promise<void> {
  const attempts = attemptsOf(runtime)
  if (runtime.database !== undefined || Date.now() < attempts.retryAt) return
  attempts.retryAt = Date.now() + RETRY_MS
  try {
    await sharingOf(runtime)?.decideOnce()
    await attempt(runtime)
  } catch (error) {
    if (attempts.warned) return
    attempts.warned = true
    // Drizzle's own message is the whole statement.
    const { message } = ((error as Error).cause ?? error) as Error
    warn(runtime, `Nothing is cached until the database can be told from others: ${message}`)
  }
}

async function attempt(runtime: Runtime): Promise<void> {
  const attempts = attemptsOf(runtime)
  const { changes } = attempts
  const learn = async () => {
    const database = await identify(runtime.payload.db)
    const tables = await sqlOf(runtime)?.catalogue.learn()
    // What was stored before a table got row security must not be found after a restart.
    const uncacheable = [...(tables?.uncacheable.keys() ?? [])].map(({ slug }) => slug).sort()
    const identity = uncacheable.length > 0 ? shortDigest([database, uncacheable]) : database
    if (changes === attempts.changes) runtime.database = identity
  }
  await inTime(learn)
}

/**
 * Each gives what the config points at and what the server says of itself, or `undefined` while
 * there are no tables. It takes both: containers share host names, and copies share all else.
 */
const FACTS = { postgres: postgresFacts, sqlite: sqliteFacts, mongodb: mongodbFacts }

/** Short text that differs between databases, and after a restore. Rejects with the reason. */
async function identify(db: Database): Promise<string> {
  const dialect = dialectOf(db)
  if (!dialect) return ''
  if (Reflect.get(db, 'clientConfig')?.syncUrl) {
    throw new Error('An embedded replica may lag behind a write. Use the URL of its primary.')
  }
  const facts = await FACTS[dialect](db)
  if (!facts) throw new Error("None of Payload's tables was found.")
  return shortDigest(facts)
}

function shortDigest(facts: unknown): string {
  return digest(JSON.stringify(facts)).slice(0, 16)
}
