import { membersOf } from '@larder/http'
import type { NextStorages } from '@larder/next/runtime'
import type { PayloadReads } from './framework.ts'

const COOKIES: readonly PropertyKey[] = ['cookies', 'mutableCookies', 'userspaceMutableCookies']

/** Runs code so that what it reads through `next/headers` is recorded. */
export function observeNext<T>(
  next: NextStorages | undefined,
  reads: PayloadReads,
  run: () => T,
): T {
  const store = next?.requests.getStore()
  if (!next || !store) {
    if ('nextUrl' in reads.request) reads.markUncacheable('cannot watch next/headers')
    return run()
  }

  // Only Next.js holds this view. The app gets the objects in the store, which are made on demand.
  const observed = new Set<unknown>()
  const view = new Proxy(store, {
    get(_, name) {
      const value: unknown = reads.paused(Reflect.get, store, name)
      // Next.js hands these out in place of the others when it renders in stages.
      if (value && name === 'asyncApiPromises') {
        reads.markUncacheable('read next/headers in a staged render')
      }
      const isOfRequest = name === 'headers' || name === 'draftMode' || COOKIES.includes(name)
      if (value && isOfRequest && !reads.isPaused && !observed.has(value)) {
        observed.add(value)
        if (name === 'headers') observeNextHeaders(value as Headers, reads)
        else if (name === 'draftMode') observeDraftMode(value, reads)
        else reads.observeCookies(value)
      }
      return value
    },
    set: (_, name, value) => Reflect.set(store, name, value),
  })
  return next.requests.run(view, run)
}

/** A route may have given Payload a request of its own making, which the key is then made from. */
function observeNextHeaders(headers: Headers, reads: PayloadReads): void {
  const textOf = (some: Headers) => JSON.stringify([...some].sort())
  if (reads.paused(() => textOf(headers) !== textOf(reads.request.headers))) {
    reads.markUncacheable('cannot watch next/headers')
  }
  reads.observeHeaders(headers)
}

function observeDraftMode(draftMode: object, reads: PayloadReads): void {
  const names = membersOf(draftMode).filter((name) => !String(name).startsWith('_'))
  const onCall = (name: PropertyKey) => {
    if (name !== 'isEnabled') return reads.markUncacheable('sets a cookie')
    reads.read('cookie:__prerender_bypass')
    // The same cookie leaves draft mode off in a revalidation or another build, so no key is enough.
    if (reads.paused(Reflect.get, draftMode, name)) reads.markUncacheable('draft mode')
  }
  reads.observeCalls(draftMode, onCall, names)
}
