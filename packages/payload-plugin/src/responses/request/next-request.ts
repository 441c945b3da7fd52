import type { NextStorages } from '@larder/next/runtime'
import { membersOf } from './observe.ts'
import { observeCookies, observeHeaders, observeUse, type Restore } from './observe-headers.ts'
import type { Watch } from './watch.ts'

const OBSERVERS = new Map<PropertyKey, (value: never, watch: Watch) => Restore>([
  ['headers', observeNextHeaders],
  ['cookies', observeCookies],
  ['mutableCookies', observeCookies],
  ['userspaceMutableCookies', observeCookies],
  ['draftMode', observeDraftMode],
])

/** Runs code so that what it reads through `next/headers` reaches the watch. */
export function watchNext<T>(
  next: NextStorages | undefined,
  watch: Watch,
  keep: (restore: Restore) => void,
  run: () => T,
): T {
  const store = next?.requests.getStore()
  if (!next || !store) {
    if ('nextUrl' in watch.req) watch.markUncacheable('cannot watch next/headers')
    return run()
  }

  // Only Next.js holds this view. The app gets the objects in the store, which are made on demand.
  const observed = new Set<unknown>()
  const view = new Proxy(store, {
    get(_, name) {
      const observeValue = OBSERVERS.get(name)
      const value: unknown = watch.paused(Reflect.get, store, name)
      // Next.js hands these out in place of the others when it renders in stages.
      if (value && name === 'asyncApiPromises')
        watch.markUncacheable('read next/headers in a staged render')
      if (value && observeValue && !watch.isPaused && !observed.has(value)) {
        observed.add(value)
        keep(observeValue(value as never, watch))
      }
      return value
    },
    set: (_, name, value) => Reflect.set(store, name, value),
  })
  return next.requests.run(view, run)
}

/** A route may have given Payload a request of its own making, which the key is then made from. */
function observeNextHeaders(headers: Headers, watch: Watch): Restore {
  const textOf = (some: Headers) => JSON.stringify([...some].sort())
  if (watch.paused(() => textOf(headers) !== textOf(watch.req.headers))) {
    watch.markUncacheable('cannot watch next/headers')
  }
  return observeHeaders(headers, watch)
}

function observeDraftMode(draftMode: object, watch: Watch): Restore {
  const names = membersOf(draftMode).filter((name) => !String(name).startsWith('_'))
  return observeUse(draftMode, names, watch, (name) => {
    if (name !== 'isEnabled') return watch.markUncacheable('sets a cookie')
    watch.read('cookie:__prerender_bypass')
    // A cookie that is right for one request is not for a revalidation, nor for another build.
    if (watch.paused(Reflect.get, draftMode, name)) watch.markUncacheable('draft mode')
  })
}
