import { attached, type Tracker } from '@larder/core/integration'
import type { Payload } from 'payload'
import type { Reason } from '../../reasons.ts'
import { runtimeOf } from '../../runtime/runtime.ts'
import { isAuthenticating } from './strategies.ts'

const READ_OPERATION = /^(find|count|auth$)/

const stateOf = attached<{ computation?: Tracker<Reason> | undefined }>('computation', () => ({}))

/** Declares that every read with this request is made for this computation, such as a response. */
export function dedicateRequest(req: object, computation: Tracker<Reason> | undefined): void {
  stateOf(req).computation = computation
}

/**
 * Makes a computation aware of a read from the moment that it is called. It may be held up in hooks
 * or access rules, before or after it has reached the database.
 */
export function watchLocalApi(payload: Payload): void {
  for (const [name, method] of Object.entries(payload)) {
    if (typeof method !== 'function' || !READ_OPERATION.test(name)) continue
    Reflect.set(payload, name, function (this: Payload, ...args: [{ req?: object }?]) {
      const req = args[0]?.req
      // A shared queue runs one request's work in the async context of another.
      if (req instanceof Request && !isAuthenticating()) stateOf(req).computation?.checkContext()
      const call = () => method.apply(this, args)
      const computation = runtimeOf(payload)?.cache.tracker()
      return computation ? follow(computation, call) : call()
    })
  }
}

async function follow(computation: Tracker<Reason>, call: () => unknown): Promise<unknown> {
  try {
    return await computation.waitFor(call, 'operation')
  } catch (error) {
    // "Not found" and "forbidden" follow from what was read. Any other error may be temporary.
    const status = (error as { status?: number } | undefined)?.status
    if (status !== 404 && status !== 403) computation.markUncacheable('failed')
    throw error
  }
}
