import { attached } from '@larder/core/integration'
import type { PayloadRequest } from 'payload'
import { checkRequestOptions, type ReadOptions, toRequestOptions } from '../../options.ts'
import { warn } from '../../runtime/log/warnings.ts'
import type { Runtime } from '../../runtime/runtime.ts'

const stateOf = attached('requested options', () => ({ hasWarned: false }))

/** The options in a request's `context.cache`. An app may use that name for something else. */
export function requestedOptions(
  runtime: Runtime,
  req: Partial<PayloadRequest> | undefined,
): ReadOptions | undefined {
  const given: unknown = req?.context?.cache
  if (given === undefined || given === null) return undefined
  const state = stateOf(runtime)
  const problem = !state.hasWarned && checkRequestOptions(given)
  if (problem) {
    state.hasWarned = true
    warn(runtime, `${problem}. Reads go on without those options.`)
  }
  return toRequestOptions(given)
}
