import type { CatalogueSource } from '../catalogue/reader.ts'
import type { Channel } from '../connections/channel.ts'
import type { CurrentDatabase } from '../database.ts'

/**
 * How to follow one client library. To add a driver, implement this in a file beside this one, and
 * add it to `DRIVERS` in list.ts, where the first match wins. d1.ts is the shortest example, and
 * pg.ts shows connections and transactions.
 */
export interface SqlDriver<Client extends object = object> extends CatalogueSource<Client> {
  /** Whether an object is this library's pool or client, going by its methods. */
  recognizes(client: Partial<Client>): boolean
  /**
   * Gives a stand-in (see stand-in.ts) that sends each of the client's statements through `channel`.
   * A connection or a transaction that it hands to one caller needs an `ExclusiveChannel` of its own.
   */
  watch(client: Client, channel: Channel, current: CurrentDatabase): Client
}
