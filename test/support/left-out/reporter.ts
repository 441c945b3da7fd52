import type { Reporter, TestModule } from 'vitest/node'

/** Ends a run by naming what `runner.ts` skipped, and how to get each missing server. */
export const leftOutReporter: Reporter = {
  onTestRunEnd(files) {
    const linesByAdvice = new Map<string, string[]>()
    for (const file of files) {
      for (const [advice, share] of leftOutOf(file)) {
        const lines = linesByAdvice.get(advice) ?? []
        linesByAdvice.set(advice, [...lines, `  ${file.relativeModuleId} (${share})`])
      }
    }
    // The other reporters print their totals in this same turn.
    return new Promise(setImmediate).then(() => {
      for (const [advice, lines] of linesByAdvice) {
        console.log(`LEFT OUT:\n${lines.sort().join('\n')}\n${advice}`)
      }
    })
  },
}

/** How much of a file was left out, by the advice on the server that it lacked. */
function leftOutOf(file: TestModule): [string, string][] {
  if (file.meta().leftOut) return [[file.meta().leftOut, 'all']]
  const reasons = Array.from(file.children.allTests(), adviceFor)
  return [...new Set(reasons)].filter(Boolean).map((advice) => {
    const count = reasons.filter((reason) => reason === advice).length
    return [advice, count === reasons.length ? 'all' : `${count} of ${reasons.length} tests`]
  })
}

function adviceFor(task): string | undefined {
  return task && (task.meta().leftOut ?? adviceFor(task.parent))
}
