import type { Adapter } from '@larder/core/adapter'
import { option, parseOptions } from '@larder/core/options'
import * as z from 'zod/mini'
import { createShelves, type Shelves } from './shelves.ts'
import { openStore } from './store.ts'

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
 */
export function memoryAdapter(options: MemoryAdapterOptions = {}): Adapter {
  const bounds = parseOptions('memoryAdapter', schema, options)
  const byPrefix = new Map<string, Shelves>()
  return {
    name: 'memory',
    consistency: 'in-process',
    open(context) {
      const shelves = byPrefix.get(context.prefix) ?? createShelves(bounds)
      byPrefix.set(context.prefix, shelves)
      return openStore(shelves, context)
    },
  }
}
