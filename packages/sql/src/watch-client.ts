import { type Channel, joinables } from './connections/channel.ts'
import { followRead, submitUnread, tracked } from './connections/computations.ts'
import { inspect } from './connections/inspect.ts'
import { SharedChannel } from './connections/shared-channel.ts'
import type { CurrentDatabase, WatchedDatabase } from './database.ts'
import { findDriver } from './drivers/list.ts'
import type { TableEffect } from './host.ts'
import { isControl } from './statements/statements.ts'

/**
 * Gives a stand-in for a pool or a client that all requests share. Writes through it are held and
 * invalidated at their commit, and computations depend on the tables that they read through it.
 *
 * @example
 * await watchClient(pool, () => database).query('UPDATE posts SET views = 0')
 */
export function watchClient<Client extends object>(client: Client, current: CurrentDatabase) {
  const channel = new SharedChannel(current)
  const watched = findDriver(client).watch(client, channel, current)
  joinables.set(watched, channel)
  return watched as Client
}

/**
 * Gives a stand-in for a replica. No stamp says how old its rows are, so a computation that reads
 * through it is not stored.
 *
 * @example
 * const replica = watchReplica(replicaPool, () => database)
 */
export function watchReplica<Client extends object>(client: Client, current: CurrentDatabase) {
  const channel: Channel = {
    send(call) {
      const database = current()
      if (!database) return call.submit()
      if (database.isOff) return submitUnread(database, call)
      const follow = () => followRead(database, call, 'replica')
      return tracked(current, () => database.host.beforeStatement?.()?.then(follow) ?? follow())
    },
  }
  return findDriver(client).watch(client, channel, current) as Client
}

/**
 * Gives a stand-in for a caller who knows which rows its updates change. `narrow` replaces each
 * effect of a statement that deletes nothing, and `write` submits each call that has effects.
 *
 * @example
 * const narrow = (effect) => (effect === allPosts ? onePost : effect)
 * watchUpdates(pool, database, narrow, (effects, submit) => commit(host, effects, submit))
 */
export function watchUpdates<Client extends object, Effect extends TableEffect>(
  client: Client,
  database: WatchedDatabase<Effect>,
  narrow: (effect: Effect) => Effect,
  write: <Result>(effects: Effect[], submit: () => Promise<Result>) => Promise<Result>,
) {
  const channel: Channel = {
    async send(call) {
      database.host.cache.tracker()?.markUncacheable('write')
      const { statements, effectsOf } = await inspect(database, call)
      const effects = statements.flatMap((one) => {
        if (isControl(one)) return []
        const isUpdate = one.kind === 'write' && one.action === 'edit'
        return isUpdate ? effectsOf(one).map(narrow) : effectsOf(one)
      })
      return effects.length > 0 ? write(effects, call.submit) : call.submit()
    },
  }
  return findDriver(client).watch(client, channel, () => database) as Client
}
