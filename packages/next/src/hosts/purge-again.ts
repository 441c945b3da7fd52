import { currentHost, keepRunning, NETLIFY } from './hosts.ts'
import { isOverPurgeLimit, purgeAfterRefusal } from './netlify.ts'

/**
 * Repeats a purge of a CDN, which may store a response that had left before the write. It keeps to
 * the host's limits and keeps the process running. Gives `undefined` if `afterMs` is `false`.
 *
 * @example purgeAgain(purgeCdn, tags, { onError: console.error })
 */
export function purgeAgain(
  purge: (tags: string[]) => Promise<unknown>,
  tags: string[],
  options: {
    afterMs?: number | false | undefined
    isNetlify?: boolean
    onError(error: unknown): void
  },
): Promise<unknown> | undefined {
  const host = options.isNetlify ? NETLIFY : currentHost()
  const afterMs = options.afterMs ?? host.repeatAfterMs
  if (!afterMs) return undefined
  const again = new Promise((resolve) => setTimeout(resolve, afterMs))
    .then(() => purge(tags))
    .catch((error) => {
      if (host !== NETLIFY || !isOverPurgeLimit(error)) throw error
      return purgeAfterRefusal(purge, tags)
    })
    .catch(options.onError)
  keepRunning(again)
  return again
}
