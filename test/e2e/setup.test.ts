// Set-up runs here with a PATH of stand-ins, so nothing is installed on the machine.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/setup/run.js'
import { command } from './install/command.ts'
import { tempFolder } from './install/temp-folder.ts'

const machines = tempFolder()

const INSTALLS_REDIS = 'case "$*" in *install*) /bin/ln -s /bin/sh "$PATH/redis-server";; esac'
const OLD_REDIS = 'echo Redis server v=6.0.16'
const creates = (program: string) =>
  `/bin/mkdir -p "$4/bin"; /bin/ln -s /bin/sh "$4/bin/${program}"`

/**
 * A checkout that has no servers yet, and a PATH with only `sudo` and the given shell scripts.
 * `calls` lists what was run, other than to ask for a version.
 */
function newMachine(programs: Record<string, string>, { uid = 0 } = {}) {
  const cwd = mkdtempSync(join(machines, 'checkout-'))
  for (const part of ['package.json', 'scripts']) {
    cpSync(join(root, part), join(cwd, part), { recursive: true })
  }
  const PATH = mkdtempSync(join(machines, 'bin-'))
  const log = join(PATH, 'calls')
  writeFileSync(log, '')
  for (const [name, body] of Object.entries({ sudo: '', npx: '', ...programs })) {
    const script = `#!/bin/sh\n[ "$1" = --version ] || echo "${name} $*" >> "${log}"\n${body}\n`
    writeFileSync(join(PATH, name), script, { mode: 0o755 })
  }
  mkdirSync(join(cwd, 'packages'))
  for (const file of ['pnpm-lock.yaml', 'pnpm-workspace.yaml']) writeFileSync(join(cwd, file), '')

  const node = [process.execPath, '--import', `data:text/javascript,process.getuid = () => ${uid}`]
  return {
    setUp: (...steps: string[]) =>
      command([...node, 'scripts/setup.js', ...steps], { cwd, env: { PATH } }),
    calls: () => readFileSync(log, 'utf8').replace(/^npx .*\n/, ''),
  }
}

test('set-up runs nothing when all is in place', async () => {
  const installers = { 'apt-get': '', micromamba: '' }
  const { setUp, calls } = newMachine({ 'redis-server': '', mongod: '', ...installers })
  await setUp('redis', 'mongodb')
  await setUp('redis', 'mongodb')
  expect(calls()).toBe('')
})

test.each([
  ['apt-get', 0, /^apt-get .*install -y .*redis-server$/m],
  ['brew', 1000, /^brew install redis$/m],
])('set-up installs a missing Redis with %s, as user %i', async (installer, uid, call) => {
  const { setUp, calls } = newMachine({ [installer]: INSTALLS_REDIS }, { uid })
  await setUp('redis')
  expect(calls()).toMatch(call)
  expect(calls()).not.toContain('sudo')
})

test('set-up calls neither sudo nor apt for a user who is not root', async () => {
  const { setUp, calls } = newMachine({ 'apt-get': INSTALLS_REDIS }, { uid: 1000 })
  await expect(setUp('redis')).rejects.toThrow('sudo apt-get install -y redis-server')
  expect(calls()).toBe('')
})

test.each([
  ['redis', { 'apt-get': 'exit 100' }, 'sudo apt-get install -y redis-server'],
  ['redis', { brew: 'exit 1' }, 'brew install redis'],
  ['redis', {}, /install micromamba and run.*micromamba create/s],
  ['redis', { 'redis-server': OLD_REDIS, 'apt-get': '' }, /Redis 7 or later.*micromamba create/s],
  ['mongodb', { 'apt-get': '' }, /install micromamba and run.*micromamba create/s],
  ['mongodb', { micromamba: 'exit 1' }, /or run.*micromamba create/s],
])('set-up that cannot install %s says what to do: %j', async (name, programs, advice) => {
  await expect(newMachine(programs).setUp(name)).rejects.toThrow(advice)
})

test('set-up goes on without an optional server, and installs the rest', async () => {
  const { setUp, calls } = newMachine({ brew: INSTALLS_REDIS })
  await setUp('--optional', 'mongodb', 'redis')
  expect(calls()).toBe('brew install redis\n')
})

test.each([
  ['mongodb', 'mongod'],
  ['postgres', 'postgres'],
  ['redis', 'redis-server'],
])('set-up installs %s from conda-forge alone, and once', async (name, program) => {
  const { setUp, calls } = newMachine({ micromamba: creates(program) }, { uid: 1000 })
  await setUp(name)
  await setUp(name)
  expect(calls()).toMatch(/^micromamba create .* --override-channels -c conda-forge \S+=[\d.]+\n$/)
})
