import {
  currentHost,
  isOverPurgeLimit,
  keepRunning,
  NETLIFY,
  purgeAfterRefusal,
} from '@larder/next/runtime'
import type { ParsedCdnOptions } from '../response-options.ts'
import type { Runtime } from '../runtime/runtime.ts'

/** Calls `onInvalidate`, with no `changes`, for a purge by hand and for the repeat of each purge. */
export function relayPurges(runtime: Runtime, cdn: ParsedCdnOptions): void {
  const { cache, payload, settings } = runtime
  const { label, onInvalidate } = settings
  if (!onInvalidate) {
    payload.logger.warn(`[${label}] responses.cdn is set, but no onInvalidate purges the CDN.`)
    return
  }
  const purge = async (tags: string[]) => onInvalidate({ changes: [], payload, tags })

  async function purgeAgain(tags: string[], afterMs: number, isNetlify: boolean): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, afterMs))
    try {
      await purge(tags)
    } catch (error) {
      if (!isNetlify || !isOverPurgeLimit(error)) throw error
      await purgeAfterRefusal(purge, tags)
    }
  }

  runtime.changeListeners.push(({ changes, tags }) => {
    // A script that runs elsewhere may purge Netlify's CDN, so the header counts before the host.
    const host = /^netlify-/i.test(cdn.tagHeader) ? NETLIFY : currentHost()
    const repeatAfterMs = cdn.repeatAfterMs ?? host.repeatAfterMs
    // A response that had left before the write can reach the CDN after the first purge.
    if (repeatAfterMs) {
      const again = purgeAgain(tags, repeatAfterMs, host === NETLIFY).catch((err) =>
        payload.logger.error({ err, msg: `[${label}] The second purge failed.` }),
      )
      cache.keepAlive(again)
      keepRunning(again)
    }
    return changes.length === 0 ? purge(tags) : undefined
  })
}
