import type { StampState } from '../../store/contract.ts'
import type { Engine } from '../engine.ts'

/** Gives the present stamps, if the store answers. Given a `ttl`, it creates the missing ones. */
export async function presentStamps(
  { link }: Engine,
  names: readonly string[],
  ttl?: number,
): Promise<readonly StampState[] | undefined> {
  if (ttl !== undefined) return link.ask('claim', (store) => store.claim(names, ttl))
  return (await link.ask('read', (store) => store.read(undefined, names)))?.stamps
}

export async function areCurrent(
  engine: Engine,
  names: readonly string[],
  stamps: readonly string[],
): Promise<boolean> {
  const present = await presentStamps(engine, names)
  return present?.every((stamp, i) => stamp === stamps[i]) ?? false
}
