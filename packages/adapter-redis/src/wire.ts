import type { Names } from './names.ts'

/** The few commands that a store needs, over one kind of client. Errors are safe to log. */
export interface Wire {
  readonly names: Names
  /** Whether a script may be given only one key, as on Cluster. */
  readonly sharded: boolean
  /** One reply for each key. That of a missing key, or one of the wrong type, is `null`. */
  get(keys: readonly string[]): Promise<unknown[]>
  set(key: string, text: string, ttl: number): Promise<unknown>
  run(script: string, keys: readonly string[], args: readonly string[]): Promise<unknown[]>
  /** Sends each shard a write that changes nothing. Left out where that takes a request of its own. */
  tryWrite?(): Promise<unknown>
  close?(): void
}
