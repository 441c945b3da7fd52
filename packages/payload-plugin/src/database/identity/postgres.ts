import { unwatched } from '../raw/unwatched.ts'
import { onPrimary } from '../reads/primary.ts'
import type { Database } from '../replace-method.ts'

interface Pool {
  options: object
  Client: new (options: object) => { connectionParameters: Record<string, unknown> }
}

interface Postgres {
  drizzle: { $client: Pool }
  schemaName?: string
  tables: object
  execute(args: { drizzle: unknown; raw: string }): Promise<{ rows: Record<string, string>[] }>
}

/**
 * This names the cluster, and lasts through a restart. A failover or a recovery to a point in time
 * begins a new timeline, and so changes it. Neon has its own timelines, for branches and restores.
 */
const CLUSTER = `concat_ws(' ',
  (SELECT system_identifier FROM pg_control_system()),
  left(pg_walfile_name(pg_current_wal_lsn()), 8),
  current_setting('neon.timeline_id', true))`

/** The server's start time serves for a standby, and for a role that may not read `CLUSTER`. */
const START_TIME = 'extract(epoch FROM pg_postmaster_start_time())::text'

export async function postgresFacts(db: Database): Promise<unknown> {
  const { drizzle, execute, schemaName, tables } = onPrimary(db) as unknown as Postgres
  const ask = (server: string) => execute.call(db, { drizzle, raw: statement(server, schemaName) })
  const { rows } = await ask(CLUSTER).catch(() => ask(START_TIME))
  const { tables: json, ...server } = rows[0] ?? {}

  // Tables that are not Payload's may come and go.
  const found = Object.entries(JSON.parse(json ?? '{}')).filter(([name]) => name in tables)
  return found.length > 0 ? [addressOf(drizzle.$client), server, found] : undefined
}

/** Logical replication and foreign tables show the rows of a database that has other markers. */
const MARKERS = `SELECT (SELECT system_identifier::text FROM pg_control_system()) AS cluster,
  oid::text AS id, datname::text AS name,
  (EXISTS (SELECT 1 FROM pg_subscription WHERE subdbid = d.oid)
    OR EXISTS (SELECT 1 FROM pg_foreign_table)
    OR EXISTS (SELECT 1 FROM pg_extension WHERE extname IN ('bdr', 'citus', 'pglogical', 'spock'))
  )::text AS linked
  FROM pg_database d WHERE datname = current_database()`

/**
 * A standby has its primary's identifier. A renamed database keeps its OID, one that is dropped and
 * restored keeps its name, and one that moves to a new cluster may keep only its address.
 */
export async function postgresMarkers(db: Database): Promise<unknown[] | undefined> {
  const { drizzle, execute } = unwatched(onPrimary(db)) as unknown as Postgres
  const ask = (raw: string) => execute.call(db, { drizzle, raw })
  // The second statement tells a role that may not ask from a database that is out of reach.
  const { rows } = await ask(MARKERS).catch(() => ask('SELECT 1'))
  const { cluster, id, name, linked } = rows[0] ?? {}
  if (!cluster || linked !== 'false') return undefined
  return [{ cluster, id }, { cluster, name }, addressOf(drizzle.$client).slice(0, 3)]
}

/** A table gets a new OID when it is created again, and a new file when it is truncated. */
function statement(server: string, schemaName: string | undefined): string {
  const inSchema = schemaName
    ? `nspname = '${schemaName.replaceAll("'", "''")}'`
    : "nspname <> 'pg_catalog' AND pg_table_is_visible(t.oid)"
  return `SELECT ${server} AS server, current_user::text AS role,
    (SELECT oid::text FROM pg_database WHERE datname = current_database()) AS database,
    json_object_agg(relname, concat_ws(' ', t.oid, relfilenode) ORDER BY relname)::text AS tables
    FROM pg_class t JOIN pg_namespace n ON n.oid = relnamespace
    WHERE relkind IN ('r', 'p', 'v', 'f') AND NOT relispartition AND ${inSchema}`
}

/** A client works this out from the URL, the options and the environment, before it connects. */
function addressOf(pool: Pool): unknown[] {
  const { host, port, database, user, options } = new pool.Client(pool.options).connectionParameters
  // Hyperdrive makes up a host for each isolate. Other poolers route by the user or the options.
  return `${host}`.endsWith('.hyperdrive.local')
    ? [database]
    : [host, port, database, user, options]
}
