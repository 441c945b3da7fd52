/*
 * What Larder relies on in OpenNext, which is the same on Cloudflare and on AWS.
 * https://github.com/opennextjs/opennextjs-aws/blob/main/packages/open-next/src/utils/cache.ts
 */
import type { AsyncLocalStorage } from 'node:async_hooks'

/** D1 and Durable Objects bind 100 values, and DynamoDB gets 100 keys at once. */
export const MAX_TAGS_IN_QUERY = 100

const REQUESTS = '__openNextAls'

const BATCHED = Symbol.for('larder.batchedTagCache')

interface RequestState {
  readonly writtenTags?: Set<string>
  readonly requestCache?: object
}

type Query<T> = (tags: string[], lastModified?: number) => Promise<T>

interface TagCache {
  readonly mode?: string
  hasBeenRevalidated?: Query<boolean>
  isStale?: Query<boolean>
  getLastRevalidated?: Query<number>
}

/** OpenNext gives `next build` both variables. Netlify and Vercel each give it one. */
export function isOnOpenNext(): boolean {
  const env = globalThis.process?.env
  const isInBuild = env?.NEXT_PRIVATE_STANDALONE && env.NEXT_PRIVATE_OUTPUT_TRACE_ROOT
  return REQUESTS in globalThis || !!isInBuild
}

/**
 * OpenNext writes a tag once in a request, and remembers for as long which pages have it. So each
 * revalidation is given the state of a request that has made none.
 */
export function asFirstRevalidation(revalidate: () => Promise<void>): Promise<void> {
  const requests: AsyncLocalStorage<RequestState> | undefined = Reflect.get(globalThis, REQUESTS)
  if (!requests) return revalidate()
  const state = requests.getStore()
  if (!state) {
    throw new Error(
      'OpenNext drops tags that are revalidated outside a request. Set serverURL or ' +
        'nextPages({ url }), so that they are sent to the site.',
    )
  }
  const requestCache = state.requestCache && Reflect.construct(state.requestCache.constructor, [])
  return requests.run({ ...state, writtenTags: new Set(), requestCache }, revalidate)
}

/**
 * OpenNext asks for all of a page's tags in one query, and takes its failure for "not revalidated".
 * `maxTags` alone cannot prevent that, since Next.js adds up the tags of each `'use cache'` in a page.
 */
export function batchTagQueries(): void {
  if (!(REQUESTS in globalThis)) return
  let current = inBatches(Reflect.get(globalThis, 'tagCache'))
  // OpenNext's middleware sets a tag cache of its own, with each request.
  Reflect.defineProperty(globalThis, 'tagCache', {
    configurable: true,
    get: () => current,
    set(cache: TagCache | undefined) {
      current = inBatches(cache)
    },
  })
}

function inBatches(cache: TagCache | undefined): TagCache | undefined {
  // The other mode looks a page up by its path.
  if (cache?.mode !== 'nextMode' || BATCHED in cache) return cache
  const batch = <T>(name: keyof TagCache, query: Query<T> | undefined, join: (all: T[]) => T) => {
    if (!query) return
    const batched: Query<T> = async (tags, lastModified) => {
      const answers: Promise<T>[] = []
      for (let at = 0; at === 0 || at < tags.length; at += MAX_TAGS_IN_QUERY) {
        answers.push(query.call(cache, tags.slice(at, at + MAX_TAGS_IN_QUERY), lastModified))
      }
      return join(await Promise.all(answers))
    }
    Reflect.set(cache, name, batched)
  }
  batch('hasBeenRevalidated', cache.hasBeenRevalidated, (all) => all.includes(true))
  batch('isStale', cache.isStale, (all) => all.includes(true))
  batch('getLastRevalidated', cache.getLastRevalidated, (all) => Math.max(...all))
  Reflect.set(cache, BATCHED, true)
  return cache
}
