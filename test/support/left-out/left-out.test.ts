import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../../../scripts/setup/run.js'

const PREAMBLE = `
  import { beforeAll, describe, test } from 'vitest'
  import { defineProgram } from ${JSON.stringify(join(root, 'scripts/setup/program.js'))}
  import { use } from ${JSON.stringify(join(root, 'test/payload/harness/site.ts'))}
  const { find } = defineProgram({ title: 'Absent', places: () => [], apt: ['absent-server'] })
`

/** Runs files with the project's own config, on a server that no machine has. */
function run(files: Record<string, string>) {
  const dir = mkdtempSync(join(tmpdir(), 'larder-left-out-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  mkdirSync(join(dir, 'test'))
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(dir, `test/${name}.test.ts`), PREAMBLE + text)
  }
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--dir', dir]
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' })
  return { status, output: stripVTControlCharacters(stdout) }
}

test('a run passes without a server, and ends by naming what it left out', () => {
  const { status, output } = run({
    whole: `find(); test('never collected', () => {})`,
    mixed: `
      const server = use(find)
      const client = use(() => ({ ...server }))
      test('needs none', () => {})
      test('starts one', find)
      test('touches what needed one', () => client.url)
      test('catches the error', () => Promise.resolve().then(find).catch(() => {}))
      describe('a block', () => {
        beforeAll(find)
        test('needs one', () => {})
      })`,
  })
  expect(output).toMatch(/1 passed \| 4 skipped.*LEFT OUT/s)
  expect(output).toMatch(/mixed.test.ts \(4 of 5 tests\)\n.*whole.test.ts \(all\)\nAbsent is/)
  expect(output.trim()).toMatch(/absent-server\.?$/)
  expect(status).toBe(0)
})

test('a test that fails beside one that is left out still fails the run', () => {
  const { status, output } = run({
    failing: `test('starts one', find); test('fails', () => Promise.reject(new Error('No')))`,
  })
  expect(output).toContain('1 failed | 1 skipped')
  expect(status).toBe(1)
})
