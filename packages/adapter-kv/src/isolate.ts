import type { KVBinding } from './binding.ts'
import { Overlay } from './overlay.ts'
import type { PutQueue } from './put-queue.ts'

/**
 * What an isolate knows of one prefix in one namespace. It outlives adapters, which may be built
 * once per request, and holds no work in progress: a promise or a timer can end with its request.
 */
export interface IsolateState {
  readonly entries: Overlay
  /** Stamps are kept apart from entries, so that a large value cannot push an invalidation out. */
  readonly stamps: Overlay
  /**
   * The stamps that this isolate is writing, or still has to replace. KV takes one write a second
   * for each name, so an invalidation often has to wait, and it may outlive its request.
   */
  readonly queues: Map<string, PutQueue>
}

const states = new WeakMap<KVBinding, Map<string, IsolateState>>()

export function stateOf(kv: KVBinding, prefix: string): IsolateState {
  const byPrefix = states.get(kv) ?? new Map<string, IsolateState>()
  let state = byPrefix.get(prefix)
  if (!state) {
    state = { entries: new Overlay(4_000_000), stamps: new Overlay(1_000_000), queues: new Map() }
    states.set(kv, byPrefix.set(prefix, state))
  }
  return state
}
