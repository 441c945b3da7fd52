import { AsyncLocalStorage } from 'node:async_hooks'
import { tablePattern } from '../../model/keys/data-keys.ts'
import type { Effect } from '../../model/writes/effects.ts'
import { announceChange } from '../../runtime/announce.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { announce } from '../writes/invalidate.ts'

/** The tables whose raw writes led to the current call of `onInvalidate`. Unused without one. */
const causes = new AsyncLocalStorage<readonly string[]>()

/**
 * Announces a raw write. An `onInvalidate` may itself write with raw SQL, to keep a log or a total,
 * and would call itself for ever. So it hears of each table once in such a chain.
 */
export function tell(runtime: Runtime, effects: readonly Effect[]): Promise<void> {
  if (!runtime.settings.onInvalidate) return announce(runtime, effects)
  const told = causes.getStore() ?? []
  const tables = effects.map(({ entity, table }) => tablePattern(entity, table))
  if (tables.every((table) => told.includes(table))) {
    return announceChange(runtime, { changes: [], keys: effects.flatMap(({ keys }) => keys) })
  }
  return causes.run([...told, ...tables], () => announce(runtime, effects))
}
