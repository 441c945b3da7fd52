// Gathers the packages into dist/, which is what a git URL installs as `larder`.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { build, filesIn } from './setup/build.js'
import { packageNames } from './setup/packages.js'
import { root, run } from './setup/run.js'

const SIBLING_IMPORT = /(?<=\b(?:from |import |import\())"@larder\/([^/"]+)(?:\/([^"]+))?"/g

// pnpm runs this after installing the workspace, which has no use for dist/. It prepares a git
// dependency with npm, because of package-lock.json.
if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) {
  // With NODE_ENV=production, the install before this one leaves the build tools out.
  if (!existsSync(join(root, 'node_modules/tsdown'))) {
    run(['npm', 'install', '--include=dev', '--ignore-scripts'])
  }
  build()
  rmSync(join(root, 'dist'), { recursive: true, force: true })
  for (const name of packageNames) gather(name)
}

function gather(name) {
  const built = join('packages', name, 'dist')
  for (const file of filesIn(built)) {
    const target = join(root, 'dist', name, relative(built, file))
    const text = readFileSync(join(root, file), 'utf8')
      .replace(SIBLING_IMPORT, (_, sibling, entry = 'index') => {
        const path = relative(dirname(target), join(root, 'dist', sibling, `${entry}.js`))
        return `"${path.replaceAll('\\', '/')}"`
      })
      // Payload imports admin components by the name that the app installed.
      .replaceAll('@larder/payload-plugin', 'larder/payload')
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, text)
  }
}
