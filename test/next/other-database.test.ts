import { once } from 'node:events'
import { createServer } from 'node:http'
import { text as readText } from 'node:stream/consumers'
import { payloadCache } from '@larder/payload-plugin'
import { expect, onTestFinished, test } from 'vitest'
import { count, create } from '../payload/harness/calls.ts'
import { smallContent } from '../payload/harness/content.ts'
import { sqlite } from '../payload/harness/databases.ts'
import { openServer } from '../payload/harness/server.ts'
import { useDatabase } from '../payload/harness/site.ts'
import { linesOf, SMALL_LISTED } from '../payload/harness/small-site.ts'
import { nextPages, render } from './next-runtime.ts'

const live = useDatabase(sqlite, smallContent)
const local = useDatabase(sqlite, smallContent)

async function start({ database }, url: string | false) {
  const plugins = [nextPages({ repeatAfterMs: false, url }), payloadCache(SMALL_LISTED)]
  const server = await openServer(database, { plugins })
  onTestFinished(server.stop)
  return server
}

test("a script's writes reach a site's pages and memory only from the site's database", async () => {
  const site = await start(live, false)
  const { payload } = site
  const { handler } = payload.config.endpoints.find(({ path }) => path === '/larder/pages')
  const revalidated: string[] = []
  const cacheHandler = { revalidateTag: async (tags) => void revalidated.push(...tags) }
  const http = createServer(async (incoming, response) => {
    const init = { method: 'POST', headers: incoming.headers, body: await readText(incoming) }
    const request = Object.assign(new Request(url, init), { payload })
    const { value } = await render(() => handler(request), { cacheHandler, type: 'request' })
    response.writeHead(value.status).end()
  })
  await once(http.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => http.close().closeAllConnections())
  const url = `http://127.0.0.1:${http.address().port}`
  const before = await count('posts')(payload)

  const elsewhere = await start(local, url)
  for (let i = 0; i < 2; i++) await create('posts', {})(elsewhere.payload)
  expect(await site.measure(count('posts'))).toEqual({ result: before, statements: 0 })
  expect(revalidated).toEqual([])
  expect(linesOf(elsewhere)).toEqual([expect.stringContaining('is on another database')])

  await create('posts', {})((await start(live, url)).payload)
  expect(await count('posts')(payload)).toEqual({ totalDocs: before.totalDocs + 1 })
  expect(revalidated).not.toEqual([])
})
