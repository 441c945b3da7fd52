import { fitName, GLOBAL_EPOCH } from '@larder/core/adapter'

/** Long enough that a hit rarely pays for a hash. */
const MAX_NAME_BYTES = 1024

/** Where one prefix keeps things. Every kind of client uses the same names. */
export interface Names {
  entry(key: string): string
  stamp(dependency: string): string
  lock(key: string): string
  /** Nothing is ever stored under these. */
  unused(number: number): string
  /** Records which servers the global epoch was last trusted on. */
  readonly servers: string
  /** Carries invalidations and holds to local tiers. */
  readonly channel: string
}

/** `keyPrefix` is what the client puts before keys. It leaves channels and hash tags alone. */
export function namesFor(prefix: string, keyPrefix = ''): Names {
  const under = (space: string) => (name: string) => space + fit(name)
  const stamp = under(`${prefix}:s:`)
  return {
    entry: under(`${prefix}:e:`),
    stamp,
    lock: under(`${prefix}:l:`),
    unused: (number) => `${prefix}:u:${number}`,
    // The hash tag puts it in the global epoch's slot, so that one script can change both.
    servers: `${prefix}:servers:{${keyPrefix}${stamp(GLOBAL_EPOCH)}}`,
    channel: `${keyPrefix}${prefix}:changes`,
  }
}

/** An opening brace would choose the Cluster slot, so it is written `^(`, and a caret `^^`. */
function fit(name: string): string {
  const plain = !name.includes('{') && !name.includes('^')
  return fitName(plain ? name : name.replaceAll('^', '^^').replaceAll('{', '^('), MAX_NAME_BYTES)
}
