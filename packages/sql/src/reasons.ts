import type { Explanation } from '@larder/core/integration'

/**
 * Why a read of a SQL database, or a computation that made one, was not cached.
 *
 * @example
 * const [meaning, advice] = SQL_REASONS['row security']
 */
export const SQL_REASONS = {
  // The table
  'row security': ['Row security', 'Its rows depend on the connection, so it is never cached.'],
  'not a plain table': ['Not a plain table', 'Views and foreign tables change unseen.'],
  'catalogue unknown': ["The database's catalogue could not be read", 'The log names the error.'],
  'the tables changed': ['DDL was noticed while it ran', 'The next run can be stored.'],

  // The connection
  transaction: [
    'Inside a transaction',
    'These have to read the database. Their share falls as visitors outnumber editors.',
  ],
  replica: ['It read from a replica, which may lag', 'Send the statement to the primary.'],
  'connection settings changed': [
    'A role or a setting was left on a connection',
    'Use SET LOCAL in a transaction. If it was sent to the pool, restart.',
  ],

  // The statement
  'raw SQL that cannot be followed': [
    'Its result can change with no write to a known table',
    'Read only known tables, with common built-in functions and without the present time.',
  ],
  'raw SQL with rawSql: false': ['Statements are not being read', 'Take out rawSql: false.'],
} as const satisfies Record<string, Explanation>

export type SqlReason = keyof typeof SQL_REASONS
