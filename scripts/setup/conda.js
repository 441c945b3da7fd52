import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { locate } from './locate.js'
import { root, run } from './run.js'

/** A pinned package of conda-forge, which gets a folder of its own inside the checkout. */
export function condaPackage(name, version, program) {
  const prefix = join(root, 'node_modules/.cache/larder', `${name}-${version}`)
  const channel = ['--override-channels', '-c', 'conda-forge']
  const create = ['micromamba', 'create', '-qy', '-p', prefix, ...channel, `${name}=${version}`]
  const path = join(prefix, 'bin', program)
  return {
    path,
    line: create.map((word) => (/\s/.test(word) ? `"${word}"` : word)).join(' '),
    install() {
      if (locate(path) || !locate('micromamba')) return
      console.error(`Installing ${name} ${version} from conda-forge.`)
      // micromamba refuses a folder that an interrupted run has left.
      rmSync(prefix, { recursive: true, force: true })
      run(create, { stdio: ['ignore', 2, 2] })
    },
  }
}
