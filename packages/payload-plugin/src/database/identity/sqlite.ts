import { unwatched } from '../raw/unwatched.ts'
import { onPrimary } from '../reads/primary.ts'
import type { Database } from '../replace-method.ts'

interface SQLite {
  /** D1 has this in place of `clientConfig`. */
  binding?: object
  clientConfig?: { url?: string }
  client: { protocol?: string }
  drizzle: { all(statement: string): Promise<Record<string, unknown>[]> }
  tables: object
}

const FIRST_MIGRATION = 'SELECT min(created_at) AS born FROM payload_migrations'

/** A Worker may start Payload for each request, and should not ask each time. */
const byBinding = new WeakMap<object, unknown>()

export async function sqliteFacts(db: Database): Promise<unknown> {
  const sqlite = onPrimary(db) as unknown as SQLite
  const { binding } = sqlite
  // Only a result is shared, since a promise belongs to the request that made it.
  const facts = (binding && byBinding.get(binding)) ?? (await ask(sqlite))
  if (binding) byBinding.set(binding, facts)
  return facts
}

/**
 * Paths and inodes differ between mounts of one file, so only the time of the first migration or
 * push tells databases apart. A file that is replaced keeps its path.
 */
export async function sqliteMarkers(db: Database): Promise<unknown[] | undefined> {
  const sqlite = unwatched(onPrimary(db)) as unknown as SQLite
  // D1 shows no address that would last through a restore.
  if (sqlite.binding) return undefined
  const [first] = await sqlite.drizzle.all(FIRST_MIGRATION).catch(() => [])
  if (!first?.born) return undefined
  return [first, [await addressOf(sqlite)].flat()[0]]
}

/** Call when the tables may have changed. */
export function forgetSqliteFacts(db: Database): void {
  const { binding } = db as unknown as SQLite
  if (binding) byBinding.delete(binding)
}

/**
 * SQLite gives a database no id, and a D1 binding shows no name. But the first migration or push is
 * recorded to the millisecond, and loading a dump puts the tables on other pages.
 */
async function ask(sqlite: SQLite): Promise<unknown> {
  const { drizzle, tables } = sqlite
  const all = await drizzle.all(
    "SELECT name, rootpage FROM sqlite_master WHERE type = 'table' ORDER BY name",
  )
  const found = all.filter(({ name }) => `${name}` in tables)
  if (found.length === 0) return undefined
  const born = found.some(({ name }) => name === 'payload_migrations')
    ? await drizzle.all(FIRST_MIGRATION)
    : []
  return [await addressOf(sqlite), found.map(({ name, rootpage }) => `${name} ${rootpage}`), born]
}

async function addressOf({ client, clientConfig, drizzle }: SQLite): Promise<unknown> {
  // A URL's query may hold a token.
  if (client.protocol !== 'file') return clientConfig?.url?.replace(/\?.*|(?<=\/\/)[^/]*@/gs, '')
  const [main] = await drizzle.all("SELECT file FROM pragma_database_list WHERE name = 'main'")
  // A database in memory has no file, and nobody shares it.
  if (!main?.file) return crypto.randomUUID()
  // Containers share paths. This is not imported, so that a bundle for Workers needs no `fs`.
  const { ino, birthtimeMs } = await process.getBuiltinModule('fs/promises').stat(`${main.file}`)
  return [main.file, ino, birthtimeMs]
}
