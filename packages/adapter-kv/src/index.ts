import type { Adapter } from '@larder/core/adapter'
import { option, parseOptions } from '@larder/core/options'
import * as z from 'zod/mini'
import { isBinding, type KVBinding, type KVSource } from './binding.ts'
import { MAX_SECONDS, MIN_CACHE_TTL } from './limits.ts'
import { openStore } from './store.ts'

export type { KVBinding }

export interface KVAdapterOptions {
  /** A KV binding, or a function that gives it. The function is called for every operation. */
  kv: KVBinding | (() => KVBinding | PromiseLike<KVBinding>)
  /** The current request's `waitUntil`. Without it, callers wait for every write to KV. */
  waitUntil?: ((work: Promise<unknown>) => void) | undefined
  /**
   * Seconds that a location keeps what it read, and so how late it may see another location's
   * write. At least 30. Default 60.
   */
  cacheTtl?: number | string | undefined
}

const schema = option.object({
  kv: z.custom<KVSource>(
    (kv) => typeof kv === 'function' || isBinding(kv),
    'expected a KV binding such as env.CACHE, or a function that gives one',
  ),
  waitUntil: z.optional(option.callback<(work: Promise<unknown>) => void>()),
  cacheTtl: z.optional(
    option
      .count()
      .check(
        z.refine(
          (seconds) => seconds >= MIN_CACHE_TTL && seconds <= MAX_SECONDS,
          `expected seconds, from ${MIN_CACHE_TTL} to ${MAX_SECONDS}`,
        ),
      ),
  ),
})

/**
 * Keeps entries in Cloudflare Workers KV. The isolate that invalidates sees that at once; others
 * see it when KV has spread the write. Building one starts nothing, so it can be done in global
 * scope or once per request.
 * @example const cache = createCache({ adapter: kvAdapter({ kv: env.CACHE, waitUntil }) })
 */
export function kvAdapter(options: KVAdapterOptions): Adapter {
  const settings = parseOptions('kvAdapter', schema, options)
  return {
    name: 'kv',
    consistency: 'eventual',
    // Long enough to outwait the one-write-a-second limit a few times.
    deadlineMs: 5000,
    waitUntil: settings.waitUntil,
    open: (context) => openStore(settings, context),
  }
}
