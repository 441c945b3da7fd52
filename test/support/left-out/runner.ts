import { type RunnerTask, type RunnerTestCase, type RunnerTestSuite, TestRunner } from 'vitest'
import { missingPrograms } from '../../../scripts/setup/program.js'

// A test may catch the error or assert on it, so how the test ends does not tell.
missingPrograms.subscribe((advice) => {
  const test = TestRunner.getCurrentTest()
  if (test) test.meta.leftOut ??= advice
})

/**
 * Skips each test, block or file that asked for a server which this machine does not have, and
 * notes why for `reporter.ts`. So no test has to declare what it needs.
 */
export default class LeftOutRunner extends TestRunner {
  /** A file that starts its server while it is imported has failed by now. */
  override onBeforeRunSuite(suite: RunnerTestSuite) {
    leaveOutIfSetUpLackedServer(suite)
    return super.onBeforeRunSuite(suite)
  }

  override onAfterRunSuite(suite: RunnerTestSuite) {
    leaveOutIfSetUpLackedServer(suite)
    return super.onAfterRunSuite(suite)
  }

  override onAfterRunTask(test: RunnerTestCase) {
    if (test.meta.leftOut) leaveOut(test, test.meta.leftOut)
    return super.onAfterRunTask(test)
  }
}

function leaveOutIfSetUpLackedServer(suite: RunnerTestSuite) {
  // Later errors come from cleaning up what never started.
  const error = suite.result?.errors?.[0]
  if (error?.name !== 'MissingProgram') return
  // If tests did run, the error is from `afterAll`, and their results stand.
  const states = suite.tasks.map(({ result }) => result?.state)
  if (states.includes('fail')) return
  if (states.includes('pass')) suite.result = { ...suite.result, state: 'pass', errors: [] }
  else leaveOut(suite, error.message)
}

function leaveOut(task: RunnerTask, advice: string) {
  task.mode = 'skip'
  task.result = { state: 'skip', note: advice.split('.')[0] }
  task.meta.leftOut = advice
}
