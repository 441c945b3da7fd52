import { digest } from '@larder/core/adapter'
import { dialectOf } from '../../model/dialect.ts'
import type { Database } from '../replace-method.ts'
import { mongodbFacts } from './mongodb.ts'
import { postgresFacts } from './postgres.ts'
import { sqliteFacts } from './sqlite.ts'

/**
 * Each gives what the config points at and what the server says of itself, or `undefined` while
 * there are no tables. It takes both: containers share host names, and copies share all else.
 */
const FACTS = { postgres: postgresFacts, sqlite: sqliteFacts, mongodb: mongodbFacts }

/** Short text that differs between databases, and after a restore. Rejects with the reason. */
export async function identify(db: Database): Promise<string> {
  const dialect = dialectOf(db)
  if (!dialect) return ''
  if (Reflect.get(db, 'clientConfig')?.syncUrl) {
    throw new Error('An embedded replica may lag behind a write. Use the URL of its primary.')
  }
  const facts = await FACTS[dialect](db)
  if (!facts) throw new Error("None of Payload's tables was found.")
  return digest(JSON.stringify(facts)).slice(0, 16)
}
