import type { Engine } from '../engine.ts'
import { newToken } from '../token.ts'
import { type Found, lookUp } from './lookup.ts'
import type { Request } from './request.ts'

const FIRST_PAUSE_MS = 5
const LONGEST_PAUSE_MS = 100

/** Either the entry that another process loaded, or the turn to load it. */
export type Turn = Found | { unlock(): Promise<void> }

/**
 * Waits until this process has the key's lock or the entry has appeared. The lock only saves work,
 * so any trouble, and the end of patience, gives the turn without it.
 */
export async function awaitTurn(engine: Engine, request: Request): Promise<Turn> {
  const { link, settings } = engine
  const { slot } = request
  const id = newToken()
  const unlock = async () => link.ask('unlock', (store) => store.unlock?.(slot, id))
  // Long enough for a dead holder's lock to lapse, so that one waiter follows it and not all.
  const giveUpAt = performance.now() + 2 * settings.patienceMs

  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    const locked = await link.ask('lock', (store) => store.lock?.(slot, id, settings.patienceMs))
    if (locked === undefined) return { unlock }
    // Even with the lock: its last holder may have stored the entry a moment ago.
    const found = await lookUp(engine, request)
    if (found.status === 'fresh') {
      if (locked) await unlock()
      return found
    }
    if (locked || found.status === 'skip' || performance.now() >= giveUpAt) return { unlock }
    await new Promise((resolve) => setTimeout(resolve, pause))
  }
}
