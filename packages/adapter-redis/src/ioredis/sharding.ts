import type { Names } from '../names.ts'
import { READ } from '../scripts.ts'
import { isCluster, type RedisClient } from './connection.ts'
import { runScript } from './run-script.ts'

/** Three names, so that they do not share a slot by chance. */
const SAMPLES = ['a', 'b', 'c']

const NOT_A_CLUSTER_CLIENT = 'This is one node of a Cluster. Pass its url, or a Cluster as client.'

/**
 * Finds out whether an address leads to one Redis or to many shards. Until that is known it counts
 * as sharded, which is correct for either kind.
 */
export class Sharding {
  /** Whether a command may name the keys of one slot only. */
  sharded = true
  /** Whether the server sends clients on to other nodes. */
  redirects = false
  #certain = false

  /** Asks with a script, since some services spread an MGET over their shards and refuse only that. */
  async inspect(client: RedisClient, names: Names): Promise<void> {
    if (isCluster(client)) return
    if (!this.#certain) {
      await runScript(client, READ, SAMPLES.map(names.stamp), []).catch((error) => {
        this.learnFrom(error)
        if (!this.#certain) throw error
      })
      this.sharded = this.#certain
    }
    if (this.sharded && (await countMasters(client)) > 1) this.redirects = true
    if (this.redirects) throw new Error(NOT_A_CLUSTER_CLIENT)
  }

  /** A service can be given more shards while it runs. Gives the error to pass on. */
  learnFrom(error: unknown): unknown {
    const { message } = error as Error
    const moved = /^(MOVED|ASK) \d/.test(message)
    if (moved || /CROSSSLOT|same (hash ?)?slot/i.test(message)) this.sharded = this.#certain = true
    if (moved) this.redirects = true
    return moved ? new Error(NOT_A_CLUSTER_CLIENT) : error
  }
}

/** A proxy in front of the shards shows one master, or refuses to say. */
async function countMasters(client: RedisClient): Promise<number> {
  const ranges = await client.cluster('SLOTS').catch(() => [])
  return new Set(ranges.map(([, , master]) => `${master?.[0]}:${master?.[1]}`)).size
}
