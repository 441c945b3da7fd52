import type { CatalogueFacts, RunQuery } from './facts.ts'

/** Postgres gives lower OIDs only to what it is installed with. */
const FIRST_USER_OID = 16384

const inExtension = (catalog: string, oid: string) => `${oid} IN (
  SELECT objid FROM pg_catalog.pg_depend
  WHERE deptype = 'e' AND classid = 'pg_catalog.${catalog}'::regclass)`

/** What each function and each view's rule depends on. Unlike their text, this takes no lock. */
const USES = `
  SELECT classid, objid,
    json_build_object(
      'functions', json_agg(DISTINCT proname) FILTER (WHERE proname IS NOT NULL),
      'relations', json_agg(DISTINCT relname) FILTER (WHERE relname IS NOT NULL)) AS uses,
    array_agg(DISTINCT c.oid) AS relations,
    array_agg(DISTINCT coalesce(c.oid::regclass::text, p.oid::regproc::text))::text AS names
  FROM pg_catalog.pg_depend
  LEFT JOIN pg_catalog.pg_proc p ON refclassid = 'pg_catalog.pg_proc'::regclass AND p.oid = refobjid
  LEFT JOIN pg_catalog.pg_class c ON refclassid = 'pg_catalog.pg_class'::regclass AND c.oid = refobjid
  WHERE classid IN ('pg_catalog.pg_proc'::regclass, 'pg_catalog.pg_rewrite'::regclass)
    AND objid >= ${FIRST_USER_OID} AND (p.oid IS NOT NULL OR c.oid IS NOT NULL)
  GROUP BY 1, 2`

const LOCKED = `ARRAY(
  SELECT relation FROM pg_catalog.pg_locks
  WHERE locktype = 'relation' AND mode = 'AccessExclusiveLock'
    AND database = (SELECT oid FROM pg_catalog.pg_database WHERE datname = current_database()))`

/**
 * Postgres locks a view and what it reads to print its query, so one that would wait is left out.
 * The timeout is for a lock that is taken meanwhile. It ends with the statement, as poolers need.
 */
const DEFINITION = `CASE
  WHEN (u.relations || c.oid) && ${LOCKED} THEN NULL
  WHEN pg_catalog.set_config('lock_timeout', '100ms', true) IS NOT NULL
    THEN pg_catalog.pg_get_viewdef(c.oid) END`

const BUILT_INS = `
  SELECT proname::text AS name FROM pg_catalog.pg_proc WHERE oid < ${FIRST_USER_OID}
  UNION SELECT typname::text FROM pg_catalog.pg_type WHERE oid < ${FIRST_USER_OID} AND typtype = 'b'
  UNION SELECT word FROM pg_catalog.pg_get_keywords()`

/** The immutable functions of extensions are trusted like built-in ones, and so left out. */
const FUNCTIONS = `
  SELECT p.oid, proname AS name,
    CASE WHEN lanname IN ('sql', 'plpgsql') AND NOT ${inExtension('pg_proc', 'p.oid')}
      THEN nullif(prosrc, '') END AS body, uses,
    provolatile = 'v' AND (lanname NOT IN ('c', 'internal') OR proname LIKE 'dblink%') AS "isVolatile",
    coalesce(t.typtype IN ('c', 'p', 'd'), false) AS "takesRow"
  FROM pg_catalog.pg_proc p
  JOIN pg_catalog.pg_language l ON l.oid = prolang
  LEFT JOIN pg_catalog.pg_type t ON t.oid = proargtypes[0]
  LEFT JOIN used u ON u.classid = 'pg_catalog.pg_proc'::regclass AND u.objid = p.oid
  WHERE p.oid >= ${FIRST_USER_OID} AND prokind <> 'p'
    AND NOT (provolatile = 'i' AND ${inExtension('pg_proc', 'p.oid')})`

const CALLS = `
  SELECT tgrelid AS relation, tgfoid AS called FROM pg_catalog.pg_trigger WHERE NOT tgisinternal
  UNION
  SELECT coalesce(adrelid, conrelid), refobjid FROM pg_catalog.pg_depend
  LEFT JOIN pg_catalog.pg_attrdef a ON classid = 'pg_catalog.pg_attrdef'::regclass AND a.oid = objid
  LEFT JOIN pg_catalog.pg_constraint k
    ON classid = 'pg_catalog.pg_constraint'::regclass AND k.oid = objid
  WHERE refclassid = 'pg_catalog.pg_proc'::regclass`

const FOREIGN_KEY = `json_build_object(
  'to', confrelid::text,
  'onDelete', CASE WHEN confdeltype = 'c' THEN 'delete' WHEN confdeltype IN ('n', 'd') THEN 'edit' END,
  'followsUpdates', nullif(confupdtype IN ('c', 'n', 'd'), false))`

/** A temporary table is of interest only if a write to it can reach further. */
const RELATIONS = `
  SELECT c.oid::text AS id, nspname AS schema, relname AS name,
    relpersistence <> 't' AND pg_catalog.pg_table_is_visible(c.oid) AS "isVisible",
    CASE relkind WHEN 'v' THEN 'view' WHEN 'm' THEN 'materialized view'
      WHEN 'f' THEN 'foreign table' ELSE 'table' END AS kind,
    nullif(relrowsecurity AND (pg_catalog.row_security_active(c.oid)
      OR EXISTS (SELECT FROM pg_catalog.pg_policy WHERE polrelid = c.oid)), false) AS "hasRowSecurity",
    CASE WHEN relkind = 'v' AND relpersistence <> 't' AND NOT ${inExtension('pg_class', 'c.oid')}
      THEN ${DEFINITION} END AS definition,
    md5(w.ev_action::text || u.names) AS fingerprint, u.uses,
    parents, keys AS "foreignKeys", calls,
    nullif(c.oid IN (SELECT ev_class FROM pg_catalog.pg_rewrite WHERE ev_type <> '1'), false) AS "hasRules"
  FROM pg_catalog.pg_class c
  JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace
  LEFT JOIN pg_catalog.pg_rewrite w ON w.ev_class = c.oid AND w.ev_type = '1'
  LEFT JOIN used u ON u.classid = 'pg_catalog.pg_rewrite'::regclass AND u.objid = w.oid
  LEFT JOIN (SELECT inhrelid, json_agg(inhparent::text ORDER BY inhseqno) AS parents
    FROM pg_catalog.pg_inherits GROUP BY 1) i ON inhrelid = c.oid
  LEFT JOIN (SELECT conrelid, json_agg(${FOREIGN_KEY} ORDER BY oid) AS keys
    FROM pg_catalog.pg_constraint WHERE contype = 'f' GROUP BY 1) k ON conrelid = c.oid
  LEFT JOIN (SELECT relation, json_agg(name ORDER BY name) AS calls
    FROM (${CALLS}) x JOIN functions ON functions.oid = called GROUP BY 1) f ON relation = c.oid
  WHERE c.oid >= ${FIRST_USER_OID} AND relkind IN ('r', 'p', 'v', 'm', 'f')
    AND (relpersistence <> 't' OR relhasrules OR relhastriggers OR parents IS NOT NULL)`

/** One statement, so that all of it is from one moment. Every role may read these tables. */
const STATEMENT = `WITH used AS (${USES}), functions AS (${FUNCTIONS})
  SELECT json_strip_nulls(json_build_object(
    'relations', (SELECT coalesce(json_agg(r ORDER BY id), '[]') FROM (${RELATIONS}) r),
    'functions', (SELECT coalesce(json_agg(f ORDER BY oid), '[]') FROM functions f),
    'builtIns', (SELECT json_agg(name ORDER BY name) FROM (${BUILT_INS}) b),
    'operators', (SELECT coalesce(json_agg(DISTINCT oprname), '[]')
      FROM pg_catalog.pg_operator JOIN functions f ON f.oid = oprcode::oid)
  ))::text AS facts`

/** A locked view keeps the query that `earlier` has for it, if that has not changed. */
export async function readPostgresCatalogue(
  run: RunQuery,
  earlier?: CatalogueFacts,
): Promise<CatalogueFacts> {
  const [row] = await run(STATEMENT)
  const facts: CatalogueFacts = JSON.parse(`${row?.facts}`)
  const known = new Map(earlier?.relations.map((one) => [one.id, one]))
  const relations = facts.relations.map(({ definition, ...relation }) => {
    const old = known.get(relation.id)
    if (old?.fingerprint === relation.fingerprint) definition ??= old?.definition
    return definition === undefined ? relation : { ...relation, definition }
  })
  return { ...facts, relations }
}
