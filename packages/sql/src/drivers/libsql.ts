import type { CatalogueRow } from '../catalogue/facts.ts'
import { readSqliteCatalogue } from '../catalogue/sqlite.ts'
import { CallQueue } from '../connections/call-queue.ts'
import { type Channel, type DriverCall, joinables } from '../connections/channel.ts'
import { tracked } from '../connections/computations.ts'
import { ExclusiveChannel } from '../connections/exclusive-channel.ts'
import type { CurrentDatabase } from '../database.ts'
import { copyArguments } from './copy-arguments.ts'
import type { SqlDriver } from './driver.ts'
import { standIn } from './stand-in.ts'

type LibsqlStatement = string | { sql: string; args?: unknown } | [sql: string, args?: unknown]

interface Executor {
  execute(statement: LibsqlStatement, ...rest: unknown[]): Promise<{ rows: CatalogueRow[] }>
  batch(statements: LibsqlStatement[], ...rest: unknown[]): Promise<unknown>
  executeMultiple(sql: string): Promise<unknown>
}

interface LibsqlTransaction extends Executor {
  commit(): Promise<void>
  rollback(): Promise<void>
  close(): void
}

interface LibsqlClient extends Executor {
  readonly protocol: string
  migrate(statements: LibsqlStatement[]): Promise<unknown>
  transaction(...args: unknown[]): Promise<LibsqlTransaction>
}

export const libsql: SqlDriver<LibsqlClient> = {
  dialect: 'sqlite',
  recognizes: (client) => typeof client.execute === 'function',
  watch: watchClient,
  readCatalogue: (client) =>
    readSqliteCatalogue(
      async (sql) => (await client.execute(sql)).rows,
      client.protocol === 'file',
    ),
}

function watchClient(
  client: LibsqlClient,
  shared: Channel,
  current: CurrentDatabase,
): LibsqlClient {
  // On a file, statements run in the order of the calls, whether or not they are awaited.
  const queue = new CallQueue()
  const inOrder: Channel = {
    send: (call) =>
      tracked(current, () =>
        queue.run((pass) =>
          shared.send({
            ...call,
            submit() {
              pass()
              return call.submit()
            },
          }),
        ),
      ),
  }
  const channel = client.protocol === 'file' ? inOrder : shared
  return standIn(client, {
    ...executorMethods(client, channel),
    migrate: (statements: LibsqlStatement[]) =>
      channel.send(toCall(statements, () => client.migrate(statements))),
    transaction: async (...args: unknown[]) =>
      watchTransaction(await tracked(current, () => client.transaction(...args)), current),
  })
}

function watchTransaction(
  transaction: LibsqlTransaction,
  current: CurrentDatabase,
): LibsqlTransaction {
  const connection = new ExclusiveChannel(current)
  connection.begin()
  const watched = standIn(transaction, {
    ...executorMethods(transaction, connection),
    commit: () => connection.send({ texts: ['COMMIT'], submit: () => transaction.commit() }),
    rollback: () => connection.send({ texts: ['ROLLBACK'], submit: () => transaction.rollback() }),
    close: () => connection.queue.after(() => transaction.close()),
  })
  joinables.set(watched, connection)
  return watched
}

function executorMethods(driver: Executor, channel: Channel): Executor {
  return {
    execute(...given) {
      const [statement, ...rest] = copyArguments(given)
      const { sql, args = rest[0] } = partsOf(statement)
      const submit = () => driver.execute(statement, ...rest)
      return channel.send({ texts: [sql], values: Object.values(args ?? {}), submit })
    },
    batch(given, ...rest) {
      const statements = copyArguments(given)
      return channel.send(toCall(statements, () => driver.batch(statements, ...rest)))
    },
    executeMultiple: (sql) => channel.send(toCall([sql], () => driver.executeMultiple(sql))),
  }
}

function toCall(
  statements: LibsqlStatement[],
  submit: () => Promise<unknown>,
): DriverCall<unknown> {
  const parts = [statements].flat().map(partsOf)
  return {
    texts: parts.map(({ sql }) => sql),
    values: parts.map(({ args }) => Object.values(args ?? {})),
    selfContained: true,
    submit,
  }
}

function partsOf(statement: LibsqlStatement): { sql?: string; args?: unknown } {
  if (typeof statement === 'string') return { sql: statement }
  return Array.isArray(statement) ? { sql: statement[0], args: statement[1] } : { ...statement }
}
