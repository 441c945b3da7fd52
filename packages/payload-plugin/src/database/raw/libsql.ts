import type { Call, Channel, CurrentWatch } from './channel.ts'
import { awaited } from './computation.ts'
import { Connection } from './connection.ts'
import { copyArguments } from './copy-arguments.ts'
import { lenders } from './lender.ts'
import { standIn } from './stand-in.ts'
import { Turns } from './turns.ts'

type Statement = string | { sql: string; args?: unknown } | [sql: string, args?: unknown]

interface Executor {
  execute(statement: Statement, ...rest: unknown[]): Promise<unknown>
  batch(statements: Statement[], ...rest: unknown[]): Promise<unknown>
  executeMultiple(sql: string): Promise<unknown>
}

interface Transaction extends Executor {
  commit(): Promise<void>
  rollback(): Promise<void>
  close(): void
}

export interface Client extends Executor {
  migrate(statements: Statement[]): Promise<unknown>
  transaction(...args: unknown[]): Promise<Transaction>
}

/** A stand-in for a libSQL client. */
export function watchClient(client: Client, shared: Channel, currentWatch: CurrentWatch): Client {
  // On a file, statements run in the order of the calls, whether or not they are awaited.
  const turns = new Turns()
  const inOrder: Channel = {
    send: (call) =>
      awaited(currentWatch, () =>
        turns.take((pass) =>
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
  const channel = Reflect.get(client, 'protocol') === 'file' ? inOrder : shared
  return standIn(client, {
    ...executorMethods(client, channel),
    migrate: (statements: Statement[]) =>
      channel.send(toCall(statements, () => client.migrate(statements))),
    transaction: async (...args: unknown[]) =>
      watchTransaction(
        await awaited(currentWatch, () => client.transaction(...args)),
        currentWatch,
      ),
  })
}

function watchTransaction(transaction: Transaction, currentWatch: CurrentWatch): Transaction {
  const connection = new Connection(currentWatch)
  connection.begin()
  const watched = standIn(transaction, {
    ...executorMethods(transaction, connection),
    commit: () => connection.send({ texts: ['COMMIT'], submit: () => transaction.commit() }),
    rollback: () => connection.send({ texts: ['ROLLBACK'], submit: () => transaction.rollback() }),
    close: () => connection.turns.after(() => transaction.close()),
  })
  lenders.set(watched, connection)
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

function toCall(statements: Statement[], submit: () => Promise<unknown>): Call<unknown> {
  const parts = [statements].flat().map(partsOf)
  return {
    texts: parts.map(({ sql }) => sql),
    values: parts.map(({ args }) => Object.values(args ?? {})),
    selfContained: true,
    submit,
  }
}

function partsOf(statement: Statement): { sql?: string; args?: unknown } {
  if (typeof statement === 'string') return { sql: statement }
  return Array.isArray(statement) ? { sql: statement[0], args: statement[1] } : { ...statement }
}
