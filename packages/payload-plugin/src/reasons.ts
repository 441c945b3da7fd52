import { CORE_REASONS, type CoreReason, type Explanation } from '@larder/core/integration'
import { HTTP_REASONS, type HttpReason } from '@larder/http'
import { SQL_REASONS, type SqlReason } from '@larder/sql'
import { RESPONSE_REASONS, type ResponseReason } from './responses/reasons.ts'

const MOVE_OUT = 'Move that read out of it.'

/** The plugin's own reasons for reads and `remember`. */
const READ_REASONS = {
  // The options
  unlisted: ['Not listed for caching', 'List them, or set collections: true and globals: true.'],
  internal: [
    "Payload's own collections",
    'The admin panel and jobs read these. They are never cached.',
  ],
  configured: ['Configured to skip', 'Take skip: true out of the options.'],
  'listed as false': ['Listed as false', 'Take false out of the options to cache these.'],
  'unwatched collection': ['On KV, a collection whose writes are not watched', 'List it.'],

  // The request and its query
  'per-request': ['The request asked to skip', 'Look for context.cache.skip in the app.'],
  'feeds a write': ['Part of a write', SQL_REASONS.transaction[1]],
  authentication: [
    'Part of authentication',
    'Who someone is always comes from the database. Anonymous requests need no such read.',
  ],
  'query too large or not plain data': [
    'Query too large, or not plain data',
    'Pass ids and dates as text, and keep long lists out of filters.',
  ],
  'unresolved path': [
    'A path that cannot be followed',
    'Turn on debug to find the query. Filter and sort by fields of the config that hold no credentials.',
  ],

  // The server
  'database unknown': ['Database not identified', 'The log says why it could not be identified.'],
  'store of another database': ['Store of another database', 'Give this server its own keyPrefix.'],
  migration: ['During a migration', 'Caching resumes when it ends.'],
  'unsupported upstream': [
    'A release of Payload, Next.js, Drizzle or Mongoose is not as Larder assumes',
    'Search the log for "Larder assumes". Upgrade Larder, or go back a release.',
  ],

  // A computation
  'filtered by the present time': ['It filtered by the present time', 'Put the date in its key.'],
  "read Payload's own collections": ["It read Payload's own collections", MOVE_OUT],
  credentials: ['Its raw SQL read a table with credentials', MOVE_OUT],
  'used a Mongoose model': ['It read through a Mongoose model', "Read through Payload's API."],
  'used a cache of Next.js': ['It used a cache of Next.js', MOVE_OUT],
  'user is not plain data': ['req.user holds a function or an instance', 'Keep it to plain data.'],
} as const satisfies Record<string, Explanation>

/** Every reason for which something is not served from the cache, or not stored in it. */
export type Reason =
  CoreReason | SqlReason | HttpReason | ResponseReason | keyof typeof READ_REASONS

export const REASONS = {
  ...CORE_REASONS,
  ...SQL_REASONS,
  ...HTTP_REASONS,
  ...RESPONSE_REASONS,
  ...READ_REASONS,
}
