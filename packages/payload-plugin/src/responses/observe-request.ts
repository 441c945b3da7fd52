import { findNextStorages } from '@larder/next/runtime'
import type { PayloadRequest } from 'payload'
import type { PayloadReads } from './framework.ts'
import { observeNext } from './next-headers.ts'

type Translate = (...args: unknown[]) => string

/** Payload shares one `i18n` among all requests in a language. These belong to one request each. */
const ownTranslators = new WeakSet<object>()

/** Runs code and records what it reads, also of what Payload and Next.js add to a request. */
export async function runObserved<T>(reads: PayloadReads, run: () => T | Promise<T>): Promise<T> {
  const next = await findNextStorages()
  const req = reads.request as PayloadRequest
  // Without `i18n`, this is only the headers that an early release gives to an auth strategy.
  const isWhole = Boolean(req.i18n)
  const isNext = isWhole && 'nextUrl' in req
  if (isNext) reads.observeCookies(Reflect.get(req, 'cookies'))
  if (isWhole) observeLanguage(req, reads)
  return reads.record(
    () => observeNext(next, reads, run),
    (name) => isWhole && !(isNext && name === 'cookies'),
  )
}

/** Payload passes `i18n` and `t` around for every read, so only their use counts. */
function observeLanguage(req: PayloadRequest, reads: PayloadReads): void {
  const read = () => void reads.read('language')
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
    reads.observe(i18n, Object.keys(i18n), { get, unobservable: read })
    return i18n
  }

  req.i18n = observeI18n(req.i18n) as PayloadRequest['i18n']
  reads.observe(req, ['i18n', 't'], {
    get: (name, value) => (name === 't' ? translator(value) : value),
    set(name, value) {
      if (name === 't' || value === req.i18n) return value
      // Payload's GraphQL handler sets the request up a second time.
      if (reads.isPaused) return observeI18n(value as object)
      // The request's own language could not be read after this.
      read()
      return value
    },
    unobservable: read,
  })
}
