import { serverlessPlatform } from '@larder/core/adapter'
import type { Runtime } from '../runtime.ts'

const MAX_LENGTH = 300

/** A store that refuses every write would otherwise fill the log. */
const ERROR_INTERVAL_MS = 60_000

/** A failed call of these kinds may be the start of an outage, which is known within this time. */
const STORE_CALLS = new Set(['read', 'claim', 'write', 'lock', 'unlock', 'hold'])
const OUTAGE_KNOWN_MS = 2000

export function warn(runtime: Pick<Runtime, 'payload' | 'settings'>, text: string): void {
  runtime.payload.logger.warn(`[${runtime.settings.label}] ${text}`)
}

/**
 * Shortens text that came from outside, and escapes what could forge a line or steer a terminal.
 */
export function oneLine(text: string): string {
  const short = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text
  return short.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, encodeURIComponent)
}

/** Warns of settings that will not do what their writer expects. */
export function warnOfSettings(runtime: Runtime): void {
  const { listing, settings } = runtime
  const platform = settings.adapter.consistency === 'in-process' && serverlessPlatform()
  if (platform) {
    warn(
      runtime,
      `The memory adapter is running on ${platform}, a serverless platform, where ` +
        'instances cannot invalidate each other and will serve old data until its TTL. ' +
        'Use the Redis, Upstash or KV adapter.',
    )
  }
  if (!listing.cached.size) warn(runtime, 'Nothing is cached. Add collections: true, or list some.')
  for (const { slug } of listing.ignored) {
    warn(runtime, `${slug} is Payload's own and is never cached. Take it off the list.`)
  }
}

/** Logs wrong hits, the start and the end of an outage, and at most one other error a minute. */
export function warnOfTrouble(runtime: Runtime): void {
  const { cache, payload } = runtime
  const { adapter, label } = runtime.settings
  cache.on('verify', ({ key, paths }) => {
    if (paths.length === 0) return
    warn(
      runtime,
      `verify: ${oneLine(key)} differed from the database at ${paths.join(', ')}. ` +
        'The entry is dropped. Look for a write that went around the plugin.',
    )
  })

  let outages = 0
  cache.on('outage', ({ error }) => {
    outages++
    warn(
      runtime,
      `Lost ${adapter.name}; reading from the database. Until it is back, this ` +
        "process's invalidations do not land: if it has written and exits first, purge the cache. " +
        messageOf(error),
    )
  })
  cache.on('recovery', ({ duration }) => {
    const seconds = (duration / 1000).toFixed(1)
    payload.logger.info(`[${label}] ${adapter.name} is back after ${seconds} s; caching resumes.`)
  })

  // Lost invalidations have a limit of their own, so that another error cannot hide one.
  const warnOfLoss = onceAMinute(runtime)
  const warnOfError = onceAMinute(runtime)
  cache.on('error', ({ operation, error }) => {
    if (!cache.stats().healthy) return
    const line = `Error in ${operation}: ${messageOf(error)}`
    if (operation === 'invalidate') return warnOfLoss(line)
    if (!STORE_CALLS.has(operation)) return warnOfError(line)
    const before = outages
    setTimeout(() => outages === before && warnOfError(line), OUTAGE_KNOWN_MS).unref?.()
  })
}

function onceAMinute(runtime: Runtime): (line: string) => void {
  let quietUntil = 0
  return (line) => {
    if (Date.now() < quietUntil) return
    quietUntil = Date.now() + ERROR_INTERVAL_MS
    warn(runtime, line)
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
