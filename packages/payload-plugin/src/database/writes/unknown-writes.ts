import { AsyncLocalStorage } from 'node:async_hooks'
import { attached, UNKNOWN_DEPENDENCY } from '@larder/core/integration'
import type { Payload } from 'payload'
import { type Runtime, runtimeOf } from '../../runtime/runtime.ts'
import { ADAPTER_METHODS, unknownMethodsOf } from '../../upstream/payload.ts'
import { type Database, type DatabaseMethod, replaceMethod } from '../replace-method.ts'
import { allEffects, invalidate } from './invalidate.ts'
import { transactionOf } from './transactions.ts'

const stateOf = attached('unknown methods', () => ({
  watched: new WeakSet<object>(),
  /** This is made only if there are unknown methods, since a storage in use slows promises. */
  insideKnown: undefined as AsyncLocalStorage<true> | undefined,
}))

/** Runs a method whose effects are known, so that the helpers it calls invalidate nothing more. */
export function asKnownMethod<T>(db: Database, call: () => T): T {
  const { insideKnown } = stateOf(db)
  return insideKnown ? insideKnown.run(true, call) : call()
}

/** Takes each call of a method that the plugin does not know for a write to any collection. */
export function watchUnknownMethods(payload: Payload): void {
  const { db } = payload
  const state = stateOf(db)
  for (const name of unknownMethodsOf(db)) {
    if (state.watched.has(Reflect.get(db, name))) continue
    state.insideKnown ??= new AsyncLocalStorage()
    replaceMethod(db, name, (original) => {
      // A proxy keeps the function's own properties, and a class stays a class.
      const watched = new Proxy<DatabaseMethod>(original, {
        apply(_, self, args) {
          const call = () => Reflect.apply(original, self, args)
          const runtime = runtimeOf(payload)
          if (!runtime || state.insideKnown?.getStore()) return call()
          runtime.checks.fail(ADAPTER_METHODS, `a call of ${name}`)
          return callUnknown(runtime, call)
        },
      })
      state.watched.add(watched)
      return watched
    })
  }
}

/** Invalidates everything after a call, and leaves its result a value, a promise or a builder. */
function callUnknown(runtime: Runtime, call: () => unknown): unknown {
  const markUncacheable = () =>
    runtime.cache.tracker()?.markUncacheable('write', [UNKNOWN_DEPENDENCY])
  const finish = async () => {
    // The method may have read as well, and a page then depends on anything.
    await runtime.aroundRead?.(async () => markUncacheable())
    // It may have been given any open transaction, in any of its arguments.
    for (const session of Object.values(runtime.payload.db.sessions ?? {})) {
      transactionOf(session).writes.push({ effects: allEffects(runtime) })
    }
    await invalidate(runtime, allEffects(runtime))
  }

  markUncacheable()
  let result: unknown
  try {
    result = call()
  } catch (error) {
    void finish()
    throw error
  }
  if (result instanceof Promise) return result.finally(finish)
  // A query builder is sent later. Mongoose's `then` calls `exec`, and so may the app.
  const start = ['exec', 'then'].find((name) => typeof Object(result)[name] === 'function')
  if (start) finishAfter(result as object, start, finish)
  else void finish()
  return result
}

function finishAfter(builder: object, start: string, finish: () => Promise<void>): void {
  const original: (...args: unknown[]) => unknown = Reflect.get(builder, start)
  const send = (run: (resolve: (value: unknown) => void, reject: () => void) => void) =>
    new Promise(run).finally(finish)
  Reflect.set(builder, start, (...args: never[]) =>
    start === 'exec'
      ? send((resolve) => resolve(original.apply(builder, args)))
      : send((resolve, reject) => original.call(builder, resolve, reject)).then(...args),
  )
}
