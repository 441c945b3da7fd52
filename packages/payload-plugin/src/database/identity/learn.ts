import { digest } from '@larder/core/adapter'
import { attached } from '@larder/core/integration'
import type { Runtime } from '../../runtime/runtime.ts'
import { sqlOf } from '../raw/host.ts'
import { identify } from './identify.ts'
import { inTime } from './in-time.ts'
import { sharingOf } from './sharing.ts'
import { forgetSqliteFacts } from './sqlite.ts'

const RETRY_MS = 10_000

interface Attempts {
  /** Counts the times that the tables may have changed. An answer from before is dropped. */
  changes: number
  retryAt: number
  warned: boolean
}

const attemptsOf = attached<Attempts>('identity', () => ({ changes: 0, retryAt: 0, warned: false }))

/** For when the connection or the tables are new. It never rejects, and does not wait for long. */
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

/** For when the database has just answered a read, so that a failure is worth a warning. */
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
    runtime.payload.logger.warn(
      `[${runtime.settings.label}] Nothing is cached until the database can be told from others: ${message}`,
    )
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
    const identity =
      uncacheable.length > 0
        ? digest(JSON.stringify([database, uncacheable])).slice(0, 16)
        : database
    if (changes === attempts.changes) runtime.database = identity
  }
  await inTime(learn)
}
