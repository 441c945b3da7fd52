import type { Cache } from '../engine/cache.ts'
import { cacheKey } from '../key/cache-key.ts'
import { isFields } from '../key/fields.ts'
import { digest } from '../store/digest.ts'
import { snapshot } from './arguments.ts'
import type { DataSource } from './data-source.ts'
import type { KeyCollector } from './key-collector.ts'
import type { Schema } from './schema.ts'
import type { Transaction } from './transaction.ts'

/** What a call on a db has to work with. */
export interface DbEnvironment {
  readonly schema: Schema
  readonly source: DataSource
  readonly cache: Cache | undefined
  readonly context?: DbContext
  readonly transaction?: Transaction
  /** The operation whose handler makes the call, and its keys. */
  readonly kind?: 'query' | 'mutation'
  readonly keys?: KeyCollector
}

/** The environment inside a query or a mutation. */
export interface OperationScope extends DbEnvironment {
  readonly kind: 'query' | 'mutation'
  readonly keys: KeyCollector
}

interface DbContext {
  readonly value: unknown
  /** Keys hold this instead of the value, because they reach logs and clients. */
  readonly digest: string
}

/** New fields are merged over the earlier ones, so that naming a locale cannot drop the user. */
export function toContext(given: unknown, earlier: DbContext | undefined): DbContext {
  const value = isFields(earlier?.value) && isFields(given) ? { ...earlier.value, ...given } : given
  const text = cacheKey('db', 'with', [value])
  return { value: snapshot(value), digest: digest(text).slice(0, 32) }
}
