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
  return standIn(binding, {
    prepare: (sql: string) => watchPrepared(binding.prepare(sql), channel, sql, []),
    batch: (statements: Prepared[]) =>
      channel.send({
        texts: statements.map((one) => sources.get(one)?.sql),
        values: statements.map((one) => sources.get(one)?.values),
        selfContained: true,
        submit: () => binding.batch(statements.map(originalOf)),
      }),
    // D1 takes each line for a statement.
    exec: (sql: string) =>
      channel.send({
        texts: sql.split('\n'),
        selfContained: true,
        submit: () => binding.exec(sql),
      }),
    withSession: (...args: unknown[]) => watchBinding(binding.withSession(...args), channel),
  })
}

function watchPrepared(prepared: Prepared, channel: Channel, sql: string, values: unknown[]) {
  const runs = RUNS.map((name): [string, RunPrepared] => [
    name,
    (...args) =>
      channel.send({
        texts: [sql],
        values,
        selfContained: true,
        submit: () => prepared[name](...args),
      }),
  ])
  const watched: Prepared = standIn(prepared, {
    ...Object.fromEntries(runs),
    bind: (...bound: unknown[]) => watchPrepared(prepared.bind(...bound), channel, sql, bound),
  })
  sources.set(watched, { sql, values })
  return watched
}
