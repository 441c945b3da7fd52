import { onCacheLookup } from '@larder/next/runtime'
import type { Payload } from 'payload'
import { MIGRATIONS, READS } from '../model/methods.ts'
import { settingsOf } from '../options.ts'
import { isUnsettled } from '../runtime/bypass.ts'
import { createRuntime } from '../runtime/create-runtime.ts'
import { runtimeOf, setRuntime } from '../runtime/runtime.ts'
import { checkUpstreams } from './check-upstreams.ts'
import { forgetIdentity, learnIdentity, retryIdentity } from './identity/learn.ts'
import { sharingOf } from './identity/sharing.ts'
import { type Database, type DatabaseMethod, replaceMethod } from './replace-method.ts'
import { watchDataLoaders } from './request/data-loaders.ts'
import { watchOperations } from './request/operations.ts'

/** Starts afresh from the config that Payload has now. */
export function startRuntime(payload: Payload): void {
  const settings = settingsOf(payload.config)
  const runtime = settings && !settings.disabled ? createRuntime(payload, settings) : undefined
  setRuntime(payload, runtime)
  if (!runtime) return
  watchOperations(payload.config)
  watchDataLoaders(runtime.checks)

  // A hit in a cache of Next.js makes no read, so a computation would outlast what it got there.
  const mark = () => runtimeOf(payload)?.cache.tracker()?.markUncacheable('used a cache of Next.js')
  // Next.js sets its caches up with its first request, which may come after Payload's start.
  runtime.cache.on('miss', ({ derived }) => derived && onCacheLookup(payload, mark))
}

/** Ties the cache to the adapter's life. A hot reload runs destroy, init and connect on the same one. */
export function wrapLifecycle(db: Database, payload: Payload): void {
  let destroyed = false
  const around = (name: string, run: (proceed: () => unknown, args: unknown[]) => unknown) =>
    replaceMethod(db, name, (original): DatabaseMethod => {
      return function (...args) {
        return run(() => original.apply(this, args), args)
      }
    })
  const restart = () => {
    if (destroyed) startRuntime(payload)
    destroyed = false
  }

  db.destroy ??= async () => {}
  around('destroy', async (proceed) => {
    destroyed = true
    sharingOf(runtimeOf(payload))?.stop()
    try {
      return await proceed()
    } finally {
      await runtimeOf(payload)?.cache.close()
    }
  })

  around('init', (proceed) => {
    restart()
    return proceed()
  })

  around('connect', async (proceed, [options]) => {
    restart()
    const result = await proceed()
    const runtime = runtimeOf(payload)
    if (!runtime) return result
    await checkUpstreams(runtime)
    await sharingOf(runtime)?.decide()
    // A hot reload or a dropped database may have changed the tables with no migration.
    const reloaded = (options as { hotReload?: boolean } | undefined)?.hotReload
    if (reloaded || globalThis.process?.env.PAYLOAD_DROP_DATABASE === 'true') {
      forgetIdentity(runtime)
      await runtime.cache.clear()
    }
    await learnIdentity(runtime)
    return result
  })

  // The cache wraps these in turn, so only a read that reaches the database retries the identity.
  for (const { name } of READS) {
    around(name, (proceed) => {
      const runtime = runtimeOf(payload)
      if (!runtime || runtime.database !== undefined || isUnsettled(runtime)) return proceed()
      return Promise.resolve(proceed()).then((result) => retryIdentity(runtime).then(() => result))
    })
  }

  for (const name of MIGRATIONS) {
    around(name, async (proceed) => {
      const runtime = runtimeOf(payload)
      if (!runtime) return proceed()
      runtime.migrations++
      let clear = true
      try {
        const result = await proceed()
        // With `prodMigrations` this runs at every start, mostly with nothing to do. A migration
        // that does run is recorded in Payload's own collection, and that write clears the cache.
        clear = name !== 'migrate'
        return result
      } finally {
        if (clear) await runtime.cache.clear()
        forgetIdentity(runtime)
        await sharingOf(runtime)?.decide()
        await learnIdentity(runtime)
        runtime.migrations--
      }
    })
  }
}
