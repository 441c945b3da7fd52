import { fitName, GLOBAL_EPOCH } from '@larder/core/adapter'

/** Long enough that a hit rarely pays for a hash. */
const MAX_NAME_BYTES = 1024

export type Names = ReturnType<typeof namesFor>

/**
 * Says where one prefix keeps things. Every kind of client uses the same names. `keyPrefix` is what
 * the client puts before keys, though not before channels or inside hash tags.
 */
export function namesFor(prefix: string, keyPrefix = '') {
  const under = (space: string) => (name: string) => space + fit(name)
  const stamp = under(`${prefix}:s:`)
  return {
    entry: under(`${prefix}:e:`),
    stamp,
    lock: under(`${prefix}:l:`),
    /** Nothing is ever stored under these. */
    unused: (number: number) => `${prefix}:u:${number}`,
    /**
     * Records which servers the global epoch was last trusted on. The hash tag puts it in the global
     * epoch's slot, so that one script can change both.
     */
    servers: `${prefix}:servers:{${keyPrefix}${stamp(GLOBAL_EPOCH)}}`,
    /** Carries invalidations and holds to local tiers. */
    channel: `${keyPrefix}${prefix}:changes`,
  }
}

/** An opening brace would choose the Cluster slot, so it is written `^(`, and a caret `^^`. */
function fit(name: string): string {
  const plain = !name.includes('{') && !name.includes('^')
  return fitName(plain ? name : name.replaceAll('^', '^^').replaceAll('{', '^('), MAX_NAME_BYTES)
}
