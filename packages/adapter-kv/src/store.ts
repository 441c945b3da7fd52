import {
  decodeEntry,
  encodeEntry,
  fitName,
  type Store,
  type StoreContext,
} from '@larder/core/adapter'
import { type KVSource, resolveBinding } from './binding.ts'
import { stateOf } from './isolate.ts'
import { newItem } from './item.ts'
import { limitBehind, MAX_NAME_BYTES } from './limits.ts'
import { fitsInKV, Namespace } from './namespace.ts'
import { StampWriter } from './stamps.ts'

interface KVSettings {
  readonly kv: KVSource
  readonly waitUntil?: ((work: Promise<unknown>) => void) | undefined
  readonly cacheTtl?: number | undefined
}

/** How long an invalidation keeps trying: within the deadline, or within what `waitUntil` grants. */
const PATIENCE_MS = { awaited: 4500, background: 25_000 }

export function openStore({ kv, waitUntil, cacheTtl }: KVSettings, context: StoreContext): Store {
  const entryName = namer(context.prefix, 'entry')
  const stampName = namer(context.prefix, 'stamp')

  async function connect() {
    const binding = await resolveBinding(kv)
    const state = stateOf(binding, context.prefix)
    const namespace = new Namespace(binding, cacheTtl, context.report)
    return { namespace, entries: state.entries, stamps: new StampWriter(namespace, state, context) }
  }

  /** Hands work to the runtime if that can be done, and else gives it back to be awaited. */
  function defer(work: Promise<unknown> | undefined): Promise<unknown> | undefined {
    if (!work || !waitUntil) return work
    try {
      return void waitUntil(work.catch(context.report))
    } catch (error) {
      context.report(error)
      return work
    }
  }

  return {
    async read(key, dependencies) {
      const { namespace, entries, stamps } = await connect()
      const names = dependencies.map(stampName)
      const name = key === undefined ? undefined : entryName(key)
      const [items] = await Promise.all([
        namespace.get(name ? [name, ...names] : names),
        defer(stamps.retryPending()),
      ])
      const text = name && entries.latest(name, items.shift())
      return {
        entry: text ? decodeEntry(text) : undefined,
        stamps: names.map((one, i) => stamps.stateOf(one, items[i])),
      }
    },

    async claim(dependencies, ttl, seen = []) {
      const { namespace, stamps } = await connect()
      const names = dependencies.map(stampName)
      const unseen = names.slice(seen.length)
      const items = await namespace.get(unseen)
      const states = [...seen, ...unseen.map((name, i) => stamps.stateOf(name, items[i]))]
      return Promise.all(names.map((name, i) => states[i] ?? stamps.create(name, ttl)))
    },

    async write(key, entry, ttl) {
      const { namespace, entries } = await connect()
      const name = entryName(key)
      const item = newItem(encodeEntry(entry), ttl)
      if (!fitsInKV(item)) {
        context.report(new Error('A value was not stored: KV takes 25 MiB at most.'))
        return false
      }
      // KV caches the miss that led here, so without this each read would load and write again.
      entries.remember(name, item, namespace.spreadMs)
      try {
        await namespace.put(name, item)
        return true
      } catch (error) {
        if (!limitBehind(error)) throw error
        context.report(error)
        return false
      }
    },

    async invalidate(dependencies) {
      const { stamps } = await connect()
      stamps.boundPending()
      const patienceMs = waitUntil ? PATIENCE_MS.background : PATIENCE_MS.awaited
      await Promise.all([
        ...dependencies.map(async (dependency) => {
          const keepTrying = await stamps.replace(stampName(dependency))
          await defer(keepTrying?.(patienceMs))
        }),
        defer(stamps.retryPending()),
      ])
    },
  }
}

/** A prefix holds no braces, so no name under one prefix can be a name under another. */
function namer(prefix: string, kind: string): (name: string) => string {
  const head = `${prefix}:{${kind}}`
  const room = MAX_NAME_BYTES - new TextEncoder().encode(head).length
  return (name) => head + fitName(name, room)
}
