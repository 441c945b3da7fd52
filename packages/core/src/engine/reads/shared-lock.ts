import type { Engine } from '../engine.ts'
import { sleep } from '../faults/timing.ts'
import { newToken } from '../token.ts'
import { type CurrentEntry, lookUp } from './lookup.ts'
import type { ReadRequest } from './request.ts'

const FIRST_PAUSE_MS = 5
const LONGEST_PAUSE_MS = 100

/**
 * Waits until this process has the key's lock, or another has stored the entry. The lock only saves
 * work, so after any trouble, or too long a wait, the caller goes on to load without it.
 */
export async function awaitLock(
  engine: Engine,
  request: ReadRequest,
): Promise<CurrentEntry | { unlock(): Promise<void> }> {
  const { link, settings } = engine
  const { slot } = request
  const id = newToken()
  const unlock = async () => link.ask('unlock', (store) => store.unlock?.(slot, id))
  // The wait outlasts a dead holder's lock, so that one waiter takes over and not all of them.
  const giveUpAt = performance.now() + 2 * settings.patienceMs

  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    const locked = await link.ask('lock', (store) => store.lock?.(slot, id, settings.patienceMs))
    if (locked === undefined) return { unlock }
    // The holder of the lock looks too, since the last holder may have just stored the entry.
    const found = await lookUp(engine, request)
    if (found.status === 'fresh') {
      if (locked) await unlock()
      return found
    }
    if (locked || found.status === 'skip' || performance.now() >= giveUpAt) return { unlock }
    await sleep(pause)
  }
}
