import type { CatalogueRow } from '../catalogue/facts.ts'
import { readPostgresCatalogue } from '../catalogue/postgres.ts'
import { type Channel, joinables } from '../connections/channel.ts'
import type { WaitForListeners } from '../connections/commit.ts'
import { tracked } from '../connections/computations.ts'
import { ExclusiveChannel } from '../connections/exclusive-channel.ts'
import type { CurrentDatabase } from '../database.ts'
import { copyArguments, isPlain } from './copy-arguments.ts'
import type { SqlDriver } from './driver.ts'
import { standIn } from './stand-in.ts'

type Callback = (error: unknown, ...results: unknown[]) => void

interface Queryable {
  query(...args: unknown[]): Promise<{ rows: CatalogueRow[] }>
  /** Vercel's template tag. */
  sql?(strings: readonly string[], ...values: unknown[]): Promise<unknown>
}

interface PgClient extends Queryable {
  release(error?: unknown): void
  once?(event: 'end', listener: () => void): unknown
}

interface PgPool extends Queryable {
  connect(callback?: (error: unknown, client?: PgClient) => void): Promise<PgClient>
  readonly options?: { max?: number }
  readonly totalCount: number
  readonly idleCount: number
  readonly waitingCount: number
}

interface QueryConfig {
  text?: string
  values?: unknown
  callback?: Callback
}

/** A cursor, a COPY stream or a `Query`, which the driver calls back as the answer arrives. */
interface Submittable extends QueryConfig {
  submit: unknown
  cursor?: QueryConfig
  handleError(...args: unknown[]): void
  handleReadyForQuery(...args: unknown[]): void
}

const STARVED_CHECK_MS = 100

/** After this long, `pg` closes a connection on which a reading of the catalogue has gone silent. */
const CATALOGUE_TIMEOUT_MS = 30_000

/** A pool of `pg`, or of a library with the same API. */
export const pg: SqlDriver<PgPool> = {
  dialect: 'postgres',
  // Vercel's `sql` is a function that makes its pool, or throws, when it is first looked into.
  recognizes: (pool) => typeof pool === 'function' || typeof pool.query === 'function',
  watch: watchPool,
  readCatalogue: (pool, earlier) =>
    readPostgresCatalogue(
      async (text) => (await pool.query({ text, query_timeout: CATALOGUE_TIMEOUT_MS })).rows,
      earlier,
    ),
  isExhausted: ({ options, totalCount, idleCount, waitingCount }) =>
    options?.max ? totalCount - idleCount + waitingCount >= options.max : false,
}

function watchPool(pool: PgPool, channel: Channel, current: CurrentDatabase): PgPool {
  const clients = new WeakMap<PgClient, { watched: PgClient; connection: ExclusiveChannel }>()

  function checkOut(client: PgClient): PgClient {
    let known = clients.get(client)
    if (!known) {
      const connection = new ExclusiveChannel(current, untilStarved(pool))
      known = { connection, watched: watchClient(client, connection) }
      clients.set(client, known)
      client.once?.('end', () => connection.session.end())
    }
    known.connection.checkOut()
    return known.watched
  }

  const connect = () => tracked(current, () => pool.connect().then(checkOut))

  return standIn(pool, {
    ...queryMethods(pool, channel, { ownsConnection: false }),
    connect(callback?: Callback) {
      if (!callback) return connect()
      // The pool would call back in the async context of whoever released the client.
      connect().then(
        (client) => callback(undefined, client, client.release),
        (error) => callback(error, undefined, () => {}),
      )
      return undefined
    },
  })
}

function watchClient(client: PgClient, connection: ExclusiveChannel): PgClient {
  const watched = standIn(client, {
    ...queryMethods(client, connection, { ownsConnection: true }),
    release(error?: unknown) {
      // A COMMIT that nobody awaited must not be overtaken by the next caller's statements.
      const { release } = client
      connection.queue.after(() => {
        // The pool closes a client that is released with an error.
        if (!error) connection.checkIn()
        release.call(client, error)
      })
    },
  })
  joinables.set(watched, connection)
  return watched
}

/** Replaces the ways of sending a statement, in each form that `pg` takes. */
function queryMethods(driver: Queryable, channel: Channel, { ownsConnection = false }) {
  return {
    query(given: string | QueryConfig, ...rest: unknown[]): unknown {
      const config = typeof given === 'string' ? { text: given } : given
      if (!config || typeof config !== 'object') return driver.query(given, ...rest)
      if (ownsConnection && isSubmittable(config)) return submit(driver, channel, config, rest)

      const values = typeof rest[0] === 'function' ? undefined : copyArguments(rest[0])
      const own = ownsConnection ? config.callback : undefined
      const callback = (rest.find((one) => typeof one === 'function') as Callback) ?? own
      const copied = isPlain(config) ? { ...config, values: copyArguments(config.values) } : config
      const whole = typeof given === 'string' ? given : copied
      const sent = own ? Object.create(copied, { callback: { writable: true } }) : whole
      const result = channel.send({
        texts: [config.text],
        values: values ?? copied.values,
        submit: async () => driver.query(sent, values),
      })
      if (!callback) return result
      result.then((answer) => callback(ownsConnection ? null : undefined, answer), callback)
      return undefined
    },
    sql: (strings: readonly string[], ...values: unknown[]) =>
      channel.send({
        texts: [Array.isArray(strings) ? strings.join('$1') : undefined],
        values,
        submit: async () => driver.sql?.(strings, ...values),
      }),
  }
}

function isSubmittable(config: QueryConfig): config is Submittable {
  return typeof (config as Submittable).submit === 'function'
}

/** Like any caller, a cursor hears that its statement has ended only after the invalidation. */
function submit(driver: Queryable, channel: Channel, query: Submittable, rest: unknown[]) {
  const { handleError, handleReadyForQuery } = query
  const { text, values } = query.cursor ?? query
  let reportEnd: (() => void) | undefined
  const ended = () =>
    new Promise<void>((resolve, reject) => {
      const restore = () => Object.assign(query, { handleError, handleReadyForQuery })
      query.handleReadyForQuery = (...args) => {
        restore()
        reportEnd = () => query.handleReadyForQuery(...args)
        resolve()
      }
      // A cursor has to answer an error at once, before the connection is given other work.
      query.handleError = (...args) => {
        restore().handleError(...args)
        reject(args[0])
      }
      driver.query(query, ...rest)
    })
  channel.send({ texts: [text], values, submit: ended }).then(
    () => reportEnd?.(),
    () => {},
  )
  return query
}

/**
 * A caller keeps its connection while it waits for the host's listeners, which may need one too. If
 * the pool has run out, the caller stops waiting, since enough such callers would deadlock.
 */
function untilStarved(pool: PgPool): WaitForListeners {
  return (announcement) =>
    new Promise((resolve) => {
      const timer = setInterval(() => pool.waitingCount > 0 && stop(), STARVED_CHECK_MS)
      const stop = () => resolve(clearInterval(timer))
      announcement.then(stop, stop)
    })
}
