import { Command } from 'ioredis'
import type { Names } from '../names.ts'
import { isCluster, type RedisClient } from './connection.ts'

/** Enough for every master of a large Cluster to own one. */
const CANDIDATES = 1024

/** One endpoint hides its shards, so this many keys are used in the hope of reaching each. */
const BEHIND_AN_ENDPOINT = 16

/** Gives keys that hold nothing, one on each shard. Deleting them shows that all take writes. */
export function unusedKeys(client: RedisClient, names: Names): (sharded: boolean) => string[] {
  const numbered = (length: number) => Array.from({ length }, (_, i) => names.unused(i))
  if (!isCluster(client)) return (sharded) => numbered(sharded ? BEHIND_AN_ENDPOINT : 1)

  let candidates: { key: string; slot: number }[] | undefined
  return () => {
    candidates ??= numbered(CANDIDATES).map((key) => {
      const sent = `${client.options.keyPrefix ?? ''}${key}`
      return { key, slot: Number(new Command('del', [sent]).getSlot()) }
    })
    const byMaster = new Map(candidates.map(({ key, slot }) => [client.slots[slot]?.[0], key]))
    return [...byMaster.values()]
  }
}
