import type { CatalogueFacts, RunQuery } from './catalogue-facts.ts'

/** Postgres gives lower OIDs only to what it is installed with. */
const FIRST_USER_OID = 16384

const inExtension = (catalog: string, oid: string) => `${oid} IN (
  SELECT objid FROM pg_catalog.pg_depend
  WHERE deptype = 'e' AND classid = 'pg_catalog.${catalog}'::regclass)`

/** The immutable functions of extensions are trusted like built-in ones, and so left out. */
const FUNCTIONS = `
  SELECT p.oid, proname AS name,
    CASE WHEN lanname IN ('sql', 'plpgsql') AND NOT ${inExtension('pg_proc', 'p.oid')}
      THEN nullif(prosrc, '') END AS body,
    provolatile = 'v' AND (lanname NOT IN ('c', 'internal') OR proname LIKE 'dblink%') AS "isVolatile",
    coalesce(t.typtype IN ('c', 'p', 'd'), false) AS "takesRow"
  FROM pg_catalog.pg_proc p
  JOIN pg_catalog.pg_language l ON l.oid = prolang
  LEFT JOIN pg_catalog.pg_type t ON t.oid = proargtypes[0]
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
      THEN pg_catalog.pg_get_viewdef(c.oid) END AS definition,
    parents, keys AS "foreignKeys", calls,
    nullif(c.oid IN (SELECT ev_class FROM pg_catalog.pg_rewrite WHERE ev_type <> '1'), false) AS "hasRules"
  FROM pg_catalog.pg_class c
  JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace
  LEFT JOIN (SELECT inhrelid, json_agg(inhparent::text ORDER BY inhseqno) AS parents
    FROM pg_catalog.pg_inherits GROUP BY 1) i ON inhrelid = c.oid
  LEFT JOIN (SELECT conrelid, json_agg(${FOREIGN_KEY} ORDER BY oid) AS keys
    FROM pg_catalog.pg_constraint WHERE contype = 'f' GROUP BY 1) k ON conrelid = c.oid
  LEFT JOIN (SELECT relation, json_agg(name ORDER BY name) AS calls
    FROM (${CALLS}) x JOIN functions ON functions.oid = called GROUP BY 1) f ON relation = c.oid
  WHERE c.oid >= ${FIRST_USER_OID} AND relkind IN ('r', 'p', 'v', 'm', 'f')
    AND (relpersistence <> 't' OR relhasrules OR relhastriggers OR parents IS NOT NULL)`

/** One statement, so that all of it is from one moment. Every role may read these tables. */
const STATEMENT = `WITH functions AS (${FUNCTIONS})
  SELECT json_strip_nulls(json_build_object(
    'relations', (SELECT coalesce(json_agg(r ORDER BY id), '[]') FROM (${RELATIONS}) r),
    'functions', (SELECT coalesce(json_agg(f ORDER BY oid), '[]') FROM functions f),
    'operators', (SELECT coalesce(json_agg(DISTINCT oprname), '[]')
      FROM pg_catalog.pg_operator JOIN functions f ON f.oid = oprcode::oid)
  ))::text AS facts`

export async function readPostgresCatalogue(run: RunQuery): Promise<CatalogueFacts> {
  const [row] = await run(STATEMENT)
  return JSON.parse(`${row?.facts}`)
}
