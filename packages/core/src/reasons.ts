/** What a reason means, and what the user can do about it. */
export type Explanation = readonly [meaning: string, advice: string]

const CONTENDED = 'Something writes what visitors read all the time. Write it less often.'
const SMALLER = 'Ask for less at once, with limit or select.'
const AWAIT_READS = 'Await every read, and race none against a timer.'

/** Why a read found no entry to serve. */
const MISSES = {
  absent: [
    'Not in the cache',
    'Expected while the cache warms. If it lasts, raise ttl, or look for queries that differ each time, as a filter by the present time does.',
  ],
  expired: ['Expired', 'Raise ttl: writes invalidate entries whatever their age.'],
  invalidated: [
    'Changed or purged',
    'Turn on debug to see which writes invalidate them. Keep counters out of documents that pages show.',
  ],
} as const

/** Why a read went straight to its loader. */
const SKIPS = {
  requested: ['The caller asked to skip', 'Look for skip: true in the app.'],
  'ttl is 0': ['The TTL is 0', 'Give the collection or the request a ttl above 0.'],
  'key too long': ['The key has over 1,000,000 characters', 'Keep long lists out of filters.'],
  'too many dependencies': ['Too many dependencies', SMALLER],
  'write in progress': ['A write was in progress', CONTENDED],
  'store unavailable': [
    'The store did not answer',
    'Check the store and the way to it. The log names the error.',
  ],
  'store full': ['The store is full', 'Give it more memory, or an eviction policy.'],
} as const

/** Why a loader's result was not stored. */
const NOT_STORED = {
  failed: ['The query failed', "Look for the database's errors in the log."],
  declined: ['storeIf returned false', 'Change storeIf to have these stored.'],
  'unsupported value': ['A value that cannot be copied exactly', 'Return plain data.'],
  'value too large': ['Result too large', `${SMALLER} Or raise maxValueBytes or maxKeptBytes.`],
  'unguarded dependency': [
    'A key in the result that was not announced',
    'List its first segment in dependsOnResult.within.',
  ],
  'overtaken by a write': ['Overtaken by a write', CONTENDED],
  spoiled: ['A computation that cannot be cached', "The event's spoiledBy gives the cause."],
} as const

/**
 * Why the core did not serve or store something. Each integration has a table like this one for its
 * own reasons.
 */
export const CORE_REASONS = {
  ...MISSES,
  ...SKIPS,
  ...NOT_STORED,
  // The rest say why a computation cannot be cached.
  checked: ['It was run again to verify a result around it', 'Lower verify to have less of this.'],
  write: ['It wrote something, which a hit would leave undone', 'Move the write out of it.'],
  'a read had not ended': ['It returned while a read was running', AWAIT_READS],
  'a timer fired during a read': ['It may hold the fallback of a timeout', AWAIT_READS],
  'a read lost its async context': [
    'It read from a shared queue or batcher',
    'Bind the job with AsyncResource.bind.',
  ],
  'a part has expired': [
    'One of its reads was stale or has expired',
    'Raise the ttl of its reads.',
  ],
  'used another cache': ['It read through another cache', 'Read through one cache.'],
  'get found nothing': ['A get in it missed, and nothing tells when it is set', 'Use getOrSet.'],
  'no AsyncLocalStorage': [
    'The runtime cannot follow reads through awaits',
    'On Workers, turn on nodejs_compat.',
  ],
} as const satisfies Record<string, Explanation>

export type CoreReason = keyof typeof CORE_REASONS
export type MissReason = keyof typeof MISSES
export type SkipReason = keyof typeof SKIPS
export type NotStoredReason =
  | keyof typeof NOT_STORED
  | Extract<CoreReason, 'expired' | 'too many dependencies' | 'store unavailable' | 'store full'>
export type LoadOutcome = 'stored' | NotStoredReason

/** The text of a `skip` option. It is branded so that a misspelt core reason cannot pass for it. */
export type CallerReason = string & { readonly givenByCaller: true }
export type UncachedReason = CoreReason | CallerReason
