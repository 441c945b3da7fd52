import { purgeAgain } from '@larder/next/runtime'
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

  runtime.changeListeners.push(({ changes, tags }) => {
    const again = purgeAgain(purge, tags, {
      afterMs: cdn.repeatAfterMs,
      // A script that runs elsewhere may purge Netlify's CDN, so the header counts before the host.
      isNetlify: /^netlify-/i.test(cdn.tagHeader),
      onError: (err) => payload.logger.error({ err, msg: `[${label}] The second purge failed.` }),
    })
    if (again) cache.keepAlive(again)
    return changes.length === 0 ? purge(tags) : undefined
  })
}
