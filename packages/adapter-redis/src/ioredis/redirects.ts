import { type Awaitable, isPromise, type Store } from '@larder/core/adapter'
import type { Sharding } from './sharding.ts'

type Methods = Record<string, (...args: unknown[]) => Awaitable<unknown>>

/**
 * A URL may lead to one node of a Cluster. Once that shows, `first` gives way to a store on the
 * whole Cluster, and the calls that it failed are made again there.
 */
export function followRedirects(first: Store, sharding: Sharding, openCluster: () => Store): Store {
  let store = first
  let closed = false

  function call(method: string, args: unknown[]): Awaitable<unknown> {
    if (store === first && sharding.redirects && !closed) {
      store = openCluster()
      void first.close?.()
    }
    const answer = (store as unknown as Methods)[method]?.(...args)
    if (store !== first || !isPromise(answer)) return answer
    return answer.catch((error) => {
      if (!sharding.redirects || closed) throw error
      return call(method, args)
    })
  }

  const methods = Object.entries(first)
    .filter(([, method]) => method)
    .map(([name]) => [name, (...args: unknown[]) => call(name, args)])
  return {
    ...Object.fromEntries(methods),
    close() {
      closed = true
      return store.close?.()
    },
  }
}
