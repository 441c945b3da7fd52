import { digest, GLOBAL_EPOCH, type StoreContext } from '@larder/core/adapter'
import type { Redis } from 'ioredis'
import { toMessage } from '../messages.ts'
import type { Names } from '../names.ts'
import { ADOPT, READ } from '../scripts.ts'
import { onConnectionEvent } from './client-events.ts'
import { isCluster, mastersOf, type RedisClient } from './connection.ts'
import { runScript } from './run-script.ts'

/** Renewed at every connection. Losing the record costs one invalidation of everything. */
const RECORD_TTL_MS = 90 * 24 * 3600 * 1000

/** A survey that takes longer may be waiting for a master that has since been replaced. */
const SURVEY_PATIENCE_MS = 1000

/** A proxy may fill these fields with a constant such as 0, which proves nothing. */
const IDENTITY = /^(?:run_id|master_replid):(?!0+\b)\w{32,}/gm

interface ContinuityListener {
  /** The connection has broken or changed. */
  interrupted(): void
  distrust: StoreContext['distrust']
  /** Runs on each new connection, alongside the survey and before any other command. */
  inspect(): Promise<unknown>
}

/**
 * Notices when Redis may have gone back in time, as after a restart or a failover. On each new
 * socket it makes a survey: it asks every master for its id. A running process compares the ids
 * with those of its last survey. A new process compares them with a record that is kept in Redis.
 */
export class Continuity {
  readonly #client: RedisClient
  readonly #names: Names
  readonly #listener: ContinuityListener
  readonly #stopListening: () => void
  readonly #waiting: (() => void)[] = []
  /** One for each master, as of the last survey. */
  #sockets: readonly unknown[] | undefined
  /** Who the masters were at the last survey. Empty if they would not say. */
  #identity: string | undefined
  #survey: { done: Promise<void>; startedAt: number } | undefined
  #surveyed = false

  constructor(client: RedisClient, names: Names, listener: ContinuityListener) {
    this.#client = client
    this.#names = names
    this.#listener = listener
    this.#stopListening = onConnectionEvent(client, (event) => {
      // This matters even with no traffic: an outage has to be timed, and this process may have
      // left its last invalidations on the old master.
      if (event === 'reconnecting') this.#interrupt()
      else if (client.status === 'ready') this.check()
      if (event !== '-node' && event !== 'refresh') this.#wake()
    })
  }

  /** Whether the servers give ids, so that a reconnection to the same ones need not invalidate. */
  get recognises(): boolean {
    return Boolean(this.#identity)
  }

  /** The sockets that were surveyed, if the client still uses just those. */
  check(): readonly unknown[] | undefined {
    const sockets = this.#sockets
    if (!sockets) return undefined
    const masters = mastersOf(this.#client)
    if (masters.length === sockets.length && masters.every((m, i) => m.stream === sockets[i])) {
      return sockets
    }
    this.#interrupt()
    return undefined
  }

  /** Reaches every master, and invalidates everything if they are not the ones on record. */
  survey(): Promise<void> {
    const startedAt = performance.now()
    if (this.#survey && startedAt - this.#survey.startedAt < SURVEY_PATIENCE_MS) {
      return this.#survey.done
    }
    const done = this.#runSurvey().finally(() => {
      if (this.#survey?.done === done) this.#survey = undefined
    })
    this.#survey = { done, startedAt }
    return done
  }

  stop(): void {
    this.#stopListening()
    this.#wake()
  }

  #interrupt(): void {
    if (!this.#sockets) return
    this.#sockets = undefined
    this.#listener.interrupted()
  }

  async #runSurvey(): Promise<void> {
    const client = this.#client
    const again = this.#surveyed
    this.#surveyed = true
    await this.#connected()
    if (again && isCluster(client)) {
      // ioredis drops a dead master from its list, and the survey must not pass without it.
      await new Promise((resolve) => client.refreshSlotsCache(resolve))
    }
    const [masters, [record]] = await Promise.all([
      Promise.all(mastersOf(client).map(identify)),
      runScript(client, READ, [this.#names.servers], []),
      this.#listener.inspect(),
    ])
    const ids = masters.map(({ id }) => id)
    const identity = ids.every(Boolean) ? digest(ids.sort().join()) : ''
    if (identity) await this.#record(identity, record)

    // An overlapping survey may have finished for these same sockets already.
    if (masters.every(({ socket }, i) => socket === this.#sockets?.[i])) return
    const before = this.#identity
    this.#identity = identity
    this.#sockets = masters.map(({ socket }) => socket)
    // Servers that will not say who they are may be others on every new socket.
    if (before !== undefined && (before !== identity || !identity)) this.#listener.distrust()
  }

  async #record(identity: string, record: unknown): Promise<void> {
    const { servers, stamp, channel } = this.#names
    if (record === identity || this.#identity === identity) {
      // Nothing waits for this, and a record that was evicted is no reason to drop entries.
      this.#client.set(servers, identity, 'PX', RECORD_TTL_MS).catch(() => {})
      return
    }
    const args = [channel, toMessage([GLOBAL_EPOCH]), identity, `${RECORD_TTL_MS}`]
    await runScript(this.#client, ADOPT, [servers, stamp(GLOBAL_EPOCH)], args)
  }

  /** Waits out one attempt to connect, so that nothing piles up in the client's offline queue. */
  async #connected(): Promise<void> {
    const client = this.#client
    if (client.status === 'wait') client.connect().catch(() => {})
    if (client.status !== 'ready' && client.status !== 'end') {
      await new Promise<void>((resolve) => this.#waiting.push(resolve))
    }
    if (client.status !== 'ready') throw new Error(`Not connected (${client.status}).`)
  }

  #wake(): void {
    for (const resolve of this.#waiting.splice(0)) resolve()
  }
}

/** The id changes with a restart and with the server's role. It is empty where it will not say. */
async function identify(master: Redis): Promise<{ id: string; socket: unknown }> {
  const info = await master.info().catch((error: Error) => {
    if (/^NOPERM|^ERR /.test(error.message)) return ''
    throw error
  })
  const id = info.match(IDENTITY)?.join() ?? ''
  // A master that was just demoted keeps its ids until it has heard from the new one.
  return { id: id && /^role:slave/m.test(info) ? `${id},replica` : id, socket: master.stream }
}
