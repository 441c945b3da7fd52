import type { Adapter } from '@larder/core/adapter'
import { option, parseOptions } from '@larder/core/options'
import * as z from 'zod/mini'
import { createPrefixData, openStore, type PrefixData } from './store.ts'

export interface MemoryAdapterOptions {
  /** The most heap that entries and stamps take together. Default 64 MiB. */
  maxBytes?: number | string | undefined
  /** Default 50,000. */
  maxEntries?: number | string | undefined
}

const schema = option.object({
  maxBytes: z._default(option.count(), 64 * 1024 * 1024),
  maxEntries: z._default(option.count(), 50_000),
})

/**
 * Keeps entries in this process and drops the least recently used. Other processes cannot
 * invalidate them. The bounds apply to each prefix that the adapter is used with.
 * @example const cache = createCache({ adapter: memoryAdapter({ maxEntries: 10_000 }) })
 */
export function memoryAdapter(options: MemoryAdapterOptions = {}): Adapter {
  const bounds = parseOptions('memoryAdapter', schema, options)
  const byPrefix = new Map<string, PrefixData>()
  return {
    name: 'memory',
    consistency: 'in-process',
    open(context) {
      const data = byPrefix.get(context.prefix) ?? createPrefixData(bounds)
      byPrefix.set(context.prefix, data)
      return openStore(data, context)
    },
  }
}
