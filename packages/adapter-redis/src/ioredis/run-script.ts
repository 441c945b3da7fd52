import { createHash } from 'node:crypto'
import type { RedisClient } from './connection.ts'

/** The scripts that each client has sent, with their hashes. */
const sentBy = new WeakMap<RedisClient, Map<string, string>>()

/**
 * Runs a script by its text the first time, which spares a short-lived process a round trip, and by
 * its hash from then on. A second try, on a server that lacks the script, may fall behind later
 * commands. That is safe: the engine awaits each call that another depends on.
 */
export async function runScript(
  client: RedisClient,
  script: string,
  keys: readonly string[],
  args: readonly string[],
): Promise<unknown[]> {
  const rest = [...keys, ...args]
  const hash = sentBy.get(client)?.get(script)
  if (hash) {
    try {
      return (await client.evalsha(hash, keys.length, rest as never)) as unknown[]
    } catch (error) {
      if (!(error as Error).message.startsWith('NOSCRIPT')) throw error
    }
  } else {
    const sent = sentBy.get(client) ?? new Map<string, string>()
    sentBy.set(client, sent.set(script, createHash('sha1').update(script).digest('hex')))
  }
  return (await client.eval(script, keys.length, rest as never)) as unknown[]
}
