import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'

/*
 * The released commits. The source of each is kept as an archive, because a checkout may have no
 * history:
 *
 *   git archive --format=tar.gz -9 -o test/support/released/$COMMIT.tar.gz $COMMIT \
 *     packages/{core,adapter-memory,adapter-redis,adapter-kv,payload-plugin}/src
 */
export const RELEASES = ['76f9ba9', '5b7e633']

/** From here, a bundle finds the same Payload and ioredis as the tests do. */
const SCRATCH = pathOf('../node_modules/.cache')

const PACKAGES = pathOf('../../packages')

/**
 * Imports the exports of packages as they were released, such as `core`, `adapter-redis` or
 * `payload-plugin`. They share one copy of the core, as they do when installed.
 */
export async function importReleased(commit: string, names: string[]) {
  mkdirSync(SCRATCH, { recursive: true })
  const dir = mkdtempSync(join(SCRATCH, 'released-'))
  try {
    execFileSync('tar', ['-xzf', pathOf(`released/${commit}.tar.gz`), '-C', dir])
    const source = (pkg: string, entry = 'index') => join(dir, 'packages', pkg, `src/${entry}.ts`)
    const outfile = join(dir, 'bundle.mjs')
    await build({
      stdin: {
        contents: names.map((name) => `export * from '@larder/${name}'`).join('\n'),
        resolveDir: dir,
      },
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      tsconfigRaw: {},
      external: ['payload', '@payloadcms/*', 'graphql', 'next', 'ioredis', '@upstash/redis'],
      nodePaths: readdirSync(PACKAGES).map((pkg) => join(PACKAGES, pkg, 'node_modules')),
      plugins: [
        {
          name: 'released-siblings',
          setup: ({ onResolve }) =>
            onResolve({ filter: /^@larder\// }, ({ path }) => {
              const [, pkg, entry] = path.split('/')
              return { path: source(pkg, entry) }
            }),
        },
      ],
    })
    return await import(/* @vite-ignore */ pathToFileURL(outfile).href)
  } finally {
    rmSync(dir, { recursive: true })
  }
}

function pathOf(relative: string): string {
  return fileURLToPath(new URL(relative, import.meta.url))
}
