import type { RememberOptions } from '@larder/core'
import { exactText, hash } from '@larder/core/integration'
import { checkRemember } from '@larder/core/options'
import { isBuilding, waitLikeIO } from '@larder/next/runtime'
import type { PayloadRequest } from 'payload'
import { secretsIn } from '../../model/schema/credentials.ts'
import type { Reason } from '../../reasons.ts'
import { reasonToBypassAll } from '../../runtime/bypass.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { isWriting, requestOf } from '../request/operations.ts'
import { requestedOptions } from '../request/requested-options.ts'
import { isAuthenticating } from '../request/strategies.ts'
import { sessionOf } from '../writes/transactions.ts'
import { identifyRelease } from './release.ts'

type GivenRequest = Partial<PayloadRequest> | undefined

export async function remember<T>(
  runtime: Runtime | undefined,
  key: string,
  compute: () => T | PromiseLike<T>,
  options: RememberOptions & { req?: GivenRequest } = {},
): Promise<T> {
  if (!runtime) return compute()
  const { cache, settings } = runtime
  if (typeof options !== 'object') return cache.remember(key, compute, options)

  const { req, ...own } = options ?? {}
  const { ttl, tags } = settings.defaultCacheOptions
  const given = { ...own, ttl: own.ttl ?? ttl, tags: tags?.concat(own.tags ?? []) ?? own.tags }
  checkRemember(compute, given)
  const caller = req && callerOf(runtime, req)
  const answer = async () => {
    // This also finds Next.js, whose checks may give a reason to compute.
    const release = await identifyRelease(runtime)
    const skip = caller?.skip ?? reasonToCompute(runtime, req, req && (await req.transactionID))
    if (skip) return (await cache.compute(key, compute, { skip })).value
    // A build reads the database. Its pages still depend on the result's key and tags.
    if (isBuilding()) return cache.read(key, compute, given, { unstored: true })
    const variant = release + (caller?.variant ?? '')
    return (await cache.compute(key, compute, { ...given, ...caller, variant })).value
  }
  const follow = () => runtime.aroundRead?.(answer) ?? answer()
  const read = () => waitLikeIO()?.then(follow) ?? follow()
  return cache.tracker()?.waitFor(read, 'operation') ?? read()
}

/** A result is for one user as they are now, with their roles and tenants, and for one locale. */
function callerOf(
  { payload, schema }: Runtime,
  { user, locale, fallbackLocale }: NonNullable<GivenRequest>,
) {
  const text = exactText([user ?? null, locale, fallbackLocale])
  if (text === undefined) return { skip: 'user is not plain data' as const }
  const { credentials = [] } = schema.collection.get(user?.collection ?? '') ?? {}
  const secrets = secretsIn(credentials, user, (key) => key)
  return { variant: hash(payload.secret + text), secrets }
}

/** A hit would hide a request's own writes from it, and its result may hold uncommitted data. */
function reasonToCompute(runtime: Runtime, req: GivenRequest, id: unknown): Reason | undefined {
  if (requestedOptions(runtime, req)?.skip) return 'per-request'
  const bypass = reasonToBypassAll(runtime, 'computations')
  if (bypass) return bypass
  if (sessionOf(runtime.payload.db, id)) return 'transaction'
  const whole = requestOf(req)
  if (whole && isWriting(whole)) return 'feeds a write'
  if (isAuthenticating()) return 'authentication'
}
