import { checkNextRequest } from '@larder/next/runtime'
import type { Reason } from '../reasons.ts'
import type { Runtime } from './runtime.ts'

/** Responses and remembered results are computations. Each layer relies on the one before it. */
export type Layer = 'queries' | 'computations' | 'responses'

/** Why this server may store and serve nothing of one layer at present, if there is a reason. */
export function reasonToBypassAll(runtime: Runtime, layer: Layer): Reason | undefined {
  if (layer !== 'queries') checkNextRequest(runtime.checks, layer === 'responses')
  if (runtime.checks.isOff(layer)) return 'unsupported upstream'
  if (runtime.database === undefined) return 'database unknown'
  if (runtime.gate?.isShut) return 'store of another database'
  return isUnsettled(runtime) ? 'migration' : undefined
}

/** Whether a migration is running, or a transaction is open on a connection that all requests share. */
export function isUnsettled({ migrations, sql }: Runtime): boolean {
  return migrations > 0 || Boolean(sql?.shared.openTransactions)
}
