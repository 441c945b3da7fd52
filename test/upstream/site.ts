import { payloadCache } from '@larder/payload-plugin'
import { expect } from 'vitest'
import { remembered } from '../payload/harness/remembered.ts'
import { PATIENT } from '../payload/harness/server.ts'
import { startSite } from '../payload/harness/site.ts'

/** A plugin that changes the adapter before Larder sees it, as another release might. */
export const alteringAdapter = (alter) => (config) => ({
  ...config,
  db: {
    ...config.db,
    init(args) {
      const db = config.db.init(args)
      alter(db)
      return db
    },
  },
})

/** The same for what the adapter sets up as it connects. */
export const afterConnecting = (alter) =>
  alteringAdapter((db) => {
    const { connect } = db
    db.connect = (options) => connect.call(db, options).then(() => alter(db))
  })

/** A server that caches everything, after some other plugins. */
export async function start(origin, plugins = [], options = {}) {
  const cache = payloadCache({ ...PATIENT, collections: true, globals: true, ...options })
  const site = await startSite(origin, cache, { plugins: [...plugins, cache] })
  const complaints = () => site.logs.map(({ msg }) => msg).filter((msg) => /assumes/.test(msg))
  return {
    ...site,
    complaints,
    expectOneLine: (text) => expect(complaints()).toEqual([expect.stringContaining(text)]),
    /** How often `remember` computes for two calls, each made through `around`. */
    async computationsFor(around = (call) => call()) {
      const read = remembered((payload) => payload.count({ collection: 'posts' }))
      for (const _ of [1, 2]) await around(() => site.expectSame(read))
      return read.runs
    },
  }
}
