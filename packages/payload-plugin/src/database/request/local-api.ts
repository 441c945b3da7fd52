import type { Payload } from 'payload'
import { runtimeOf } from '../../runtime/runtime.ts'

const READ_OPERATION = /^(find|count|auth$)/

/**
 * Makes a computation aware of a read from the moment that it is called. It may be held up in hooks
 * or access rules, before or after it has reached the database.
 */
export function watchLocalApi(payload: Payload): void {
  for (const [name, method] of Object.entries(payload)) {
    if (typeof method !== 'function' || !READ_OPERATION.test(name)) continue
    Reflect.set(payload, name, function (this: Payload, ...args: unknown[]) {
      const computation = runtimeOf(payload)?.cache.computation()
      if (!computation) return method.apply(this, args)
      return computation.waitFor(() => method.apply(this, args))
    })
  }
}
