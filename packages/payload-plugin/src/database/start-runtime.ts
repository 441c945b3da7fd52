import type { Payload } from 'payload'
import { settingsOf } from '../options.ts'
import { createRuntime } from '../runtime/create-runtime.ts'
import { setRuntime } from '../runtime/runtime.ts'
import { watchNextCaches } from './computations/next-caches.ts'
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
  watchNextCaches(runtime)
}
