/*
 * How a worker of `next build` writes the files of a page in Next.js 15.
 */
import type { Assumption, Checks } from '@larder/core/integration'
import { PATH_TAG, tagsOf } from './next.ts'

export const BUILD_FILES: Assumption = {
  upstream: 'Next.js',
  claim: 'a build before Next.js 16.3 writes its pages as 15.4 does, with a MultiFileWriter',
  source: 'https://github.com/vercel/next.js/blob/v15.4.11/packages/next/src/export/worker.ts',
  turnsOff: [],
  fallback: "In the first seconds after a start, the build's pages may be served unchecked.",
  cure: 'To prevent that, call getPayload in instrumentation.ts, or use Next.js 16.3 or later.',
}

/** A page or a route handler's response that the build has just written. */
export interface BuiltFile {
  readonly tags: readonly string[]
  /** Whether the build would fail, or the page be a 404, if Next.js did not find it. */
  isNeededByName(): Promise<boolean>
  addToName(suffix: string): Promise<void>
}

interface Writer {
  append(path: string, data: unknown): void
  wait(): Promise<unknown>
}

/** A segment's name, the segments below it, and a loader for each of its files. */
type LoaderTree = [string, Record<string, LoaderTree>, Record<string, [() => SegmentConfig]>]

interface SegmentConfig {
  readonly dynamicParams?: boolean
}

const EXTENSIONS = ['.html', '.body', '.meta', '.rsc', '.prefetch.rsc', '.segments']

/** Node's own, since a bundler would give this file a second copy of each module. */
const nodeRequire = () => process.getBuiltinModule('node:module').createRequire(process.execPath)

/** The build waits for `listener`. A process that renders no pages never calls it. */
export function onEachBuiltPage(
  checks: Checks,
  listener: (page: BuiltFile) => Promise<void>,
): void {
  const modules = Object.entries(nodeRequire().cache)
  const loaded = (name: string) =>
    modules.find(([path]) => path.replaceAll('\\', '/').endsWith(`/next/dist/${name}.js`))?.[1]
  if (!loaded('export/worker')) return
  const writer: Writer | undefined =
    loaded('lib/multi-file-writer')?.exports.MultiFileWriter?.prototype
  if (typeof writer?.append !== 'function' || typeof writer.wait !== 'function') {
    checks.fail(BUILD_FILES)
    return
  }
  const { append, wait } = writer
  const metas = new WeakMap<Writer, { path: string; text: string }>()
  writer.append = function (path, data) {
    if (path.endsWith('.meta')) metas.set(this, { path, text: String(data) })
    append.call(this, path, data)
  }
  writer.wait = async function () {
    const result = await wait.call(this)
    const meta = metas.get(this)
    try {
      if (meta) await listener(toBuiltFile(meta.path.slice(0, -'.meta'.length), meta.text))
    } catch (error) {
      checks.fail(BUILD_FILES, `the error "${(error as Error).message}"`)
    }
    return result
  }
}

function toBuiltFile(base: string, meta: string): BuiltFile {
  const { existsSync, promises } = process.getBuiltinModule('node:fs')
  const { basename, dirname } = process.getBuiltinModule('node:path')
  const tags = tagsOf({ kind: 'APP_PAGE', headers: JSON.parse(meta).headers }) ?? []
  return {
    tags,
    async isNeededByName() {
      // The build copies this page to 404.html.
      if (basename(base) === '_not-found') return true
      const manifest = 'required-server-files.json'
      let dist = dirname(base)
      while (!existsSync(`${dist}/${manifest}`) && dist !== dirname(dist)) dist = dirname(dist)
      if (nodeRequire()(`${dist}/${manifest}`).config.output === 'export') return true
      // Next.js tags a page with each step of the path to its source, the whole of it last.
      const bundle = tags
        .filter((tag) => tag.startsWith(PATH_TAG) && /\[.*\/(page|route)$/.test(tag))
        .map((tag) => `${dist}/server/app${tag.slice(PATH_TAG.length)}.js`)
        .findLast((path) => existsSync(path))
      if (!bundle) return false
      const { userland } = (await nodeRequire()(bundle)).routeModule
      return userland.loaderTree ? hasFixedParams(userland.loaderTree) : isFixed(userland)
    },
    async addToName(suffix) {
      for (const extension of EXTENSIONS.filter((one) => existsSync(base + one))) {
        await promises.rename(base + extension, base + suffix + extension)
      }
    },
  }
}

async function hasFixedParams([, below, { layout, page }]: LoaderTree): Promise<boolean> {
  if (isFixed(await (layout ?? page)?.[0]())) return true
  return (await Promise.all(Object.values(below).map(hasFixedParams))).includes(true)
}

function isFixed(config: SegmentConfig | undefined): boolean {
  return config?.dynamicParams === false
}
