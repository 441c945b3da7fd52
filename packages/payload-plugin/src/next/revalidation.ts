import type { IncrementalCache } from '@larder/next/runtime'
import {
  asFirstRevalidation,
  batchTagQueries,
  currentHost,
  isOverPurgeLimit,
  keepRunning,
  NETLIFY,
  purgeAfterRefusal,
  throwLoggedFailure,
} from '@larder/next/runtime'
import { after } from 'next/server.js'
import type { Runtime } from '../runtime/runtime.ts'
import { noteRevalidation } from './file-cache.ts'
import { currentScope, expireTags } from './next-internals.ts'
import type { PageSettings } from './options.ts'

// OpenNext checks a page's tags once it has loaded the app, which is before Payload starts.
batchTagQueries()

/** Tells a cache that cannot check stamps which tags a write has changed. */
export class Revalidation {
  readonly #runtime: Runtime
  readonly #settings: PageSettings

  constructor(runtime: Runtime, settings: PageSettings) {
    this.#runtime = runtime
    this.#settings = settings
    // The app may have been loaded before OpenNext was.
    batchTagQueries()
  }

  /** Says whether the cache took the tags. The write does not wait for a purge that is put off. */
  expire(cache: IncrementalCache, tags: string[]): Promise<boolean> {
    return this.#expire(cache, tags, outliveRequest)
  }

  /** In a host's cache, a page that was being rendered from the old data is stored after the first. */
  repeat(cache: IncrementalCache, tags: string[]): void {
    const { repeatAfterMs } = this.#settings
    if (!repeatAfterMs) return
    const delay = new Promise((resolve) => setTimeout(resolve, repeatAfterMs))
    outliveRequest(delay.then(() => this.#expire(cache, tags, (later) => later)))
  }

  async #expire(
    cache: IncrementalCache,
    tags: string[],
    putOff: (later: Promise<void>) => unknown,
  ): Promise<boolean> {
    try {
      await send(cache, tags)
    } catch (error) {
      if (currentHost() !== NETLIFY || !isOverPurgeLimit(error)) {
        this.#logFailure(error)
        return false
      }
      const later = purgeAfterRefusal((some) => send(cache, some), tags)
      await putOff(later.catch((failure) => this.#logFailure(failure)))
    }
    return true
  }

  #logFailure(err: unknown): void {
    const { payload, settings } = this.#runtime
    payload.logger.error({ err, msg: `[${settings.label}] Next.js failed to revalidate pages.` })
  }
}

async function send(cache: IncrementalCache, tags: string[]): Promise<void> {
  noteRevalidation(tags)
  const { maxTagsInPurge } = currentHost()
  for (let at = 0; at < tags.length; at += maxTagsInPurge) {
    const some = tags.slice(at, at + maxTagsInPurge)
    await throwLoggedFailure(() => asFirstRevalidation(() => expireTags(cache, some)))
  }
}

function outliveRequest(work: Promise<unknown>): void {
  // Unlike `after`, this also works in a render and outside Next's state.
  keepRunning(work)
  try {
    if (currentScope()?.type === 'request') after(work)
  } catch {
    // The request is over, and the process has outlived it without being asked to.
  }
}
