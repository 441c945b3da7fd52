import { isIP } from 'node:net'
import type { ConnectionOptions } from 'node:tls'
import { Cluster, Redis } from 'ioredis'
import type { RedisConnection } from './connection.ts'

const MAX_RETRY_DELAY_MS = 250
const TICK_MS = 1000
const SILENT_TICKS = 3

/** An idle connection is pinged this soon, before a host or a load balancer would close it. */
const IDLE_TICKS = 30

const retryStrategy = (attempt: number) => Math.min(25 * attempt, MAX_RETRY_DELAY_MS)

/** How to reach a server at this URL, or any node of its Cluster. */
function socketOptions({ protocol, hostname }: URL, tls: ConnectionOptions | undefined) {
  const named = !hostname.startsWith('[') && !isIP(hostname)
  return {
    // Hosts that share an address need the name in the handshake, and ioredis leaves it out.
    ...(protocol === 'rediss:' && { tls: { ...(named && { servername: hostname }), ...tls } }),
    // Before 5.8.2 ioredis looks for IPv4 only, which some private networks lack.
    family: 0,
    connectTimeout: SILENT_TICKS * TICK_MS,
    disconnectTimeout: MAX_RETRY_DELAY_MS,
    // Each of these would cost the first read a round trip.
    disableClientInfo: true,
    protocol: 2,
  } as const
}

/** Opens connections to the whole Cluster of which this URL names a node. */
export function connectToCluster(url: string, tls?: ConnectionOptions): RedisConnection {
  const address = new URL(url)
  const node = { host: address.hostname.replace(/^\[|]$/g, ''), port: Number(address.port || 6379) }
  const client = new Cluster([node], {
    // A certificate is for the host's name, which ioredis would replace with its address.
    dnsLookup: (host, done) => done(null, host),
    clusterRetryStrategy: retryStrategy,
    redisOptions: {
      ...socketOptions(address, tls),
      username: decodeURIComponent(address.username),
      password: decodeURIComponent(address.password),
      socketTimeout: SILENT_TICKS * TICK_MS,
    },
  })
  // The commands that fail carry the error.
  client.on('error', () => {})
  return { client, close: () => client.disconnect() }
}

/** Opens a connection that fails fast, comes back fast, and never sends a command twice. */
export function connect(url: string, tls?: ConnectionOptions): RedisConnection {
  const address = new URL(url)
  const secure = address.protocol === 'rediss:'
  const client = new Redis(url, {
    ...socketOptions(address, tls),
    retryStrategy,
    maxRetriesPerRequest: 0,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    // Neither a master that has become a replica nor a failed sign-in closes the connection.
    reconnectOnError: (error) => /READONLY|NOAUTH/.test(error.message),
    enableReadyCheck: false,
  })

  let failure: unknown
  client.on('ready', () => {
    if (!client.stream.destroyed) failure = undefined
  })
  client.on('error', (error: Error & { command?: { name: string } }) => {
    failure = error
    // ioredis would carry on in database 0.
    if (error.command?.name === 'select') client.stream.destroy()
  })
  // This listener goes first, since the error that ioredis gives does not name the cause.
  client.on('connect', () => {
    const { stream } = client
    stream.prependOnceListener('close', () => {
      failure = closedBy(failure, stream.bytesRead, secure)
    })
  })
  const watchdog = watch(client)

  return {
    client,
    failure() {
      const { stream } = client
      const closing = !failure && stream?.writable === false
      return closing ? closedBy(undefined, stream.bytesRead, secure) : failure
    },
    replace: () => client.stream.destroy(new Error('The connection went silent.')),
    close() {
      clearInterval(watchdog)
      client.disconnect()
    },
  }
}

/** Why a socket that was open has closed. */
function closedBy(failure: unknown, bytesRead: number, secure: boolean): unknown {
  const { code } = Object(failure) as NodeJS.ErrnoException
  if (failure && code !== 'ECONNRESET' && code !== 'EPIPE') return failure
  const advice = bytesRead === 0 && !secure ? ' If it expects TLS, use rediss:// in the URL.' : ''
  return Object.assign(new Error(`The server closed the connection.${advice}`), code && { code })
}

/**
 * Replaces a connection that sends nothing while a command waits. It counts ticks, not time, so
 * that a blocked event loop is not taken for silence.
 */
function watch(client: Redis): NodeJS.Timeout {
  let bytesRead = 0
  let idle = 0
  let silent = 0
  return setInterval(() => {
    const { stream } = client
    if (!stream) return
    const quiet = stream.bytesRead === bytesRead
    bytesRead = stream.bytesRead
    idle = quiet ? idle + 1 : 0
    silent = quiet && client.commandQueue.length > 0 ? silent + 1 : 0
    if (silent === SILENT_TICKS) {
      silent = 0
      stream.destroy(new Error('The connection went silent.'))
    }
    if (idle === IDLE_TICKS) client.ping().catch(() => {})
  }, TICK_MS).unref()
}
