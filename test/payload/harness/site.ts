import { getCache, payloadCache } from '@larder/payload-plugin'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { MissingProgram } from '../../../scripts/setup/program.js'
import { compare } from './comparison.ts'
import { fullContent, LISTED } from './content.ts'
import { openServer, PATIENT } from './server.ts'
import { recording } from './stores.ts'

/**
 * Starts something before the tests of the enclosing block, and stops it after them. If it needs a
 * server that this machine does not have, only the tests that touch it are left out.
 */
export function use(start) {
  const resource = {}
  let missing: Error | undefined
  beforeAll(async () => {
    try {
      Object.assign(resource, await start())
    } catch (error) {
      if (!(error instanceof MissingProgram)) throw error
      missing = error
    }
  })
  afterAll(() => resource.stop?.())

  function present() {
    if (missing) throw new MissingProgram(missing.message)
    return resource
  }
  return new Proxy(resource, {
    get: (_, key) => present()[key],
    ownKeys: () => Reflect.ownKeys(present()),
  })
}

/** A database with its tables made, and a server without a cache on it. */
export function useDatabase(start, content = fullContent) {
  const database = use(start)
  const plain = use(() => openServer(database, { content, db: { push: true } }))
  return { database, plain, content }
}

/** A second server on the database, with the checks that compare the two. */
export async function openSite({ database, plain, content }, options) {
  const server = await openServer(database, { content, ...options })
  const { payload } = server
  const cache = getCache(payload)
  return {
    ...server,
    ...compare(server, plain, cache),
    plain: plain.payload,
    cache,
    /** Runs SQL that the cache does not see. */
    execute: (raw) => plain.payload.db.execute({ drizzle: plain.payload.db.drizzle, raw }),
    add: (collection, data = {}) => payload.create({ collection, data, depth: 0 }),
  }
}

/** The same for the length of one test. */
export async function startSite(origin, plugin, options = {}) {
  const site = await openSite(origin, { plugins: [plugin], ...options })
  onTestFinished(site.stop)
  return site
}

/** The full site on a store. `changes` lists what `onInvalidate` was told. */
export function useSite(origin, startStore) {
  const store = use(startStore)
  return use(async () => {
    const { adapter, calls } = recording(store.adapter)
    const changes = []
    const onInvalidate = (event) => changes.push(event.changes)
    const plugin = payloadCache({ ...LISTED, ...PATIENT, adapter, onInvalidate })
    return { ...(await openSite(origin, { plugins: [plugin] })), origin, store, calls, changes }
  })
}
