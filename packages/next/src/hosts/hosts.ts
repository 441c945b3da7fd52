/*
 * The hosts that keep a site's pages, and their limits. docs/guides/hosts.md explains them.
 */

import { isOnNetlify, PURGE_WINDOW_MS } from './netlify.ts'
import { isOnOpenNext, MAX_TAGS_IN_QUERY } from './open-next.ts'

interface HostLimits {
  readonly name: 'Netlify' | 'OpenNext' | 'Vercel' | 'other'
  /** The most tags on a page. */
  readonly maxTags: number
  readonly maxTagsInPurge: number
  /** When a write's tags are purged a second time. */
  readonly repeatAfterMs: number
}

const OTHER: HostLimits = {
  name: 'other',
  maxTags: 128,
  maxTagsInPurge: Infinity,
  repeatAfterMs: 2000,
}

const OPEN_NEXT: HostLimits = { ...OTHER, name: 'OpenNext', maxTags: MAX_TAGS_IN_QUERY }

const VERCEL: HostLimits = { ...OTHER, name: 'Vercel', maxTagsInPurge: 16 }

/**
 * Netlify takes 500 tags, but its runtime fetches a blob for each one to check a page. The repeat
 * waits until the first purge no longer counts, so that it does not take the place of a second save.
 */
export const NETLIFY: HostLimits = { ...OTHER, name: 'Netlify', repeatAfterMs: PURGE_WINDOW_MS }

/** Ask at each use, since the app's config may be loaded before the host's runtime is. */
export function currentHost(): HostLimits {
  // `vercel env pull` leaves its variable in projects that are deployed elsewhere, so it comes last.
  if (isOnOpenNext()) return OPEN_NEXT
  if (isOnNetlify()) return NETLIFY
  return globalThis.process?.env.VERCEL ? VERCEL : OTHER
}

/** Where hosts offer `waitUntil` to Next.js, for its `after`. */
const REQUEST_CONTEXT = Symbol.for('@next/request-context')

/** Asks a serverless host not to stop the process before some work is done. */
export function keepRunning(work: Promise<unknown>): void {
  try {
    Reflect.get(globalThis, REQUEST_CONTEXT)?.get()?.waitUntil?.(work)
  } catch {
    // The request is over, and the process has outlived it without being asked to.
  }
}
