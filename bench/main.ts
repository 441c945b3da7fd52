import { fork } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { toChart } from './chart.ts'
import { fillSection, toMarkdown } from './markdown.ts'
import { isMet, type Result } from './result.ts'
import { toTable } from './table.ts'

/** These measure time, so each has the machine to itself. */
const TIMED = [
  'site-http',
  'site-in-process',
  'payload-reads',
  'overhead',
  'raw-sql',
  'round-trips',
  'memory-hit',
  'redis-hit',
  'keys',
  'patterns',
  'invalidation',
  'scaling-reads',
  'scaling-writes',
  'scaling-schema',
]

/** These only count, so they run side by side. */
const COUNTED = ['kept-responses', 'kept-entries', 'sql-saved', 'heap']

const CASES = [...TIMED, ...COUNTED]

const PAGE = new URL('../docs/benchmarks.md', import.meta.url)
const CHART = new URL('../docs/images/benchmarks.svg', import.meta.url)

const USAGE = `Usage: npm run bench -- [filter...] [--docs] [--json file] [--chart file.svg]
A filter picks the cases whose name holds it: ${CASES.join(', ')}
--docs writes their tables into docs/benchmarks.md and, after a run of all, the chart.`

function fail(message: string): never {
  console.error(`${message}\n${USAGE}`)
  process.exit(2)
}

function readArguments() {
  try {
    const options = {
      docs: { type: 'boolean' },
      json: { type: 'string' },
      chart: { type: 'string' },
    } as const
    return parseArgs({ options, allowPositionals: true })
  } catch (error) {
    return fail((error as Error).message)
  }
}

/** Gives `undefined` for a case that failed, which has printed why. */
function runCase(name: string): Promise<Result[] | undefined> {
  const child = fork(fileURLToPath(new URL('run-case.ts', import.meta.url)), [name], {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  return new Promise((resolve) => {
    let results: Result[] | undefined
    child.once('message', (message) => {
      results = message as Result[]
      child.kill('SIGKILL')
    })
    child.once('close', () => resolve(results))
  })
}

function publish(section: string, text: string): void {
  writeFileSync(PAGE, fillSection(readFileSync(PAGE, 'utf8'), section, text))
}

const { values, positionals: filters } = readArguments()
const unmatched = filters.find((filter) => !CASES.some((name) => name.includes(filter)))
if (unmatched) fail(`No case matches "${unmatched}".`)
const chosen = CASES.filter((name) => !filters.length || filters.some((f) => name.includes(f)))

const machine =
  `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ` +
  `${process.platform}, Node ${process.versions.node}`
console.log(`${machine}\n`)

const results: Result[] = []
const failed: string[] = []

async function report(name: string): Promise<void> {
  process.stderr.write(`[${chosen.indexOf(name) + 1}/${chosen.length}] ${name} `)
  const start = Date.now()
  const found = await runCase(name)
  process.stderr.write(`\n${name} took ${Math.round((Date.now() - start) / 1000)} s\n\n`)
  if (!found) return void failed.push(name)
  for (const result of found) console.log(toTable(result))
  results.push(...found)
  if (values.docs) publish(name, toMarkdown(found))
}

for (const name of chosen) if (TIMED.includes(name)) await report(name)
await Promise.all(chosen.filter((name) => COUNTED.includes(name)).map(report))

const targets = results.flatMap((result) => result.targets)
console.log(`${targets.filter(isMet).length} of ${targets.length} targets met.`)

const charted = results.filter((result) => result.charted)
const chart = toChart(charted.length > 0 ? charted : results)
if (values.json) writeFileSync(values.json, `${JSON.stringify({ machine, results }, null, 2)}\n`)
if (values.chart) writeFileSync(values.chart, chart)
if (values.docs) publish('machine', `The machine: ${machine}.`)
if (values.docs && filters.length === 0 && failed.length === 0) writeFileSync(CHART, chart)
if (failed.length > 0) {
  console.error(`Failed: ${failed.join(', ')}`)
  process.exitCode = 1
}
