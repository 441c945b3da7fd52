import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/setup/run.js'
import { textOf } from './pages.ts'

const page = textOf('docs/reference/reasons.md')

const files = readdirSync(join(root, 'packages'))
  .map((name) => `packages/${name}/src/reasons.ts`)
  .filter((file) => existsSync(join(root, file)))

test.each(files)('the list of reasons links to %s, and has all that it explains', async (file) => {
  const reasons = Object.entries(await import(join(root, file)))
    .filter(([name]) => name.endsWith('REASONS'))
    .flatMap(([, table]) => Object.keys(table))
  expect(page).toContain(file)
  expect(reasons).not.toEqual([])
  expect(reasons.filter((reason) => !page.includes(`\`${reason}\``))).toEqual([])
})
