import type { RememberOptions } from '@larder/core'
import type { PayloadRequest } from 'payload'
import { reasonToBypassAll } from '../runtime/bypass.ts'
import type { Runtime } from '../runtime/runtime.ts'
import { findNextStorages } from './next-storages.ts'
import { isWriting, requestOf } from './request/operations.ts'
import { requestedOptions } from './request/requested-options.ts'
import { isAuthenticating } from './request/strategies.ts'
import { sessionOf } from './transactions.ts'

type Request = Partial<PayloadRequest> | undefined

export async function remember<T>(
  runtime: Runtime | undefined,
  key: string,
  compute: () => T | PromiseLike<T>,
  options: RememberOptions & { req?: Request } = {},
): Promise<T> {
  if (!runtime) return compute()
  const { cache, settings } = runtime
  if (typeof options !== 'object') return cache.remember(key, compute, options)

  const { req, ...own } = options ?? {}
  const { ttl, tags } = settings.defaultCacheOptions
  const given = { ...own, ttl: own.ttl ?? ttl, tags: tags?.concat(own.tags ?? []) ?? own.tags }
  const skip = reasonToCompute(runtime, req, req && (await req.transactionID))
  await findNextStorages()
  const answer = async () =>
    skip ? (await cache.derive(key, compute, { skip })).value : cache.remember(key, compute, given)
  return runtime.aroundRead ? runtime.aroundRead(answer) : answer()
}

/** A hit would hide a request's own writes from it, and its result may hold uncommitted data. */
function reasonToCompute(runtime: Runtime, req: Request, transactionID: unknown) {
  if (requestedOptions(runtime, req)?.skip) return 'per-request'
  const general = reasonToBypassAll(runtime, 'computations')
  if (general) return general
  if (sessionOf(runtime.payload.db, transactionID)) return 'transaction'
  const whole = requestOf(req)
  if (whole && isWriting(whole)) return 'feeds a write'
  if (isAuthenticating()) return 'authentication'
}
