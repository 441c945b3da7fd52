import { tablePattern } from '../../model/keys/data-keys.ts'
import type { WriteMethod } from '../../model/methods.ts'
import type { Effect } from '../../model/writes/effects.ts'
import type { Runtime } from '../runtime.ts'
import { logReads } from './log-reads.ts'
import { logTrouble } from './log-trouble.ts'
import { debug, oneLine } from './warnings.ts'

export function logEvents(runtime: Runtime): void {
  logTrouble(runtime)
  logDifferences(runtime)
  if (runtime.settings.debug) logReads(runtime)
}

export function logWrite(runtime: Runtime, method: WriteMethod, effects: readonly Effect[]): void {
  const { adapter, debug: isOn } = runtime.settings
  if (!isOn) return
  for (const { entity, table, ids } of effects) {
    if (!runtime.listing.watched.has(entity)) continue
    const log = (text: string) => debug(runtime, method.name, entity.slug, text)
    log(`Invalidating pattern: ${tablePattern(entity, table)}`)
    if (!ids || adapter.consistency === 'eventual') continue
    log(`Keeping the entries that ${ids.length} written document(s) cannot affect`)
  }
}

function logDifferences({ cache, payload, settings: { label } }: Runtime): void {
  cache.on('verify', ({ key, paths }) => {
    if (paths.length === 0) return
    payload.logger.warn(
      `[${label}] verify: ${oneLine(key)} differed from the database at ${paths.join(', ')}. ` +
        'The entry is dropped. Look for a write that went around the plugin.',
    )
  })
}
