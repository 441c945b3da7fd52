import type { MongooseAdapter } from '../../upstream/mongoose.ts'
import type { Database } from '../replace-method.ts'

interface Mongoose extends Omit<MongooseAdapter, 'connection'> {
  connection: {
    name: string
    getClient(): { options: { hosts: object[]; srvHost?: string } }
    db: {
      command(
        command: object,
      ): Promise<{ setName?: string; topologyVersion?: { processId: object } }>
      listCollections(
        filter: object,
        options: object,
      ): { toArray(): Promise<{ name: string; info?: { uuid?: object } }[]> }
    }
  }
}

export async function mongodbFacts(db: Database): Promise<unknown> {
  const mongoose = db as unknown as Mongoose
  const address = addressOf(mongoose)

  const ids = await collectionIds(mongoose).catch(() => [])
  if (ids.length > 0) return [address, ids]
  // Any role may ask which run of the server this is. Hosts that only imitate MongoDB do not say.
  const { topologyVersion } = await hello(mongoose)
  return [address, `${topologyVersion?.processId}`]
}

/** A restore changes the UUIDs of collections, but not the names of a database and its replica set. */
export async function mongodbMarkers(db: Database): Promise<unknown[]> {
  const mongoose = db as unknown as Mongoose
  const { setName } = await hello(mongoose)
  return [{ setName, name: mongoose.connection.name }, addressOf(mongoose)]
}

function addressOf({ connection }: Mongoose): unknown[] {
  const { hosts, srvHost } = connection.getClient().options
  return [srvHost ?? hosts.map(String).sort(), connection.name]
}

/** The strict Stable API has only the newer name of this command, and old servers only the older. */
function hello({ connection: { db } }: Mongoose) {
  return db.command({ hello: 1 }).catch(() => db.command({ isMaster: 1 }))
}

/** A collection gets a new UUID when it is dropped and restored. */
async function collectionIds({ collections, versions, globals, connection }: Mongoose) {
  const models = [...Object.values(collections), ...Object.values(versions), globals]
  const names = new Set(models.map((model) => model?.collection.name))
  const all = await connection.db.listCollections({}, { readPreference: 'primary' }).toArray()
  return all
    .flatMap(({ name, info }) => (names.has(name) && info?.uuid ? `${name} ${info.uuid}` : []))
    .sort()
}
