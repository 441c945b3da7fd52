import { findNextStorages } from '@larder/next/runtime'
import type { PayloadRequest } from 'payload'
import { additionsOf, isFixed, nativeMembers, textOfName } from './additions.ts'
import { watchCopies } from './headers-class.ts'
import { watchNext } from './next-request.ts'
import { observe } from './observe.ts'
import { observeCookies, observeHeaders, type Restore } from './observe-headers.ts'
import type { Watch } from './watch.ts'

type Translate = (...args: unknown[]) => string

/** Payload shares one `i18n` among all requests in a language. These belong to one request each. */
const ownTranslators = new WeakSet<object>()

/** Runs code on the request as it is, and tells the watch what the code reads of it. */
export async function runWatched<T>(watch: Watch, run: () => T | Promise<T>): Promise<T> {
  const next = await findNextStorages()
  const { req } = watch
  const restorers: Restore[] = []
  const keep = (restore: Restore) => void restorers.unshift(restore)
  keep(observeHeaders(req.headers, watch))
  if (req.i18n) {
    const isNext = 'nextUrl' in req
    if (isNext) keep(observeCookies(Reflect.get(req, 'cookies'), watch))
    const additions = additionsOf(req).filter(
      (name) => !isFixed(req, name) && !(isNext && name === 'cookies'),
    )
    keep(observeProperties([...nativeMembers(), ...additions], watch))
    observeLanguage(watch, keep)
  }
  try {
    return await watchCopies(watch, () => watchNext(next, watch, keep, run))
  } finally {
    watch.isPaused = true
    for (const restore of restorers) restore()
  }
}

function observeProperties(names: readonly PropertyKey[], watch: Watch): Restore {
  const assigned = new Set<PropertyKey>()
  function read(name: PropertyKey): void {
    if (assigned.has(name) || watch.read(`property:${textOfName(name)}`)) return
    watch.markUncacheable(`read req.${typeof name === 'symbol' ? `[${name.description}]` : name}`)
  }
  return observe(watch.req, names, {
    get(name, value) {
      if (name === 'clone') watch.onClone?.()
      read(name)
      return value
    },
    set(name, value) {
      if (!watch.isPaused) assigned.add(name)
      return value
    },
    unobservable: read,
  })
}

/** Payload passes `i18n` and `t` around for every read, so only their use counts. */
function observeLanguage(watch: Watch, keep: (restore: Restore) => void): void {
  const req = watch.req as PayloadRequest
  const read = () => void watch.read('language')
  const reporting = new Map<unknown, Translate>()

  function translator(translate: unknown): Translate {
    const known = reporting.get(translate)
    if (known) return known
    const created: Translate = (...args) => {
      read()
      return (translate as Translate)(...args)
    }
    reporting.set(translate, created).set(created, created)
    return created
  }

  function observeI18n(given: object): object {
    const i18n = ownTranslators.has(given) ? given : { ...given }
    ownTranslators.add(i18n)
    const get = (name: PropertyKey, value: unknown) =>
      name === 't' ? translator(value) : (read() ?? value)
    keep(observe(i18n, Object.keys(i18n), { get, unobservable: read }))
    return i18n
  }

  req.i18n = observeI18n(req.i18n) as PayloadRequest['i18n']
  keep(
    observe(req, ['i18n', 't'], {
      get: (name, value) => (name === 't' ? translator(value) : value),
      set(name, value) {
        if (name === 't' || value === req.i18n) return value
        // Payload's GraphQL handler sets the request up a second time.
        if (watch.isPaused) return observeI18n(value as object)
        // The request's own language could not be read after this.
        read()
        return value
      },
      unobservable: read,
    }),
  )
}
