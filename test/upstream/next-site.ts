import { expect } from 'vitest'
import { nextPages, render } from '../next/next-runtime.ts'
import { start } from './site.ts'

/** A server with `nextPages()`, on a host that keeps the pages. */
export async function startInNext(origin, options = {}) {
  const site = await start(origin, [nextPages({ url: false, repeatAfterMs: false })], options)
  const revalidated = []
  const cacheHandler = {
    get: async () => null,
    set() {},
    revalidateTag: async (tags) => void revalidated.push(...tags),
  }
  const run = (work, state) => render(work, { cacheHandler, ...state })
  const inRequest = (alter) => (work) => run(work, { type: 'request', alter })
  const renderPage = async (state) =>
    (await run(() => site.payload.count({ collection: 'posts' }), state)).scope
  return {
    ...site,
    inRequest,
    renderPage,
    /** The page lasts a second, and a write to another collection reaches it sooner. */
    async expectShortLived(state = {}) {
      await renderPage(state)
      const { tags, revalidate } = await renderPage(state)
      const alter = (given) => {
        state.alter?.(given)
        given.scope.phase = 'action'
      }
      const { work } = await run(() => site.add('authors'), { type: 'request', alter })
      const expired = [...revalidated, ...(work.pendingRevalidatedTags ?? []).map(({ tag }) => tag)]
      expect([revalidate, tags.some((tag) => expired.includes(tag))]).toEqual([1, true])
    },
  }
}
