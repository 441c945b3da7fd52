import { memoryAdapter } from '@larder/adapter-memory'
import { createCache } from '@larder/core'
import { integrate } from '@larder/core/integration'
import { findDriver, watchClient, watchDatabase } from '@larder/sql'
import { createClient } from '@libsql/client'
import { expect, onTestFinished, test } from 'vitest'

/** A host with no Payload, in which each table is an entity of its own. */
function hostOf(cache, client, names) {
  const everything = names.map((entity) => ({ entity }))
  const tables = {
    everything,
    list: () => everything.map((effect) => ({ name: { name: effect.entity }, owners: [effect] })),
    effectsOf: () => [],
    nameOf: (entity) => entity,
  }
  return {
    cache,
    tables,
    transactionMethod: 'client.transaction()',
    primary: () => client,
    readOf: ({ entity }) => ({ key: `${entity}:sql` }),
    keysOf: (effects) => effects.map(({ entity }) => `${entity}:*`),
    announce: async () => {},
    log() {},
  }
}

test('a computation is a hit until raw SQL writes to a table that it read', async () => {
  const client = createClient({ url: ':memory:' })
  const cache = integrate(createCache({ adapter: memoryAdapter() }))
  onTestFinished(() => cache.close().finally(() => client.close()))
  await client.executeMultiple('CREATE TABLE posts (id integer); CREATE TABLE notes (id integer)')
  const database = watchDatabase(hostOf(cache, client, ['posts', 'notes']), findDriver(client))
  const watched = watchClient(client, () => database)

  async function countPosts() {
    const count = async () => (await watched.execute('SELECT count(*) AS n FROM posts')).rows[0].n
    const { status, value } = await cache.compute('count', count)
    return [status, value]
  }

  expect(await countPosts()).toEqual(['miss', 0])
  await watched.execute('INSERT INTO notes VALUES (1)')
  expect(await countPosts()).toEqual(['hit', 0])
  await watched.execute('INSERT INTO posts VALUES (1)')
  expect(await countPosts()).toEqual(['miss', 1])
})
