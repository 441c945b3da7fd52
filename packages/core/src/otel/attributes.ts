import type { Attributes } from '@opentelemetry/api'
import type { CacheEvents } from '../engine/events.ts'

export type Describer = ReturnType<typeof createDescriber>

type Subject = { key: string; derived?: true }

export const READ_RESULTS = ['hit', 'miss', 'skip'] as const

type ReadResult = (typeof READ_RESULTS)[number]

/** OpenTelemetry's name for a value outside the known set. */
const OTHER = '_OTHER'
const MAX_VALUES = 100
const MAX_VALUE_LENGTH = 100

/** Gives the attributes of events. They have few distinct values, and none from a filter. */
export function createDescriber(common: Attributes) {
  // Keys and reasons to skip are the caller's text, and every new value is a new time series.
  const collection = limitValues()
  const computation = limitValues()
  const reason = limitValues()

  function subject({ key, derived }: Subject): Attributes {
    const end = key.indexOf(':')
    // A key of one segment may be anything, such as an address or a token.
    const first = (limit: typeof collection) => (end > 0 ? limit(key.slice(0, end)) : OTHER)
    // A computed result belongs to no collection, and its reads are recorded too.
    return derived
      ? { ...common, 'larder.derived': first(computation) }
      : { ...common, 'larder.collection': first(collection) }
  }

  return {
    common,
    subject,
    read: (result: ReadResult, event: CacheEvents[ReadResult]) => ({
      ...subject(event),
      'larder.result': result,
      'larder.reason': 'kind' in event ? event.kind : reason(event.reason),
    }),
    load: (event: CacheEvents['load']) => ({
      ...subject(event),
      'larder.outcome': event.outcome,
      ...(event.spoiledBy && { 'larder.reason': reason(event.spoiledBy) }),
      ...(event.outcome === 'failed' && errorType(event.error)),
    }),
    verify: (event: CacheEvents['verify']) => ({
      ...subject(event),
      'larder.result': event.paths.length > 0 ? 'different' : 'equal',
    }),
    error: ({ operation, error }: CacheEvents['error']) => ({
      ...common,
      'larder.operation': operation,
      ...errorType(error),
    }),
  }
}

/** The message is left out, since a database's errors quote the query's parameters. */
function errorType(error: unknown): Attributes {
  return { 'error.type': error instanceof Error ? error.name : OTHER }
}

/** Lets the first distinct values through. */
function limitValues(): (value: string) => string {
  const known = new Set<string>()
  return (value) => {
    if (known.size < MAX_VALUES && value.length <= MAX_VALUE_LENGTH) known.add(value)
    return known.has(value) ? value : OTHER
  }
}
