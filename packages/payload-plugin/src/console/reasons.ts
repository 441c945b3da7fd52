const EDITORS = 'These have to read the database. Their share falls as visitors outnumber editors.'
const STORE = 'Check the store and the way to it. The log names the error.'
const CONTENDED = 'Something writes what visitors read all the time. Write it less often.'
const SMALLER = 'Ask for less at once, with limit or select.'

/** What each reason for a read of the database means, and what to do about it. */
const REASONS: Record<string, [meaning: string, advice: string]> = {
  absent: [
    'Not in the cache',
    'Expected while the cache warms. If it lasts, raise ttl, or look for queries that differ each time, as a filter by the present time does.',
  ],
  authentication: [
    'Part of authentication',
    'Who someone is always comes from the database. Anonymous requests need no such read.',
  ],
  configured: ['Configured to skip', 'Take skip: true out of the options.'],
  'database unknown': ['Database not identified', 'The log says why it could not be identified.'],
  'store of another database': ['Store of another database', 'Give this server its own keyPrefix.'],
  expired: ['Expired', 'Raise ttl: writes invalidate entries whatever their age.'],
  failed: ['The query failed', "Look for the database's errors in the log."],
  'feeds a write': ['Part of a write', EDITORS],
  internal: [
    "Payload's own collections",
    'The admin panel and jobs read these. They are never cached.',
  ],
  invalidated: [
    'Changed or purged',
    'Turn on debug to see which writes invalidate them. Keep counters out of documents that pages show.',
  ],
  'listed as false': ['Listed as false', 'Take false out of the options to cache these.'],
  migration: ['During a migration', 'Caching resumes when it ends.'],
  'overtaken by a write': ['Overtaken by a write', CONTENDED],
  'per-request': ['The request asked to skip', 'Look for context.cache.skip in the app.'],
  'query too large or not plain data': [
    'Query too large, or not plain data',
    'Pass ids and dates as text, and keep long lists out of filters.',
  ],
  'row security': ['Row security', 'Its rows depend on the connection, so it is never cached.'],
  'not a plain table': ['Not a plain table', 'Views and foreign tables change unseen.'],
  'catalogue unknown': ["The database's catalogue could not be read", 'The log names the error.'],
  'connection settings changed': [
    'A role or a setting was left on a connection',
    'Use SET LOCAL in a transaction. If it was sent to the pool, restart.',
  ],
  'store full': ['The store is full', 'Give it more memory, or an eviction policy.'],
  'store unavailable': ['The store did not answer', STORE],
  'too many dependencies': ['Too many dependencies', SMALLER],
  transaction: ['Inside a transaction', EDITORS],
  'ttl is 0': ['The TTL is 0', 'Give the collection or the request a ttl above 0.'],
  unlisted: ['Not listed for caching', 'List them, or set collections: true and globals: true.'],
  'unresolved path': [
    'A path that cannot be followed',
    'Turn on debug to find the query. Filter and sort by fields of the config that hold no credentials.',
  ],
  'unsupported upstream': [
    'A release of Payload, Next.js, Drizzle or Mongoose is not as Larder assumes',
    'Search the log for "Larder assumes". Upgrade Larder, or go back a release.',
  ],
  'value too large': ['Result too large', `${SMALLER} Or raise maxValueBytes or maxKeptBytes.`],
  'write in progress': ['A write was in progress', CONTENDED],
}

export function explain(reason: string): { meaning: string; advice: string } {
  const [meaning, advice] = REASONS[reason] ?? [
    reason,
    'Turn on debug to see which reads these are.',
  ]
  return { meaning, advice }
}
