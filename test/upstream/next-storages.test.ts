import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, test, vi } from 'vitest'
import { beginRequest } from '../next/next-runtime.ts'
import { count } from '../payload/harness/calls.ts'
import { smallContent } from '../payload/harness/content.ts'
import { sqlite } from '../payload/harness/databases.ts'
import { useDatabase } from '../payload/harness/site.ts'
import { startInNext } from './next-site.ts'

// Only the plugin gets this module. Next.js goes on with its own storage.
const moved = vi.hoisted(() => ({ workUnitAsyncStorage: undefined }))
vi.mock('next/dist/server/app-render/work-unit-async-storage.external.js', () => moved)

const origin = useDatabase(sqlite, smallContent)

test('a storage under another name turns off all but queries', async () => {
  const site = await startInNext(origin)
  beginRequest()
  expect(await site.computationsFor(site.inRequest())).toBe(2)
  await site.expectShortLived()
  await site.expectCached(count('posts'))
  site.expectOneLine('workUnitAsyncStorage')
})

test('with a storage that Next.js no longer uses, pages last a second', async () => {
  moved.workUnitAsyncStorage = new AsyncLocalStorage()
  const site = await startInNext(origin)
  await site.expectShortLived()
  site.expectOneLine('workUnitAsyncStorage')
})
