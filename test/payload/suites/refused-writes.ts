import { describe, expect, test } from 'vitest'
import { byId, count, create, db, find, is, local, unique, update } from '../harness/calls.ts'

const collection = 'items'

/** Writes that repeat a unique value. A bulk update reports its failures, or fails at its commit. */
const DUPLICATES = {
  create: ({ code, shelf }, more) => create(collection, { code, shelf }, more),
  update: ({ code, item }, more) => update(collection, item, { code }, more),
  'db.updateOne': ({ code, item }) => db('updateOne', { collection, id: item.id, data: { code } }),
  'bulk update':
    ({ code, shelf }, more) =>
    async (payload) => {
      const where = { ...is('shelf', shelf), code: { not_equals: code } }
      const { errors } = await local('update', { collection, where, data: { code }, ...more })(
        payload,
      )
      throw errors[0]
    },
}

export function refusedWriteSuite(site) {
  describe('a write that the database refuses', () => {
    /** Two tenants, each with a shelf of items. */
    async function start() {
      const [shelf, other] = [(await site.add('shelves')).id, (await site.add('shelves')).id]
      const [code, serial] = [unique(), unique()]
      await site.add(collection, { shelf, code, parts: [{ serial }] })
      const add = (to) =>
        site.add(collection, { shelf: to, code: unique(), parts: [{ serial: unique() }] })
      const [item, , theirs] = [await add(shelf), await add(shelf), await add(other)]
      const readsOf = (one) => [
        byId(collection, one),
        find(collection, is('shelf', one.shelf)),
        count(collection, is('shelf', one.shelf)),
      ]
      return { shelf, code, serial, item, own: readsOf(item), others: readsOf(theirs) }
    }

    const refused = (write) => (payload) => expect(write(payload)).rejects.toBeDefined()

    describe.for([{}, { disableTransaction: true }])('with %j', (more) => {
      test.for(Object.keys(DUPLICATES))("keeps other tenants' entries: %s", async (name) => {
        const scene = await start()
        for (const read of scene.own) await site.expectCached(read)
        await site.expectKept(refused(DUPLICATES[name](scene, more)), ...scene.others)
        for (const read of scene.own) await site.expectSame(read)
      })

      test.for(['create', 'update'])(
        'for a row of its array leaves no old answer: %s',
        async (name) => {
          const { shelf, serial, item, own, others } = await start()
          const data = { shelf, code: unique(), note: 'new', parts: [{ serial }] }
          const write =
            name === 'create'
              ? create(collection, data, more)
              : update(collection, item, data, more)
          for (const read of [...own, ...others]) await site.expectCached(read)
          await refused(write)(site.payload)

          const { name: adapter, transactionOptions } = site.payload.db
          const rolledBack =
            !more.disableTransaction && (adapter !== 'sqlite' || transactionOptions)
          for (const read of others)
            await (rolledBack ? site.expectHit(read) : site.expectSame(read))
          for (const read of own) await site.expectSame(read)
        },
      )
    })
  })
}
