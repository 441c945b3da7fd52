import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runtimeOf } from '../../packages/payload-plugin/src/runtime/runtime.ts'
import { readSources } from '../../packages/sql/src/statements/sources.ts'
import { readStatements } from '../../packages/sql/src/statements/statements.ts'

/** Whose each table is, written out so that it owes nothing to the code under test. */
const OWNERS = [
  [/^(products|sayings)/, 'products main'],
  [/^(_products_v|_sayings_v)/, 'products versions'],
  [/^Brands$/, 'makers main'],
  [/^media$/, 'media main'],
  [/^notices$/, 'notices main'],
  [/^store_front$/, 'storeFront main'],
]
const ownerOf = (table) => OWNERS.find(([pattern]) => pattern.test(table))?.[1] ?? []

const one = fc.constantFrom
const space = one(
  ' ',
  '\n',
  '\t',
  '/**/',
  "/* ' /* ; */ UPDATE notices */",
  ' -- DELETE FROM notices\n',
)
const casing = one(
  (word) => word,
  (word) => word.toLowerCase(),
)

/** A template whose spaces and case vary, and whose values are generated. */
const text = (strings, ...parts) =>
  fc
    .tuple(space, casing, ...parts)
    .map(([gap, recase, ...values]) =>
      strings.map((piece, i) => recase(piece).replaceAll(' ', gap) + (values[i] ?? '')).join(''),
    )

const spelt = (...tables) =>
  fc
    .tuple(one('', 'public.', '"public" . ', 'postgres.PUBLIC.'), one(...tables), fc.boolean())
    .map(
      ([schema, name, quoted]) =>
        schema + (quoted || /[A-Z]/.test(name) ? `"${name}"` : name.toUpperCase()),
    )

const WITH_DEFAULTS = ['products', 'media', 'Brands', '_products_v', 'store_front', 'visits']
const CHILDREN = ['products_locales', 'products_rels', 'products_variants', 'sayings_locales']
const table = spelt(...WITH_DEFAULTS, ...CHILDREN, 'sayings', '_products_v_rels', '_sayings_v')

/** `notices` appears only where it is not written. */
const decoy = one(
  "'; UPDATE notices SET id = id; --'",
  "E'\\'; DELETE FROM notices; --'",
  "'it''s /*'",
  "$$ ' INTO notices $$",
  '$a$ $$; TRUNCATE notices $a$',
  '(SELECT max(words) AS "update" FROM notices)',
)
const always = text`coalesce(${decoy}, '') IS NOT NULL`

/** Before Postgres 17, a MERGE takes no RETURNING. */
const returnable = fc.oneof(
  text`UPDATE ${one('', 'ONLY ')}${table} t SET id = t.id WHERE ${always}`,
  text`DELETE FROM ${one('', 'ONLY ')}${table} WHERE ${always}`,
  text`INSERT INTO ${spelt(...WITH_DEFAULTS)} DEFAULT VALUES`,
)

const change = fc.oneof(
  { arbitrary: returnable, weight: 3 },
  text`MERGE INTO ${table} t USING (SELECT ${decoy}) s ON true WHEN MATCHED THEN ${one('DELETE', 'UPDATE SET id = t.id')}`,
)

const { query } = fc.letrec((tie) => ({
  query: fc.oneof(
    { maxDepth: 2 },
    text`SELECT 1 AS id FROM ${table} WHERE ${always}`,
    text`SELECT 1 AS id FROM ${table} a, ${tie('source')} b LEFT JOIN ${table} c ON 1 IN (1, 2), ${table} d`,
    text`SELECT (SELECT count(*) FROM ${tie('source')} s) AS id WHERE EXISTS (${tie('query')})`,
    text`(${tie('query')}) UNION (${tie('query')})`,
    text`WITH visits AS (${tie('query')}) SELECT 1 AS id FROM visits v, ${tie('source')} s`,
  ),
  source: fc.oneof(table, one('visits'), text`(${tie('query')})`),
}))

const statement = fc.oneof(
  change,
  query,
  text`WITH done AS (${returnable} RETURNING 1) SELECT ${decoy}`,
  text`WITH seen AS (${query}) ${change}`,
  text`EXPLAIN ANALYZE ${change}`,
  text`COPY (${returnable} RETURNING 1) TO STDOUT`,
  text`TRUNCATE ${one('', 'TABLE ')}${table}, ${table} CASCADE`,
)

/** A TRUNCATE does not count rows, and gives the table a new file. */
const CHANGES = `SELECT relname, concat_ws(' ', n_tup_ins, n_tup_upd, n_tup_del, pg_relation_filenode(relid))
  AS state FROM pg_stat_xact_user_tables`

const LOCKED = `SELECT relname FROM pg_locks JOIN pg_stat_xact_user_tables ON relid = relation
  WHERE pid = pg_backend_pid()`

export function generatedSuite(shop) {
  describe('generated statements', () => {
    /** Checks a property on a connection that the cache does not see, undoing each run. */
    async function check(arbitrary, numRuns, predicate) {
      const client = await shop.plain.db.pool.connect()
      const rowsOf = async (sql) => (await client.query(sql)).rows
      const property = fc.asyncProperty(arbitrary, async (sql) => {
        await client.query('BEGIN')
        await predicate(sql, rowsOf).finally(() => client.query('ROLLBACK'))
      })
      await fc.assert(property, { seed: 12, numRuns }).finally(() => client.release())
    }

    test('invalidate all that Postgres changed, and not what they only mention', async () => {
      const { image } = await shop.addProduct()
      await shop.payload.updateGlobal({ slug: 'storeFront', data: { logo: image.id } })
      const { tables } = runtimeOf(shop.payload).sql.host
      const texts = fc.array(statement, { minLength: 1, maxLength: 2 }).map((all) => all.join(';'))
      const everChanged = new Set()

      await check(texts, Number(process.env.LARDER_SQL_RUNS ?? 200), async (sql, rowsOf) => {
        const before = new Set((await rowsOf(CHANGES)).map((row) => row.relname + row.state))
        await rowsOf(sql)
        const changed = (await rowsOf(CHANGES)).filter(
          (row) => !before.has(row.relname + row.state),
        )
        const owners = changed.flatMap((row) => ownerOf(row.relname))
        const invalidated = readStatements(sql, 'postgres')
          .flatMap((found) => tables.effectsOf(found))
          .map(({ entity, table }) => `${entity.slug} ${table}`)
        expect(invalidated).toEqual(expect.arrayContaining(owners))
        expect(invalidated).not.toContain('notices main')
        for (const owner of owners) everChanged.add(owner)
      })
      expect(everChanged.size).toBe(OWNERS.length - 1)
    })

    test('that read depend on exactly the tables that Postgres locked', async () => {
      await check(query, Number(process.env.LARDER_SQL_RUNS ?? 200), async (sql, rowsOf) => {
        await rowsOf(`EXPLAIN ${sql}`)
        const locked = new Set((await rowsOf(LOCKED)).map((row) => row.relname))
        expect(new Set(readSources(sql, 'postgres').map(({ name }) => name))).toEqual(locked)
      })
    })
  })
}
