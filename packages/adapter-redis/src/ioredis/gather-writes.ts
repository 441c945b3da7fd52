import { mastersOf, type RedisClient } from './connection.ts'

/**
 * Sends this tick's commands to each master in one write, since the system call is most of what a
 * command costs. A lone command to a single Redis has nothing to wait for, and goes at once.
 */
export function gatherWrites(client: RedisClient): void {
  for (const { stream, commandQueue } of mastersOf(client)) {
    if (!stream || stream.writableCorked || (!client.isCluster && commandQueue.length === 0))
      continue
    stream.cork()
    process.nextTick(() => stream.uncork())
  }
}
