import { BULK_READS, SINGLE_READS } from './headers-class.ts'
import { membersOf, observe } from './observe.ts'
import type { Watch } from './watch.ts'

export type Restore = () => void

type Method = (...args: unknown[]) => unknown

/** These take the name of one header. After a change, its first value could no longer be read. */
const BY_NAME: readonly PropertyKey[] = [...SINGLE_READS, 'append', 'delete', 'set']

const COOKIE_WRITES: readonly PropertyKey[] = ['clear', 'delete', 'set']

export function observeHeaders(headers: Headers, watch: Watch): Restore {
  return observeUse(headers, [...BY_NAME, ...BULK_READS], watch, (method, [name]) => {
    if (!BY_NAME.includes(method)) return watch.markUncacheable('read every header')
    // This throws for a bad name, as the call itself would.
    watch.paused(() => headers.has(name as string))
    watch.read(`header:${String(name).toLowerCase()}`)
  })
}

/** For the cookies of Next.js: `req.cookies` and `cookies()`. */
export function observeCookies(cookies: object, watch: Watch): Restore {
  return observeUse(cookies, membersOf(cookies), watch, (method, [name]) => {
    if (COOKIE_WRITES.includes(method)) watch.markUncacheable('sets a cookie')
    else if (typeof name === 'string') watch.read(`cookie:${name}`)
    else {
      watch.read('header:cookie')
      watch.read('header:x-middleware-set-cookie')
    }
  })
}

/** Reports each call of a method. Reading any other property counts as a call with no arguments. */
export function observeUse(
  target: object,
  names: readonly PropertyKey[],
  watch: Watch,
  onUse: (name: PropertyKey, args: unknown[]) => void,
): Restore {
  return observe(target, names, {
    get(name, value) {
      if (watch.isPaused) return value
      if (typeof value !== 'function') {
        onUse(name, [])
        return value
      }
      return function (this: unknown, ...args: unknown[]) {
        if (!watch.isPaused) onUse(name, args)
        const call = () => (value as Method).apply(this, args)
        // What a method reads of its own object says nothing more. A callback is the app's code.
        return args.some((arg) => typeof arg === 'function') ? call() : watch.paused(call)
      }
    },
    unobservable: () => watch.markUncacheable('cannot watch the request'),
  })
}
