import type { CacheEvents } from '@larder/core'
import { dataDependencies, readComputedKey } from '../figures/computed-key.ts'
import type { Runtime } from '../runtime.ts'
import { debug, oneLine } from './warnings.ts'

const NOUNS = { response: 'Response', graphql: 'Response', remember: 'Result' }
const DEPENDENCIES_SHOWN = 8

type Event = Pick<CacheEvents['miss'], 'derived' | 'key'>

/** A debug line for each read, response and remembered result. */
export function logReads(runtime: Runtime): void {
  const { cache } = runtime

  function log({ key, derived }: Event, what: string, why?: string | false, more = ''): void {
    const text = why ? `${what} (${why})` : what
    if (derived) {
      const { kind, name, operation = kind, detail } = readComputedKey(key)
      const line = `${NOUNS[kind]} ${text}${detail && ` ${oneLine(detail)}`}${more}`
      debug(runtime, operation, oneLine(name), line)
    } else {
      const [slug = '', operation = ''] = key.split(':', 2)
      debug(
        runtime,
        operation,
        slug,
        what === 'not stored' ? `Not stored (${why})` : `Cache ${text}`,
      )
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
