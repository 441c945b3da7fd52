/** An edit to one file of the engine, made as it is bundled: the text to find, and its stand-in. */
export type Removal = readonly [file: string, text: string, replacement: string]

/** Without one of these, a stale answer is served. */
export const FRESH = {
  'stamps-before-load': [
    [
      'load.ts',
      'const cost = performance.now() - startedAt',
      `const cost = performance.now() - startedAt
       const late = await claimBeforeLoad(engine, request)
       if (typeof late !== 'string') claim = late`,
    ],
  ],
  holds: [['outbox.ts', 'store.hold?.(', 'void (']],
  'missing-stamp-is-a-miss': [
    [
      'lookup.ts',
      'return recorded === present &&',
      'return present === undefined || recorded === present &&',
    ],
  ],
  'root-after-outage': [['breaker.ts', 'if (resets)', 'if (false)']],
  'owing-what-was-lost': [['link.ts', 'this.#breaker.addPending(fallback)', '']],
  'root-after-rollback': [['link.ts', 'distrust: () => {', 'distrust: () => { return;']],
  guards: [['claim.ts', 'known.get(epoch) !== epochs.get(epoch)', 'false']],
  'same-stamps-to-share': [['single-flight.ts', 'one?.signature === signature', 'one?.signature']],
  'version-skew': [['version.ts', 'return this.shared &&', 'return false &&']],
  'hold-on-foreign-root': [['outbox.ts', 'const uncovered = ', 'const uncovered = false && ']],
  'parts-that-hit': [['serve.ts', 'request.tracker?.add(', 'void (']],
  'parts-that-skip': [['serve.ts', 'if (!tracker) return load()', 'return load()']],
  'one-stamp-for-each-part': [['computation.ts', '?? stamp) !== stamp)', '?? stamp) === 0)']],
  'nested-computations': [['computation.ts', 'this.parent?.add(readSet)', '{}']],
} satisfies Record<string, Removal[]>

/** Without one of these, one node's trouble is not contained. */
export const CONTAINED = {
  'probes-before-outage': [['breaker.ts', 'incident.failingMs >= OUTAGE_MS', 'true']],
  'running-time-only': [
    [
      'breaker.ts',
      'incident.failingMs >= OUTAGE_MS',
      'performance.now() - incident.startedAt > OUTAGE_MS',
    ],
  ],
  'bytes-are-not-silence': [['link.ts', 'connection.received()', '0']],
  'writers-wait': [['delivery.ts', '!delivered && budget.leftMs > 0', 'false']],
} satisfies Record<string, Removal[]>

/** Without one of these, `verify` reports an entry that was right when it was served. */
export const TRUTHFUL = {
  'stamps-before-report': [
    ['auditor.ts', 'if (!(await areCurrent(', 'if (false && !(await areCurrent('],
  ],
  'grace-before-report': [['auditor.ts', 'await sleep(GRACE_MS)', '']],
} satisfies Record<string, Removal[]>

/** How to take each safeguard out, to show that the simulation would notice its loss. */
export const SAFEGUARDS = { ...FRESH, ...CONTAINED, ...TRUTHFUL }

export type Safeguard = keyof typeof SAFEGUARDS
