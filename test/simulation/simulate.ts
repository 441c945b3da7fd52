import { readFile } from 'node:fs/promises'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { compileFunction } from 'node:vm'
import { build } from 'esbuild'
import type { Counts, runHistory } from './history.ts'
import { type Removal, SAFEGUARDS, type Safeguard } from './safeguards.ts'
import { GRACE_MS, OUTAGE_MS } from './scenario.ts'

type RunHistory = typeof runHistory

export interface Failure {
  seed: number
  message: string
}

/** The engine's fixed times shrink with the deadline, so that a short history can outlast them. */
const SCALED: Removal[] = [
  ['timing.ts', 'const OUTAGE_MS = 1000', `const OUTAGE_MS = ${OUTAGE_MS}`],
  // A history has few writers, so two are enough for a batch.
  ['outbox.ts', 'const BATCH_FROM = 16', 'const BATCH_FROM = 2'],
  ['batches.ts', 'const MAX_BATCH = 200', 'const MAX_BATCH = 3'],
  ['auditor.ts', 'const GRACE_MS = 100', `const GRACE_MS = ${GRACE_MS}`],
]

/** Bundles the simulation with the engine's source, whole or with one safeguard taken out. */
export async function loadSimulation(without?: Safeguard): Promise<RunHistory> {
  const pending = new Set<Removal>([...SCALED, ...(without ? SAFEGUARDS[without] : [])])
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('history.ts', import.meta.url))],
    tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)),
    bundle: true,
    format: 'cjs',
    write: false,
    plugins: [
      {
        name: 'remove-safeguard',
        setup: ({ onLoad }) =>
          onLoad({ filter: /core.src.(engine|computations|verify)/ }, async ({ path }) => ({
            loader: 'ts',
            contents: edit(basename(path), await readFile(path, 'utf8'), pending),
          })),
      },
    ],
  })
  for (const [file, text] of pending) {
    throw new Error(`${file} no longer has "${text}". Update safeguards.ts or simulate.ts.`)
  }
  const module = { exports: {} as { runHistory: RunHistory } }
  compileFunction(outputFiles[0].text, ['module'], { filename: 'simulation.js' })(module)
  return module.exports.runHistory
}

/** Plays the histories of `count` seeds in a row, and adds up what happened. */
export async function simulate(run: RunHistory, first: number, count: number) {
  const totals = {} as Counts
  const failures: Failure[] = []
  for (let seed = first; seed < first + count; seed++) {
    const fail = (error: unknown) => failures.push({ seed, message: String(error) })
    process.on('unhandledRejection', fail)
    try {
      for (const [name, n] of Object.entries(await run(seed)))
        totals[name] = (totals[name] ?? 0) + n
    } catch (error) {
      fail(error)
    }
    // Node reports unhandled rejections only once it is back in its event loop.
    await new Promise(setImmediate)
    process.off('unhandledRejection', fail)
  }
  return { totals, failures }
}

function edit(file: string, source: string, pending: Set<Removal>): string {
  let edited = source
  for (const removal of pending) {
    const [target, text, replacement] = removal
    if (target !== file || !edited.includes(text)) continue
    edited = edited.replaceAll(text, replacement)
    pending.delete(removal)
  }
  return edited
}
