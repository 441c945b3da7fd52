import type { Id, Row } from '../../../model/writes/effects.ts'
import type { Model, MongooseAdapter } from '../../../upstream/mongoose.ts'
import { onMongoPrimary } from '../../reads/mongodb-primary.ts'
import type { Database } from '../../replace-method.ts'
import type { Rows } from './rows.ts'

/** No lock is needed in a transaction: it fails if another has written the row since it began. */
export function mongoRows(db: Database, session: object | undefined): Rows {
  const direct = session ? db : onMongoPrimary(db)
  const { collections, versions } = direct as unknown as MongooseAdapter

  /** Only the server's refusal ends a transaction. After any other failure the write may succeed. */
  function unlessFatal(error: Error): undefined {
    const open = session as { inTransaction(): boolean } | undefined
    if (error.name.startsWith('Mongo') && open?.inTransaction()) throw error
  }

  async function read(model: Model | undefined, id: Id, fields: string[]) {
    const options = { lean: true, readPreference: 'primary', session }
    const found = await model?.findById(id, ['_id', ...fields], options).catch(unlessFatal)
    if (!found) return found
    // This turns ObjectIds and dates into the text that Payload gives.
    const row: Row = JSON.parse(JSON.stringify(found, keepInfinite))
    return Object.fromEntries(fields.map((name) => [name, row[name]]))
  }

  return {
    document({ slug, compared }, id) {
      const fields = [...compared.keys()].filter((name) => name !== 'id')
      return read(collections[slug], id, fields)
    },
    parentOf: async ({ slug }, id) => (await read(versions[slug], id, ['parent']))?.parent,
  }
}

/** JSON would take an infinite number for `null`. As text, it counts as changed by any write. */
function keepInfinite(_: string, value: unknown): unknown {
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value
}
