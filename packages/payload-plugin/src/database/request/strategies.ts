import { AsyncLocalStorage } from 'node:async_hooks'
import { attached } from '@larder/core/integration'
import type { AuthStrategy, AuthStrategyFunctionArgs, AuthStrategyResult, Payload } from 'payload'
import { type Runtime, runtimeOf } from '../../runtime/runtime.ts'

export type Authenticate = () => Promise<AuthStrategyResult>

/** Runs around each call of an auth strategy. */
export interface StrategyObserver {
  around(
    strategy: AuthStrategy,
    args: AuthStrategyFunctionArgs,
    run: Authenticate,
  ): ReturnType<Authenticate>
}

const stateOf = attached<{ observer?: StrategyObserver }>('strategies', () => ({}))

const authenticating = new AsyncLocalStorage<true>()
const marked = new WeakSet<AuthStrategy>()

/** Whether the present call comes from an auth strategy, Payload's or the app's. */
export function isAuthenticating(): boolean {
  return authenticating.getStore() ?? false
}

export function observeStrategies(runtime: Runtime, observer: StrategyObserver): void {
  stateOf(runtime).observer = observer
}

/** Payload fills its list of strategies after the database is up, with no hook in between. */
export function watchStrategies(payload: Payload): void {
  let strategies = payload.authStrategies
  Object.defineProperty(payload, 'authStrategies', {
    configurable: true,
    enumerable: true,
    get() {
      strategies?.forEach((strategy, i) => {
        if (!marked.has(strategy)) strategies[i] = mark(strategy, payload)
      })
      return strategies
    },
    set(value) {
      strategies = value
    },
  })
}

function mark(strategy: AuthStrategy, payload: Payload): AuthStrategy {
  const copy: AuthStrategy = {
    ...strategy,
    async authenticate(args) {
      const runtime = runtimeOf(payload)
      const observer = runtime && stateOf(runtime).observer
      const run = async () => authenticating.run(true, () => strategy.authenticate(args))
      return observer ? observer.around(strategy, args, run) : run()
    },
  }
  marked.add(copy)
  return copy
}
