/*
 * What Larder relies on in Netlify's runtime for Next.js, and in its limit on purges.
 * https://github.com/opennextjs/opennextjs-netlify/blob/main/src/run/handlers/tags-handler.cts
 * https://docs.netlify.com/build/caching/caching-overview/
 */
import type { AsyncLocalStorage } from 'node:async_hooks'

/** A tag can be purged twice in five seconds. The rest allows for the time that a call takes. */
export const PURGE_WINDOW_MS = 5500

/** A call that is refused is split into at most this many. */
const PARTS = 16

const REQUESTS = Symbol.for('nf-request-context-async-local-storage')

interface RequestContext {
  readonly logger?: { withError(error: unknown): unknown }
}

/** The variable is set only in a build. */
export function isOnNetlify(): boolean {
  return REQUESTS in globalThis || !!globalThis.process?.env.NETLIFY
}

/** Netlify's runtime only logs a revalidation that failed. This throws what it logged. */
export async function throwLoggedFailure(revalidate: () => Promise<void>): Promise<void> {
  const requests: AsyncLocalStorage<RequestContext> | undefined = Reflect.get(globalThis, REQUESTS)
  const context = requests?.getStore()
  const logger = context?.logger
  if (!requests || !logger) return revalidate()

  const failures: unknown[] = []
  const listener = Object.create(logger)
  listener.withError = (error: unknown) => {
    failures.push(error)
    return logger.withError(error)
  }
  await requests.run({ ...context, logger: listener }, revalidate)
  if (failures.length > 0) throw failures.find((error) => !isOverPurgeLimit(error)) ?? failures[0]
}

/** `purgeCache` gives the status only in its message. */
export function isOverPurgeLimit(error: unknown): boolean {
  return error instanceof Error && /\b429\b/.test(error.message)
}

type Purge = (tags: string[]) => Promise<unknown>

/**
 * Makes up for a purge that Netlify refused. Trying until it is accepted could take for ever, since
 * all writes share a tag and each runs in a process of its own. But once the window has passed, a
 * tag that is still refused by itself has been purged by another process since, which is as good.
 */
export async function purgeAfterRefusal(purge: Purge, tags: string[]): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, PURGE_WINDOW_MS))
  await purgeInParts(purge, tags)
}

async function purgeInParts(purge: Purge, tags: string[]): Promise<void> {
  try {
    await purge(tags)
  } catch (error) {
    if (!isOverPurgeLimit(error)) throw error
    if (tags.length === 1) return
    const size = Math.ceil(tags.length / PARTS)
    const parts: Promise<void>[] = []
    for (let at = 0; at < tags.length; at += size) {
      parts.push(purgeInParts(purge, tags.slice(at, at + size)))
    }
    // One part that fails must not let the process stop before the others are sent.
    await Promise.allSettled(parts)
    await Promise.all(parts)
  }
}
