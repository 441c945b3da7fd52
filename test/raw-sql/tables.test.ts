import { sqliteAdapter } from '@payloadcms/db-sqlite'
import { BasePayload, buildConfig } from 'payload'
import { expect, test } from 'vitest'
import { Tables } from '../../packages/payload-plugin/src/database/raw/tables.ts'
import { readSchema } from '../../packages/payload-plugin/src/model/schema/schema.ts'
import { storedName } from '../../packages/sql/src/statements/lexer.ts'
import { collection, fullContent, text } from '../payload/harness/content.ts'
import { use } from '../payload/harness/site.ts'

const LONG = 'long'.repeat(15)
const ODD_SLUGS = ['café-menus', 'FAQItems2', 'a.b c', LONG]

const site = use(async () => {
  const content = fullContent()
  const fields = () => [text('name', { localized: true })]
  content.collections.push(...ODD_SLUGS.map((slug) => collection(slug, fields())))
  const db = sqliteAdapter({ client: { url: ':memory:' }, versionsSuffix: '_history' })
  const config = buildConfig({ ...content, db, secret: 'a secret', telemetry: false })
  const payload = await new BasePayload().init({ config, disableDBConnect: true })
  return { db: payload.db, schema: readSchema(payload) }
})

const ownersOf = (tables, name) =>
  tables
    .list()
    .find((one) => one.name.name === name)
    ?.owners.map(({ entity }) => entity.slug)

test('every table that Payload makes has one owner, and every owner a table', () => {
  const tables = new Tables(site.schema, site.db, 'sqlite')
  const names = Object.keys(site.db.tables)
  for (const name of names)
    expect(ownersOf(tables, storedName(name, 'sqlite')), name).toHaveLength(1)
  const owners = tables.list().flatMap((one) => one.owners)
  expect(new Set(owners)).toEqual(new Set(tables.everything))
})

test('in Postgres, a long name counts up to its 63rd byte', () => {
  const tables = new Tables(site.schema, site.db, 'postgres')
  expect(ownersOf(tables, `${LONG}_lo`)).toEqual([LONG])
  expect(ownersOf(tables, `${LONG}_l`)).toBeUndefined()
})
