import type { Runtime } from '../runtime.ts'

/** A store that refuses every write would otherwise fill the log. */
const ERROR_INTERVAL_MS = 60_000

/** A failed call of these kinds may be the start of an outage, which is known within this time. */
const STORE_CALLS = new Set(['read', 'claim', 'write', 'lock', 'unlock', 'hold'])
const OUTAGE_KNOWN_MS = 2000

/** One line each way for an outage, and few for other errors. */
export function logTrouble({ cache, payload, settings: { adapter, label } }: Runtime): void {
  let outages = 0
  cache.on('outage', ({ error }) => {
    outages++
    payload.logger.warn(
      `[${label}] Lost ${adapter.name}; reading from the database. Until it is back, this ` +
        "process's invalidations do not land: if it has written and exits first, purge the cache. " +
        messageOf(error),
    )
  })
  cache.on('recovery', ({ duration }) => {
    const seconds = (duration / 1000).toFixed(1)
    payload.logger.info(`[${label}] ${adapter.name} is back after ${seconds} s; caching resumes.`)
  })

  // A lost invalidation is never hidden by another error's quiet minute.
  const warnOfLoss = sparingly((line) => payload.logger.warn(line))
  const warn = sparingly((line) => payload.logger.warn(line))
  cache.on('error', ({ operation, error }) => {
    if (!cache.stats().healthy) return
    const line = `[${label}] Error in ${operation}: ${messageOf(error)}`
    if (operation === 'invalidate') return warnOfLoss(line)
    if (!STORE_CALLS.has(operation)) return warn(line)
    const before = outages
    setTimeout(() => outages === before && warn(line), OUTAGE_KNOWN_MS).unref?.()
  })
}

function sparingly(log: (line: string) => void): (line: string) => void {
  let quietUntil = 0
  return (line) => {
    if (Date.now() < quietUntil) return
    quietUntil = Date.now() + ERROR_INTERVAL_MS
    log(line)
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
