import { after } from 'next/server.js'
import type { Runtime } from '../runtime/runtime.ts'
import type { IncrementalCache } from '../upstream/next.ts'
import { noteRevalidation } from './file-cache.ts'
import { currentScope, expireTags } from './next-internals.ts'
import type { PageSettings } from './options.ts'

/** Tells a cache that cannot check stamps which tags a write has changed. */
export class Revalidation {
  readonly #runtime: Runtime
  readonly #settings: PageSettings

  constructor(runtime: Runtime, settings: PageSettings) {
    this.#runtime = runtime
    this.#settings = settings
  }

  /** Says whether the cache took the tags. */
  async expire(cache: IncrementalCache, tags: string[]): Promise<boolean> {
    const { payload, settings } = this.#runtime
    noteRevalidation(tags)
    try {
      await expireTags(cache, tags)
      return true
    } catch (err) {
      payload.logger.error({ err, msg: `[${settings.label}] Next.js failed to revalidate pages.` })
      return false
    }
  }

  /** In a host's cache, a page that was being rendered from the old data is stored after the first. */
  repeat(cache: IncrementalCache, tags: string[]): void {
    const { repeatAfterMs } = this.#settings
    if (!repeatAfterMs) return
    const delay = new Promise((resolve) => setTimeout(resolve, repeatAfterMs))
    const repeated = delay.then(() => this.expire(cache, tags))
    try {
      if (currentScope()?.type === 'request') after(repeated)
    } catch {
      // The request is over, and the process has outlived it without being asked to.
    }
  }
}
