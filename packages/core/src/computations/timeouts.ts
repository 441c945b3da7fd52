import { currentContext, type TrackingContext } from '../engine/tracker.ts'

/*
 * Code that races a read against a timer goes on with a fallback, and the read may well end before
 * the computation does. Nothing shows that its result went unused, except that a timer which was set
 * beside the read fired first. Only Node tells of timers, and it is asked only while computations run.
 */

type AsyncHook = Record<'enable' | 'disable', () => unknown>

const contexts = new WeakMap<object, TrackingContext>()
let hook: AsyncHook | undefined
let watchers = 0

/** Gives the function that stops watching. */
export function watchTimeouts(): () => void {
  if (watchers++ === 0) toggle('enable')
  return () => {
    if (--watchers === 0) toggle('disable')
  }
}

function toggle(action: 'enable' | 'disable'): void {
  try {
    hook ??= createHook()
    hook?.[action]()
  } catch {
    // Workers have the module, and throw from this part of it.
  }
}

function createHook(): AsyncHook | undefined {
  // Bun would only print that it has no hooks.
  const hooks = globalThis.process?.versions?.bun
    ? undefined
    : globalThis.process?.getBuiltinModule?.('node:async_hooks')
  return hooks?.createHook({
    init(_id, type, _trigger, resource) {
      // A timer with no delay only yields to the event loop.
      if (type !== 'Timeout' || Reflect.get(resource, '_idleTimeout') <= 1) return
      const context = currentContext()
      if (context && !context.isQuery) contexts.set(resource, context)
    },
    before() {
      const context = contexts.get(hooks.executionAsyncResource())
      if (context?.unfinishedReads)
        context.listening?.markUncacheable('a timer fired during a read')
    },
  })
}
