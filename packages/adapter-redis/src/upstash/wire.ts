import { isRefusal } from '../errors.ts'
import type { Names } from '../names.ts'
import { GET_AND_WRITE, GET_ON_PRIMARY, HOLD, RELEASE, UNLOCK } from '../scripts.ts'
import type { Wire } from '../wire.ts'
import type { UpstashSession } from './session.ts'

/** Without this, Upstash locks the whole database for a script. */
const HEADER = '#!lua flags=allow-key-locking'

const INVALIDATING = [HOLD, RELEASE]
const NEEDED_WHEN_FULL = [...INVALIDATING, UNLOCK, GET_ON_PRIMARY, GET_AND_WRITE]

/** Scripts go as text: their size costs less than the second request after a NOSCRIPT. */
export function upstashWire(session: UpstashSession, names: Names): Wire {
  async function run(script: string, keys: readonly string[], args: readonly string[]) {
    const options = { invalidates: INVALIDATING.includes(script) }
    const evaluate = (text: string) =>
      session.send(['eval', text, keys.length, ...keys, ...args], options) as Promise<unknown[]>
    try {
      return await evaluate(HEADER + script)
    } catch (error) {
      // A full database turns away any script with a header. Upstash documents no `allow-oom`.
      if (isRefusal(error) && NEEDED_WHEN_FULL.includes(script)) return evaluate(script)
      throw error
    }
  }

  return {
    names,
    sharded: false,
    get: (keys) =>
      session.isCaughtUp
        ? (session.send(['mget', ...keys]) as Promise<unknown[]>)
        : run(GET_ON_PRIMARY, keys, []),
    set: (key, text, ttl) => session.send(['set', key, text, 'px', ttl]),
    run,
  }
}
