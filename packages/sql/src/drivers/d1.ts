import type { CatalogueRow } from '../catalogue/facts.ts'
import { readSqliteCatalogue } from '../catalogue/sqlite.ts'
import type { Channel } from '../connections/channel.ts'
import type { SqlDriver } from './driver.ts'
import { originalOf, standIn } from './stand-in.ts'

type RunPrepared = (...args: unknown[]) => Promise<{ results: CatalogueRow[] }>

interface Prepared extends Record<(typeof RUNS)[number], RunPrepared> {
  bind(...values: unknown[]): Prepared
}

interface D1Binding {
  prepare(sql: string): Prepared
  batch(statements: Prepared[]): Promise<unknown>
  exec(sql: string): Promise<unknown>
  withSession(...args: unknown[]): D1Binding
}

const RUNS = ['all', 'first', 'raw', 'run'] as const

const sources = new WeakMap<Prepared, { sql: string; values: unknown[] }>()

/** Cloudflare's D1: a database, or a session of one. */
export const d1: SqlDriver<D1Binding> = {
  dialect: 'sqlite',
  sharesCatalogue: true,
  recognizes: (binding) => typeof binding.prepare === 'function',
  watch: watchBinding,
  readCatalogue: (binding) =>
    readSqliteCatalogue(async (sql) => (await binding.prepare(sql).all()).results, false),
}

function watchBinding(binding: D1Binding, channel: Channel): D1Binding {
  const send = (texts: unknown[], values: unknown, submit: () => Promise<unknown>) =>
    channel.send({ texts, values, selfContained: true, submit })

  function watchPrepared(prepared: Prepared, sql: string, values: unknown[]): Prepared {
    const runs = RUNS.map((name) => [
      name,
      (...args: unknown[]) => send([sql], values, () => prepared[name](...args)),
    ])
    const watched = standIn(prepared, {
      ...Object.fromEntries(runs),
      bind: (...bound: unknown[]) => watchPrepared(prepared.bind(...bound), sql, bound),
    })
    sources.set(watched, { sql, values })
    return watched
  }

  return standIn(binding, {
    prepare: (sql: string) => watchPrepared(binding.prepare(sql), sql, []),
    batch(statements: Prepared[]) {
      const texts = statements.map((one) => sources.get(one)?.sql)
      const values = statements.map((one) => sources.get(one)?.values)
      return send(texts, values, () => binding.batch(statements.map(originalOf)))
    },
    // D1 takes each line for a statement.
    exec: (sql: string) => send(sql.split('\n'), undefined, () => binding.exec(sql)),
    withSession: (...args: unknown[]) => watchBinding(binding.withSession(...args), channel),
  })
}
