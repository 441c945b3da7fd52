import { payloadCache } from '@larder/payload-plugin'
import { onTestFinished } from 'vitest'
import { nextPages, render } from '../next/next-runtime.ts'
import { smallContent } from '../payload/harness/content.ts'
import { sqlite } from '../payload/harness/databases.ts'
import { openServer, PATIENT } from '../payload/harness/server.ts'
import { use, useDatabase } from '../payload/harness/site.ts'

/** A database with posts whose ids run from 1 to `count`. */
export function usePosts(count) {
  const { database, plain } = useDatabase(sqlite, smallContent)
  use(async () => {
    for (let i = 0; i < count; i++) await plain.payload.db.create({ collection: 'posts', data: {} })
    return {}
  })
  return database
}

export const range = (from, count) => Array.from({ length: count }, (_, i) => from + i)

/** A site whose pages are kept by a host's cache handler. `pages: false` leaves `nextPages` out. */
export async function startSite(database, host, { pages = {}, ...options } = {}) {
  const plugins = [payloadCache({ ...PATIENT, collections: { posts: true }, ...options })]
  if (pages) plugins.push(nextPages({ url: false, ...pages }))
  const { payload, logs, stop } = await openServer(database, { plugins })
  onTestFinished(stop)
  const { cacheHandler } = host
  const run = (work, more) => host.inRequest(() => render(work, { cacheHandler, ...more }))
  const inRequest = async (work) => (await run(work, { type: 'request' })).value
  const edit = (id) =>
    payload.update({ collection: 'posts', id, data: { title: `${Math.random()}` } })
  return {
    payload,
    inRequest,
    edit,
    errors: () =>
      logs.filter(({ level }) => level >= 50).map(({ err, msg }) => err?.message ?? msg),
    save: (id) => inRequest(() => edit(id)),
    /** The tags of a page that shows some posts, with those that Next.js gave it first. */
    async tagsOf(ids, more = {}) {
      const read = async () => {
        for (const id of ids) await payload.findByID({ collection: 'posts', id })
      }
      return (await run(read, { tags: ['_N_T_/layout', '_N_T_/page', '_N_T_/'], ...more })).scope
        .tags
    },
  }
}
