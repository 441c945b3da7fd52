import { spawnSync } from 'node:child_process'
import { channel } from 'node:diagnostics_channel'
import { locate } from './locate.js'
import { systemPackage } from './system-package.js'

/** Tells the test runner of each `MissingProgram`, even one that a test catches. */
export const missingPrograms = channel('larder:missing-program')

/** What a test fails with when it asks for a program that this machine does not have. */
export class MissingProgram extends Error {
  name = 'MissingProgram'

  constructor(advice) {
    super(advice)
    missingPrograms.publish(advice)
  }
}

/**
 * A program that npm cannot supply. `places` lists its names on the PATH and its absolute paths,
 * and `oldest` is the first major version that will do.
 */
export function defineProgram({ title, places, oldest, conda, prefersConda, ...packages }) {
  const isRecent = (path) => !(oldest && majorVersionOf(path) < oldest)
  const onMachine = () => places().map(locate).filter(Boolean)
  const search = () => (conda && locate(conda.path)) || onMachine().find(isRecent)
  // Where the machine's own copy is too old, its package manager would only give that one again.
  const system = () => (onMachine().length > 0 ? undefined : systemPackage(packages))
  let found

  function advice() {
    const missing = `${title}${oldest ? ` ${oldest} or later` : ''} is missing.`
    const line = system()?.line
    if (line) return `${missing} To get it, run:\n\n  ${line}\n`
    if (!conda) return `${missing} Put it on your PATH. With apt: ${packages.apt.join(' ')}.\n`
    const first = locate('micromamba') ? '' : 'install micromamba and '
    return `${missing} Put it on your PATH, or ${first}run:\n\n  ${conda.line}\n`
  }

  /** Gives its path, or throws a `MissingProgram` that says how to get it. */
  function find() {
    found ??= search()
    if (!found) throw new MissingProgram(advice())
    return found
  }

  /** Installs it where that takes no password, and then does as `find` does. */
  function provide() {
    if (prefersConda) conda.install()
    if (!search()) system()?.install()
    if (!search() && !prefersConda) conda?.install()
    return find()
  }

  return { find, provide }
}

function majorVersionOf(path) {
  const { stdout } = spawnSync(path, ['--version'], { encoding: 'utf8' })
  return Number(/\d+/.exec(stdout)?.[0])
}
