import type { StoreContext } from '@larder/core/adapter'
import type { Cluster } from 'ioredis'
import { redact } from '../errors.ts'
import type { Names } from '../names.ts'
import { READ } from '../scripts.ts'
import type { Wire } from '../wire.ts'
import { isCluster, mastersOf, type RedisClient, type RedisConnection } from './connection.ts'
import { Continuity } from './continuity.ts'
import { runScript } from './run-script.ts'
import type { Sharding } from './sharding.ts'
import { unusedKeys } from './unused-keys.ts'

/** This many pings in a row without a byte in return mean that the socket may be dead. */
const PINGS_BEFORE_REPLACING = 2

export function ioredisWire(
  connection: RedisConnection,
  sharding: Sharding,
  names: Names,
  context: StoreContext,
): Wire {
  const { client } = connection
  const explain = (error: unknown) => redact(connection.failure?.() ?? error)
  const continuity = new Continuity(client, names, {
    interrupted: () => context.suspect?.(explain(new Error('The connection was lost.'))),
    distrust: context.distrust,
    inspect: () => sharding.inspect(client, names),
  })

  /** No command goes to a server that was not surveyed, and no answer from one is passed on. */
  async function send<T>(command: () => Promise<T>): Promise<T> {
    try {
      for (let tries = 0; tries < 2; tries++) {
        if (!continuity.check()) await continuity.survey()
        const sockets = continuity.check()
        gatherWrites(client)
        const answer = await command()
        if (sockets && continuity.check() === sockets) return answer
      }
      throw new Error('The connection keeps changing.')
    } catch (error) {
      throw explain(sharding.learnFrom(error))
    }
  }

  async function getEach(keys: readonly string[]): Promise<unknown[]> {
    // `scaleReads` sends reads to replicas, which lag, but never scripts. MGET forgives a wrong type.
    const direct = !isCluster(client) || client.options.scaleReads === 'master'
    const replies = keys.map((key) =>
      direct ? client.mget(key) : runScript(client, READ, [key], []),
    )
    return (await Promise.all(replies)).map(([reply]) => reply)
  }

  /** On Cluster, bytes from one shard say nothing of another. */
  const received = () => (isCluster(client) ? 0 : (client.stream?.bytesRead ?? 0))

  let unanswered = { socket: undefined as unknown, received: 0, pings: 0 }

  /**
   * A socket that a firewall dropped while the process slept stays silent, and a new one finds that
   * Redis is fine before this becomes an outage.
   */
  function replaceIfDead(): void {
    if (isCluster(client) || !continuity.recognises || !continuity.check()) return
    const same = unanswered.socket === client.stream && unanswered.received === received()
    if (!same) unanswered = { socket: client.stream, received: received(), pings: 0 }
    if (unanswered.pings++ === PINGS_BEFORE_REPLACING) connection.replace?.()
  }

  const unused = unusedKeys(client, names)
  const write = () => Promise.all(unused(sharding.sharded).map((key) => client.del(key)))

  async function ping(): Promise<void> {
    replaceIfDead()
    // A lone node of a Cluster answers for its own keys, which must not pass for a healthy store.
    if (sharding.redirects && !isCluster(client)) await send(() => sharding.inspect(client, names))
    // The ping is a write, since a Redis that refuses those also refuses invalidations.
    await send(() => Promise.all([write(), isCluster(client) && reachEveryMaster(client)]))
  }

  context.follow?.({ ping, received })

  return {
    names,
    get sharded() {
      return sharding.sharded
    },
    get: (keys) => send(() => (sharding.sharded ? getEach(keys) : client.mget(keys as string[]))),
    set: (key, text, ttl) => send(() => client.set(key, text, 'PX', ttl)),
    run: (script, keys, args) => send(() => runScript(client, script, keys, args)),
    tryWrite: () => send(write),
    close() {
      continuity.stop()
      connection.close?.()
    },
  }
}

function reachEveryMaster(cluster: Cluster): Promise<unknown> {
  // Left to itself, ioredis never learns that a silent master has been replaced.
  cluster.refreshSlotsCache()
  return Promise.all(cluster.nodes('master').map((master) => master.ping()))
}

/**
 * Sends this tick's commands to each master in one write, since the system call is most of what a
 * command costs. A lone command to a single Redis has nothing to wait for, and goes at once.
 */
function gatherWrites(client: RedisClient): void {
  for (const { stream, commandQueue } of mastersOf(client)) {
    const isAlone = !client.isCluster && commandQueue.length === 0
    if (!stream || stream.writableCorked || isAlone) continue
    stream.cork()
    process.nextTick(() => stream.uncork())
  }
}
