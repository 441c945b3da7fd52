import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readSources } from '../../packages/sql/src/statements/sources.ts'
import { readStatements } from '../../packages/sql/src/statements/statements.ts'

const nameOf = ({ schema, name }) => (schema ? `${schema}.${name}` : name)
const summary = (sql, dialect = 'postgres') =>
  readStatements(sql, dialect)
    .map((one) => (one.kind === 'write' ? `${one.action} ${one.tables.map(nameOf)}` : one.kind))
    .join('; ')
const sources = (sql, dialect = 'postgres') => readSources(sql, dialect)?.map(nameOf).join()

describe('what a statement changes', () => {
  test.each([
    ['', ''],
    [';; -- nothing', ''],
    ['(SELECT 1) UNION (SELECT 2)', ''],
    ['SELECT t.update, "delete" FROM t', ''],
    ['UPDATE db.Shop."Po""sts" SET a = 1', 'edit shop.Po"sts'],
    ['UPDATE ÉTÉ SET a = replace(a, 1, 2)', 'edit ÉtÉ'],
    ['INSERT INTO a$b$ VALUES ($1, $2); DELETE FROM b', 'edit a$b$; delete b'],
    ['-- x\rDELETE FROM a', 'delete a'],
    ["SELECT E'a'\n'\\''; DELETE FROM a", 'delete a'],
    ['WITH a AS (DELETE FROM b RETURNING *) INSERT INTO c TABLE a', 'delete b,c'],
    [
      'WITH a AS (MERGE INTO b USING c ON true WHEN MATCHED THEN DELETE RETURNING 1) TABLE a',
      'delete b',
    ],
    ['CREATE TABLE a AS WITH x AS (DELETE FROM b RETURNING *) TABLE x', 'delete b'],
    ['CREATE TEMP TABLE a AS EXECUTE plan', 'hidden'],
    ['EXPLAIN ANALYZE EXECUTE plan', 'hidden'],
    ['DROP SCHEMA public CASCADE', 'hidden'],
    ['UPDAET a', 'hidden'],
    ['COPY a (b) FROM STDIN', 'edit a'],
    ['COPY (SELECT * FROM a) TO STDOUT', ''],
    ['START TRANSACTION; ROLLBACK WORK TO SAVEPOINT a; ABORT', 'begin; rollback'],
    ['ROLLBACK AND CHAIN; COMMIT AND NO CHAIN', 'rollback; begin; commit'],
    ["ROLLBACK PREPARED 'a'; PREPARE transaction AS SELECT 1", ''],
  ])('in Postgres, %j: %s', (sql, expected) => {
    expect(summary(sql)).toBe(expected)
  })

  test.each([
    ['\ufeffDELETE FROM "Posts"', 'delete posts'],
    ['SELECT 1 -- x\rDELETE FROM a', ''],
    ["UPDATE 'main'.'Posts' SET a = $b$; DELETE FROM c", 'edit main.posts; delete c'],
    ['UPDATE OR REPLACE a SET b = 1', 'delete a'],
    ['CREATE TRIGGER t AFTER INSERT ON a BEGIN DELETE FROM b; END', 'opaque'],
  ])('in SQLite, %j: %s', (sql, expected) => {
    expect(summary(sql, 'sqlite')).toBe(expected)
  })
})

describe('what a read depends on', () => {
  test.each([
    ['SELECT 1;', ''],
    ['TABLE a', 'a'],
    ['SELECT count(*), a, b FROM public.c AS x(y), d z ORDER BY a, b', 'public.c,d'],
    [
      'SELECT 1 FROM (a JOIN b USING (id, c)) LEFT JOIN ONLY c ON x.order = ANY(ARRAY[1, n]), d',
      'a,b,c,d',
    ],
    [
      'SELECT extract(year FROM at), x IS DISTINCT FROM y, at::timestamp(3) with time zone FROM a',
      'a',
    ],
    ['SELECT (SELECT max(x) FROM a) FROM LATERAL (SELECT y, z FROM b) s, unnest(c) u, d', 'a,b,d'],
    ['WITH x(n) AS (SELECT 1 FROM a), y AS MATERIALIZED (TABLE x) SELECT 1 FROM x, y', 'a'],
    ['WITH a AS (SELECT 1 FROM a) SELECT 1 FROM a, public.a', 'a,public.a'],
    ['WITH RECURSIVE x AS (SELECT 1 FROM a UNION SELECT 1 FROM x) TABLE x', 'a'],
    ['SELECT 1 FROM (WITH x AS (SELECT 1) TABLE x) s, x', 'x'],
    ['SELECT row_number() OVER (PARTITION BY a, b) FROM (VALUES (1), (2)) AS v(n), c', 'c'],
  ])('%s: %s', (sql, expected) => {
    expect(sources(sql)).toBe(expected)
  })

  test.each([
    'SELECT now()',
    'SELECT DISTINCT ON (a) random() FROM a',
    'SELECT "now" /* */ ()',
    'SELECT 1 FROM a WHERE at < CURRENT_DATE',
    "SELECT 1 FROM a WHERE at < 'Tomorrow'::date",
    'SELECT mine.count(a) FROM a',
    'SELECT * FROM all_posts(1)',
    'SELECT * FROM a TABLESAMPLE system (1)',
    'SELECT * FROM a FOR SHARE',
    'SELECT * INTO b FROM a',
    'SELECT 1; SELECT 2',
    'SHOW timezone',
  ])('%s cannot be followed', (sql) => {
    expect(sources(sql)).toBeUndefined()
  })

  test('SQLite reads a table after IN, and today from date()', () => {
    expect(sources("SELECT date(at) FROM 'A' WHERE id IN b AND n IN (c)", 'sqlite')).toBe('a,b')
    expect(sources('SELECT date()', 'sqlite')).toBeUndefined()
  })
})

describe.each(['postgres', 'sqlite'])('in %s', (dialect) => {
  // At this size, anything but linear time would take hours.
  test.each([
    ['rows', 'INSERT INTO a VALUES ', "(1234, 'it''s a row of text', NULL), "],
    ['escapes', "SELECT E'", "\\'\\\\ text "],
    ['doubled quotes', 'SELECT "', 'some ""name"" '],
    ['open comments', 'SELECT ', '/* comment '],
    ['dollar signs', 'SELECT $a$', '$b$ $a '],
    ['open brackets', 'SELECT ', '(WITH some_query_name AS (VALUES (1000000)) SELECT 1 FROM '],
  ])('10 MB of %s are read to the end', (_, start, repeated) => {
    const sql = `DELETE FROM z; ${start}${repeated.repeat(10_000_000 / repeated.length)}`
    expect(summary(sql, dialect)).toMatch(/^delete z/)
    expect(sources(`${sql.slice(15)} now()`, dialect) ?? '').toBe('')
  })

  test('a write is found before any text at all', () => {
    const pieces = [...`'"\`[]()$;.,\\\n`, '/*', '*/', '--', ' e', 'u&', ' with ', ' into ', ' or ']
    const junk = fc.array(fc.constantFrom(...pieces)).map((some) => some.join(''))
    const property = fc.property(junk, (text) => {
      expect(summary(`DELETE FROM z; ${text}`, dialect)).toContain('delete z')
      expect(sources(`SELECT now() ${text}`, dialect)).toBeUndefined()
    })
    fc.assert(property, { seed: 12, numRuns: 2000 })
  })
})
