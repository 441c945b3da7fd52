import type { Channel, CurrentWatch } from './channel.ts'
import type { Wait } from './commit.ts'
import { awaited } from './computation.ts'
import { Connection } from './connection.ts'
import { copyArguments, isPlain } from './copy-arguments.ts'
import { lenders } from './lender.ts'
import { standIn } from './stand-in.ts'

type Callback = (error: unknown, ...results: unknown[]) => void

interface Queryable {
  query(...args: unknown[]): Promise<unknown>
  /** Vercel's template tag. */
  sql?(strings: readonly string[], ...values: unknown[]): Promise<unknown>
}

interface Client extends Queryable {
  release(error?: unknown): void
  once?(event: 'end', listener: () => void): unknown
}

export interface Pool extends Queryable {
  connect(callback?: (error: unknown, client?: Client) => void): Promise<Client>
  readonly waitingCount: number
}

interface Config {
  text?: string
  values?: unknown
  callback?: Callback
}

/** A cursor, a COPY stream or a `Query`, which the driver calls back as the answer arrives. */
interface Submittable extends Config {
  submit: unknown
  cursor?: Config
  handleError(...args: unknown[]): void
  handleReadyForQuery(...args: unknown[]): void
}

const STARVED_CHECK_MS = 100

/** A stand-in for a `pg` pool. `channel` takes what is sent to the pool itself. */
export function watchPool(pool: Pool, channel: Channel, currentWatch: CurrentWatch): Pool {
  const clients = new WeakMap<Client, { watched: Client; connection: Connection }>()

  function checkOut(client: Client): Client {
    let known = clients.get(client)
    if (!known) {
      const connection = new Connection(currentWatch, untilStarved(pool))
      known = { connection, watched: watchClient(client, connection) }
      clients.set(client, known)
      client.once?.('end', () => connection.session.end())
    }
    known.connection.checkOut()
    return known.watched
  }

  const connect = () => awaited(currentWatch, () => pool.connect().then(checkOut))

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

function watchClient(client: Client, connection: Connection): Client {
  const watched = standIn(client, {
    ...queryMethods(client, connection, { ownsConnection: true }),
    release(error?: unknown) {
      // A COMMIT that nobody awaited must not be overtaken by the next caller's statements.
      const { release } = client
      connection.turns.after(() => {
        // The pool closes a client that is released with an error.
        if (!error) connection.checkIn()
        release.call(client, error)
      })
    },
  })
  lenders.set(watched, connection)
  return watched
}

/** Replaces the ways of sending a statement, in each form that `pg` takes. */
function queryMethods(driver: Queryable, channel: Channel, { ownsConnection = false } = {}) {
  return {
    query(given: string | Config, ...rest: unknown[]): unknown {
      const config = typeof given === 'string' ? { text: given } : given
      if (!config || typeof config !== 'object') return driver.query(given, ...rest)
      if (ownsConnection && isSubmittable(config)) return submit(driver, channel, config, rest)

      const values = typeof rest[0] === 'function' ? undefined : copyArguments(rest[0])
      const own = ownsConnection ? config.callback : undefined
      const callback = (rest.find((one) => typeof one === 'function') as Callback) ?? own
      const kept = isPlain(config) ? { ...config, values: copyArguments(config.values) } : config
      const whole = typeof given === 'string' ? given : kept
      const sent = own ? Object.create(kept, { callback: { writable: true } }) : whole
      const result = channel.send({
        texts: [config.text],
        values: values ?? kept.values,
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

function isSubmittable(config: Config): config is Submittable {
  return typeof (config as Submittable).submit === 'function'
}

/** The object learns that its statement has ended only when the cache has, like any caller. */
function submit(driver: Queryable, channel: Channel, query: Submittable, rest: unknown[]) {
  const { handleError, handleReadyForQuery } = query
  const { text, values } = query.cursor ?? query
  let tell: (() => void) | undefined
  const ended = () =>
    new Promise<void>((resolve, reject) => {
      const restore = () => Object.assign(query, { handleError, handleReadyForQuery })
      query.handleReadyForQuery = (...args) => {
        restore()
        tell = () => query.handleReadyForQuery(...args)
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
    () => tell?.(),
    () => {},
  )
  return query
}

/**
 * A caller that waits for `onInvalidate` keeps its connection, and `onInvalidate` may need one. If
 * the pool has run out, the caller goes on, or else enough of them would wait for ever.
 */
function untilStarved(pool: Pool): Wait {
  return (announcement) =>
    new Promise((resolve) => {
      const timer = setInterval(() => pool.waitingCount > 0 && stop(), STARVED_CHECK_MS)
      const stop = () => resolve(clearInterval(timer))
      announcement.then(stop, stop)
    })
}
