import { afterEach, expect, test, vi } from 'vitest'
import { range, startSite, usePosts } from './site.ts'

const database = usePosts(105)

afterEach(() => void vi.unstubAllEnvs())

async function start(variables, pages = {}) {
  for (const name of variables) vi.stubEnv(name, 'true')
  const calls = []
  const cacheHandler = { revalidateTag: async (tags) => void calls.push(tags) }
  const host = { cacheHandler, inRequest: (work) => work() }
  const site = await startSite(database, host, { pages: { repeatAfterMs: false, ...pages } })
  return { ...site, calls }
}

const OPEN_NEXT = ['NEXT_PRIVATE_STANDALONE', 'NEXT_PRIVATE_OUTPUT_TRACE_ROOT']

test.each([
  ['OpenNext', false, OPEN_NEXT],
  ["OpenNext with Vercel's variables", false, [...OPEN_NEXT, 'VERCEL']],
  ['OpenNext with a maxTags', true, OPEN_NEXT, { maxTags: 128 }],
  ['Netlify', true, ['NETLIFY', 'NEXT_PRIVATE_STANDALONE']],
  ['Vercel', true, ['VERCEL', 'NEXT_PRIVATE_OUTPUT_TRACE_ROOT']],
])('a build for %s may give a page over 100 tags: %s', async (_, may, variables, pages) => {
  const tags = await (await start(variables, pages)).tagsOf(range(1, 105))
  expect(tags.length > 100).toBe(may)
})

test('on Vercel, the tags of a large write go out 16 at a time', async () => {
  const site = await start(['VERCEL'])
  const tags = await site.tagsOf([40])
  const edit = { collection: 'posts', where: { id: { in: range(1, 40) } }, data: { title: 'All' } }
  await site.inRequest(() => site.payload.db.updateMany(edit))
  expect(Math.max(...site.calls.map((call) => call.length))).toBe(16)
  expect(site.calls.flat().some((tag) => tags.includes(tag))).toBe(true)
})
