/* The lines that the option `debug` turns on. */
import type { CacheEvents } from '@larder/core'
import { tablePattern } from '../../model/keys/data-keys.ts'
import type { WriteMethod } from '../../model/methods.ts'
import type { Effect } from '../../model/writes/effects.ts'
import { dataDependencies, readComputedKey } from '../figures/computed-key.ts'
import type { Runtime } from '../runtime.ts'
import { oneLine } from './warnings.ts'

const NOUNS = { response: 'Response', graphql: 'Response', remember: 'Result' }
const DEPENDENCIES_SHOWN = 8

type ReadEvent = Pick<CacheEvents['miss'], 'derived' | 'key'>

/** A debug line for each read, response and remembered result. */
export function logReads(runtime: Runtime): void {
  const { cache } = runtime

  function log({ key, derived }: ReadEvent, what: string, why?: string | false, more = ''): void {
    const text = why ? `${what} (${why})` : what
    if (derived) {
      const { kind, name, operation = kind, detail } = readComputedKey(key)
      const line = `${NOUNS[kind]} ${text}${detail && ` ${oneLine(detail)}`}${more}`
      debug(runtime, operation, oneLine(name), line)
    } else {
      const [slug = '', operation = ''] = key.split(':', 2)
      const line = what === 'not stored' ? `Not stored (${why})` : `Cache ${text}`
      debug(runtime, operation, slug, line)
    }
  }

  cache.on('hit', (event) => log(event, 'HIT', event.kind !== 'fresh' && event.kind))
  cache.on('miss', (event) => log(event, 'MISS', event.reason !== 'absent' && event.reason))
  cache.on('skip', (event) => log(event, 'SKIP', event.reason))
  cache.on('load', (event) => {
    const { outcome, spoiledBy = outcome, derived } = event
    if (outcome !== 'stored') log(event, 'not stored', spoiledBy)
    else if (derived) log(event, 'stored', false, `; depends on ${dependenciesText(event)}`)
  })
}

function dependenciesText({ key, dependencies = [] }: CacheEvents['load']): string {
  const names = dataDependencies(dependencies, key)
  const shown = names.slice(0, DEPENDENCIES_SHOWN).map(oneLine).join(', ') || 'no data'
  const rest = names.length - DEPENDENCIES_SHOWN
  return rest > 0 ? `${shown} (+${rest} more)` : shown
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

function debug(runtime: Runtime, operation: string, slug: string, text: string): void {
  runtime.payload.logger.info(`[${runtime.settings.label}] [${operation}] [${slug}] ${text}`)
}
