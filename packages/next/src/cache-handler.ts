import { AsyncLocalStorage } from 'node:async_hooks'
import type { Adapter } from '@larder/core/adapter'
import { Checks } from '@larder/core/integration'
import { option, parseOptions } from '@larder/core/options'
import * as z from 'zod/mini'
import { PAGE_STORE, type PageStoreLink } from './handler/link.ts'
import { PageStore } from './handler/page-store.ts'
import {
  type CacheHandler,
  type HandlerContext,
  RequestHandler,
} from './handler/request-handler.ts'
import { checkUseCache } from './render/check-use-cache.ts'
import { warn } from './warn.ts'

export interface CacheHandlerOptions {
  /** An adapter for the same store as that of the app's cache, such as `payloadCache`. */
  adapter: Adapter
  /** The app's prefix, which is `defaultCacheOptions.keyPrefix` in Payload. Default `larder`. */
  keyPrefix?: string | undefined
  /** The most seconds that a page or a fetched response is kept. Default 86400, a day. */
  ttl?: number | string | undefined
  /** The longest wait for a silent store. The adapter sets the default. */
  deadlineMs?: number | string | undefined
  /** The most heap for pages in L1, for which a hit fetches only stamps. Default 64 MiB. */
  maxKeptBytes?: number | string | undefined
}

const schema = option.object({
  adapter: option
    .adapter()
    .check(
      z.refine(
        ({ consistency }) => consistency !== 'in-process' && consistency !== 'eventual',
        'expected a store that shows every process a write at once, such as redisAdapter(). ' +
          'With any other, use nextPages() without a cache handler',
      ),
    ),
  keyPrefix: z._default(option.prefix(), 'larder'),
  ttl: z._default(option.seconds(), 86_400),
  deadlineMs: z.optional(option.milliseconds()),
  maxKeptBytes: z._default(option.bytes(), 64 * 1024 * 1024),
})

/**
 * Makes a `cacheHandler` for Next.js that keeps pages in the store, under the stamps of their reads.
 *
 * @example
 * // In the file that `cacheHandler` names in next.config.js:
 * export default createCacheHandler({ adapter: redisAdapter({ url: process.env.REDIS_URL }) })
 */
export function createCacheHandler(
  options: CacheHandlerOptions,
): new (
  context: HandlerContext,
) => CacheHandler {
  const { keyPrefix: prefix, ...settings } = parseOptions('createCacheHandler', schema, options)
  const store = new PageStore({ ...settings, prefix })
  // Inside a render, Next.js would take the store's clock and its `fetch` for the page's own.
  const outside = AsyncLocalStorage.snapshot()
  const link: PageStoreLink = {
    prefix,
    stampOfAnyWrite: () => outside(() => store.stampOfAnyWrite()),
  }
  const checks = new Checks(warn)
  const checkResults = checkUseCache(checks, (stamps) => store.areCurrent(stamps), outside)

  return class LarderCacheHandler implements CacheHandler {
    readonly [PAGE_STORE] = link
    readonly #request: RequestHandler

    constructor(context: HandlerContext) {
      this.#request = new RequestHandler(store, context, checks)
      checkResults()
    }

    get(...args: Parameters<CacheHandler['get']>) {
      return outside(() => this.#request.get(...args))
    }

    set(...args: Parameters<CacheHandler['set']>) {
      return outside(() => this.#request.set(...args))
    }

    revalidateTag(tags: string | readonly string[]) {
      return outside(() => store.revalidate([tags].flat()))
    }

    resetRequestCache() {}
  }
}
