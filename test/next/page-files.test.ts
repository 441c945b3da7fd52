import fs from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import './next-runtime.ts'
import { Checks } from '../../packages/core/src/integration/checks.ts'
import { realLifetime } from '../../packages/next/src/file-cache/lifetime.ts'
import { fileKeyOf, withholdPlainFiles } from '../../packages/next/src/file-cache/page-files.ts'
import { onFirstCache } from '../../packages/next/src/upstream/next.ts'
import { onEachBuiltPage } from '../../packages/next/src/upstream/next-build.ts'

const require = createRequire(new URL('../../packages/payload-plugin/', import.meta.url))
const { MultiFileWriter } = require('next/dist/lib/multi-file-writer')
const { nodeFs } = require('next/dist/server/lib/node-fs-methods')

const warnings: string[] = []

beforeAll(() => {
  require('next/dist/export/worker')
  onEachBuiltPage(new Checks((line) => warnings.push(line)), async (page) => {
    if (!(await page.isNeededByName())) await page.addToName('#larder')
  })
})

function distFolder(config?: object) {
  const dist = fs.mkdtempSync(join(tmpdir(), 'larder-dist-'))
  onTestFinished(() => fs.rmSync(dist, { recursive: true }))
  if (config) fs.writeFileSync(join(dist, 'required-server-files.json'), JSON.stringify({ config }))
  return dist
}

/** Writes a page as a build does, and gives the names of all files. */
async function build(dist: string, name: string) {
  const writer = new MultiFileWriter(nodeFs)
  for (const extension of ['html', 'meta']) {
    writer.append(join(dist, `server/app/${name}.${extension}`), '{}')
  }
  await writer.wait()
  return fs.readdirSync(join(dist, 'server/app')).sort()
}

test.each([
  ['standalone', 'about', 'about#larder'],
  ['export', 'about', 'about'],
  [undefined, '_not-found', '_not-found'],
])('a build with the output %s files %s as %s', async (output, name, filed) => {
  expect(await build(distFolder({ output }), name)).toEqual([`${filed}.html`, `${filed}.meta`])
})

test('a build that is not as assumed keeps its files, and warns with the cure', async () => {
  expect(await build(distFolder(), 'about')).toEqual(['about.html', 'about.meta'])
  expect(warnings).toEqual([expect.stringContaining('instrumentation.ts')])
})

test("Next's own cache can store no page that a restart would serve unchecked", async () => {
  const { writeFile } = fs.promises
  onTestFinished(() => void Object.assign(fs.promises, { writeFile }))
  onTestFinished(() => void vi.unstubAllGlobals())
  const serverDistDir = join(distFolder(), 'server')
  await nodeFs.mkdir(join(serverDistDir, 'app'))
  vi.stubGlobal('__incrementalCache', {
    cacheHandler: { fs: nodeFs, serverDistDir },
    prerenderManifest: { routes: { '/listed': {} }, dynamicRoutes: {} },
  })
  onFirstCache(({ cacheHandler }) => withholdPlainFiles(cacheHandler))
  // The cache that Next.js makes for `proxy.ts` lists no pages, and may be the latest at any write.
  vi.stubGlobal('__incrementalCache', { prerenderManifest: { routes: {}, dynamicRoutes: {} } })
  for (const name of [
    'listed.html',
    'page.html',
    'route.body',
    'page#larder.html',
    '../own.html',
  ]) {
    await nodeFs.writeFile(join(serverDistDir, 'app', name), '')
  }
  const names = fs.readdirSync(serverDistDir, { recursive: true }).sort()
  expect(names).toEqual(['app', 'app/listed.html', 'app/page#larder.html', 'own.html'])
})

test('a request for proxy.ts does not hide what the build listed', () => {
  onTestFinished(() => void vi.unstubAllGlobals())
  const built = { initialRevalidateSeconds: 60, initialExpireSeconds: 1 }
  const known = () => [fileKeyOf({}, '/built', 'APP_PAGE'), realLifetime('/built', [], undefined)]
  const manifestOf = (routes) => ({ prerenderManifest: { routes, dynamicRoutes: {} } })

  vi.stubGlobal('__incrementalCache', {
    cacheHandler: {},
    ...manifestOf({ '/built': built }),
  })
  expect(known()).toEqual(['/built', { revalidate: 60, expire: 60 }])
  vi.stubGlobal('__incrementalCache', manifestOf({}))
  expect(known()).toEqual(['/built', { revalidate: 60, expire: 60 }])
})
