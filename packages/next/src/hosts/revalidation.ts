import { after } from 'next/server.js'
import { noteRevalidation } from '../file-cache/file-cache.ts'
import type { PageSource } from '../page-source.ts'
import type { IncrementalCache } from '../upstream/next.ts'
import { currentScope, expireTags } from '../upstream/render-state.ts'
import { currentHost, keepRunning, NETLIFY } from './hosts.ts'
import { isOverPurgeLimit, purgeAfterRefusal, throwLoggedFailure } from './netlify.ts'
import { asFirstRevalidation, batchTagQueries } from './open-next.ts'

// OpenNext checks a page's tags once it has loaded the app, which is before any source starts.
batchTagQueries()

/** Tells a cache that cannot check stamps which tags a write has changed. */
export class Revalidation {
  readonly #source: PageSource
  readonly #repeatAfterMs: number | false | undefined

  constructor(source: PageSource, repeatAfterMs: number | false | undefined) {
    this.#source = source
    this.#repeatAfterMs = repeatAfterMs
    // The app may have been loaded before OpenNext was.
    batchTagQueries()
  }

  /** Says whether the cache took the tags. The write does not wait for a purge that is put off. */
  expire(cache: IncrementalCache, tags: string[]): Promise<boolean> {
    return this.#expire(cache, tags, outliveRequest)
  }

  /** A host may store a page of the old data after the first revalidation, so a second one follows. */
  repeat(cache: IncrementalCache, tags: string[]): void {
    const repeatAfterMs = this.#repeatAfterMs ?? currentHost().repeatAfterMs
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

  #logFailure(error: unknown): void {
    this.#source.log('Next.js failed to revalidate pages.', error)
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
