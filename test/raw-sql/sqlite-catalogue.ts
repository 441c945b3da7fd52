import { expect, test } from 'vitest'
import { count } from '../payload/harness/calls.ts'
import { startLedger } from './ledger.ts'

export function sqliteCatalogueSuite(origin) {
  const NOTE = 'BEGIN INSERT INTO orders (amount) VALUES (1); END'

  test("a trigger's write is seen, on a table, a view or a temporary table", async () => {
    const site = await startLedger(origin, [
      'CREATE TABLE Knocks (id integer)',
      `CREATE TRIGGER knocked AFTER INSERT ON KNOCKS ${NOTE}`,
      'CREATE VIEW door AS SELECT 1 AS id',
      `CREATE TRIGGER opened INSTEAD OF INSERT ON door ${NOTE}`,
    ])
    await site.run('CREATE TEMP TABLE bell (id integer)')
    await site.run(`CREATE TEMP TRIGGER rung AFTER INSERT ON bell ${NOTE}`)
    for (const table of ['knocks', 'door', 'bell']) {
      await site.expectSeen(() => site.run(`INSERT INTO ${table} VALUES (1)`), count('orders'))
    }
  })

  test('an insert that replaces a row by a constraint is followed along foreign keys', async () => {
    const site = await startLedger(origin, [
      'CREATE TABLE days (id integer PRIMARY KEY, name text UNIQUE ON CONFLICT REPLACE)',
      'ALTER TABLE events ADD day integer REFERENCES days (id) ON DELETE CASCADE',
      "INSERT INTO days VALUES (1, 'Monday')",
      'INSERT INTO events (day) VALUES (1)',
    ])
    await site.expectSeen(() => site.run("INSERT INTO days VALUES (2, 'Monday')"), count('events'))
    expect((await count('events')(site.payload)).totalDocs).toBe(0)
  })
}
