// Follows the SQL that an app sends. To embed it, start at `SqlHost` in host.ts. To add a driver,
// start at `SqlDriver` in drivers/driver.ts.

export { joinableOf } from './connections/channel.ts'
export { commit } from './connections/commit.ts'
export { type CurrentDatabase, type WatchedDatabase, watchDatabase } from './database.ts'
export { findDriver } from './drivers/list.ts'
export { originalOf } from './drivers/stand-in.ts'
export type { SqlHost, TableMap } from './host.ts'
export { SQL_REASONS, type SqlReason } from './reasons.ts'
export { type SqlDialect, storedName } from './statements/lexer.ts'
export type { TableWrite } from './statements/statements.ts'
export { watchClient, watchReplica, watchUpdates } from './watch-client.ts'
