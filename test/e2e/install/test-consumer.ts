import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { typeErrors } from '../../support/type-errors.ts'
import { command } from './command.ts'
import { copySource, GIT_NAMES } from './names.ts'
import { pinned } from './pinned.ts'
import { tempFolder } from './temp-folder.ts'

const CONSUMER = fileURLToPath(new URL('../consumer', import.meta.url))

const PEERS = pinned(
  'payload',
  '@payloadcms/db-sqlite',
  'graphql',
  'ioredis',
  '@upstash/redis',
  '@opentelemetry/api',
  '@types/node',
)

// The panel needs Next to load, so the admin tests cover it.
const ENTRIES = Object.keys(GIT_NAMES).filter((name) => !name.endsWith('/rsc'))

const NEED_NEXT = ['@larder/next', '@larder/payload-plugin/next']

/** What an entry may load besides Larder's own dependencies. Those not listed load nothing more. */
const MAY_LOAD = {
  '@larder/core/otel': /^@opentelemetry\/api$/,
  '@larder/adapter-redis': /^(ioredis$|node:)/,
  '@larder/adapter-redis/upstash': /^@upstash\/redis(\/|$)/,
  '@larder/http': /^node:async_hooks$/,
  '@larder/next': /^next\//,
  '@larder/next/cache-handler': /^node:/,
  '@larder/payload-plugin': /^(payload(\/|$)|node:(async_hooks|crypto)$)/,
  '@larder/payload-plugin/kv': /^(payload(\/|$)|node:(async_hooks|crypto)$)/,
  '@larder/payload-plugin/redis': /^(payload(\/|$)|ioredis$|node:)/,
  '@larder/payload-plugin/source': /^payload$/,
  '@larder/payload-plugin/graphql': /^(payload|graphql|node:(async_hooks|crypto))$/,
  '@larder/payload-plugin/next': /^(next\/|payload$|node:(async_hooks|crypto)$)/,
  '@larder/payload-plugin/next/cache-handler': /^node:/,
}

interface Installation {
  /** Adds Larder and `peers` to an empty project. */
  install(folder: string, peers: string[]): Promise<unknown>
  /** An entry's name in this installation. */
  rename(name: string): string
}

/** What every way of installing Larder must give. */
export function testConsumer({ install, rename }: Installation) {
  const folder = tempFolder()
  const node = (...args: string[]) => command([process.execPath, ...args], { cwd: folder })

  beforeAll(async () => {
    copySource(CONSUMER, folder, rename)
    await install(folder, PEERS)
  })

  test('without Next.js, Node imports every entry but those for it', async () => {
    const entries = ENTRIES.filter((name) => !NEED_NEXT.includes(name))
    const names = JSON.stringify(entries.map(rename))
    const script = `for (const name of ${names}) console.log(Object.keys(await import(name)).length)`
    const counts = (await node('--input-type=module', '--eval', script)).trim().split('\n')
    expect(counts.filter((count) => Number(count) > 0)).toHaveLength(entries.length)
    for (const name of NEED_NEXT) {
      const needsNext = node('--input-type=module', '--eval', `import '${rename(name)}'`)
      await expect(needsNext).rejects.toThrow("Cannot find package 'next'")
    }
  })

  test.each(ENTRIES)(
    '%s loads no driver, `node:` module, Next.js or React but its own',
    async (name) => {
      const { metafile } = await bundle(folder, [rename(name)])
      const loaded = Object.values(metafile.inputs).flatMap(({ imports }) => imports)
      // Responses ask for two of Next's modules, but only once they find themselves inside it.
      const foreign = loaded
        .filter(({ external, path }) => external && path !== '<runtime>')
        .filter(({ kind, path }) => !(kind === 'dynamic-import' && path.startsWith('next/')))
      expect(foreign.map(({ path }) => path).filter((path) => !MAY_LOAD[name]?.test(path))).toEqual(
        [],
      )
    },
  )

  test('all entries share one copy of the core', async () => {
    const { outputFiles } = await bundle(folder, ENTRIES.map(rename))
    expect(outputFiles[0].text.match(/function createCache\d*\(/g)).toHaveLength(1)
  })

  test('a strict project type-checks, with context.cache typed', () => {
    const imports = ENTRIES.map((name) => `import '${rename(name)}'\n`)
    writeFileSync(join(folder, 'entries.ts'), imports.join(''))
    const sources = readdirSync(folder).filter((file) => file.endsWith('.ts'))
    const program = ts.createProgram(
      sources.map((file) => join(folder, file)),
      {
        module: ts.ModuleKind.NodeNext,
        target: ts.ScriptTarget.ES2022,
        strict: true,
        exactOptionalPropertyTypes: true,
        noUncheckedIndexedAccess: true,
        typeRoots: [join(folder, 'node_modules/@types')],
        types: ['node'],
      },
    )
    // Larder's declarations are checked too. Payload's own do not pass without `skipLibCheck`.
    const isOurs = (file: string) =>
      /^(?!.*node_modules)|\/node_modules\/@?larder\/(?!node_modules)/.test(file)
    expect(typeErrors(program, isOurs)).toEqual([])
  })

  test('a repeated Payload read runs no SQL, and an edit shows', async () => {
    const outfile = join(folder, 'cached-read.js')
    await build({ entryPoints: [join(folder, 'cached-read.ts')], outfile })
    const output = await node(outfile)
    expect(JSON.parse(output.slice(output.indexOf('{"miss"')))).toEqual({
      miss: { title: 'First', statements: 1 },
      hit: { title: 'First', statements: 0 },
      uncached: { title: 'First', statements: 1 },
      edited: { title: 'Second', statements: 1 },
    })
  })

  return folder
}

/** Bundles entries with Larder's own dependencies. Whatever else they import stays an import. */
function bundle(folder: string, names: string[]) {
  const contents = names.map((name, index) => `export * as entry${index} from '${name}'`).join('\n')
  return build({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    format: 'esm',
    platform: 'browser',
    external: [
      'node:*',
      'ioredis',
      'payload',
      'graphql',
      'next',
      'react',
      '@payloadcms/*',
      '@upstash/*',
      '@opentelemetry/*',
    ],
    ignoreAnnotations: true,
    metafile: true,
    write: false,
  })
}
