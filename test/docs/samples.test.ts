import type ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { checkSamples, samplesIn } from './check-samples.ts'
import { ENTRIES, entriesSample, exportsWithoutExample } from './examples.ts'
import { pages, textOf, tokensIn } from './pages.ts'

const WRONG = [
  '# A wrong page',
  '```ts',
  "import { memoryAdapter } from 'larder/memory'",
  'memoryAdapter({ maxBites: 1 })',
  '```',
].join('\n')

let errors: string[]
let program: ts.Program

beforeAll(() => {
  const samples = pages.flatMap((page) => samplesIn(page, textOf(page)))
  const checked = checkSamples([...samples, entriesSample, ...samplesIn('wrong.md', WRONG)])
  errors = checked.errors
  program = checked.program
})

test.each(pages)('the TypeScript samples in %s compile', (page) => {
  const blocks = tokensIn(textOf(page)).filter(
    ({ type, lang }) => type === 'code' && /^(tsx?|typescript)\b/.test(lang),
  )
  expect(samplesIn(page, textOf(page)), 'samples found').toHaveLength(blocks.length)
  expect(errors.filter((error) => error.startsWith(`${page}:`))).toEqual([])
})

test('a wrong sample is reported by page and line', () => {
  const elsewhere = errors.filter((error) => !pages.includes(error.split(':')[0]))
  expect(elsewhere).toEqual([expect.stringMatching(/^wrong\.md:4: .*'maxBites'/)])
})

test.each(ENTRIES)('every function and class that %s exports has an example', (entry) => {
  expect(exportsWithoutExample(program, entry)).toEqual([])
})
