import { AsyncLocalStorage } from 'node:async_hooks'
import { attached, exactText, hash } from '@larder/core/integration'
import type { Framework, ObservedRequest, ObserveSettings } from './framework.ts'

/*
 * A server can hand a handler anything, such as the tenant, in an `AsyncLocalStorage`. So the methods
 * of that class report which storages there are and when one is read. A storage has no name, so it is
 * known by the shape of its value, which is the same on every server.
 */

type Storage = AsyncLocalStorage<unknown>
type StorageMethod = (this: Storage, ...args: unknown[]) => unknown

/** What a storage held when a request's handler or first strategy began. */
interface StorageValue {
  readonly shape: string
  /** `undefined` if the value is not plain data. */
  readonly text: string | undefined
}

/** Only this many storages are followed. A response that reads another is not stored. */
const MAX_STORAGES = 100

const shared = attached('storages', () => ({
  all: new Set<Storage>(),
  byRequest: new WeakMap<Headers, ReadonlyMap<Storage, StorageValue>>(),
  /** Larder's own storage, which tells what code is being observed. */
  own: undefined as Storage | undefined,
}))(globalThis)

/** Call once, before the first request. `onRead` is told of each read that finds a value. */
export function patchStorageClass(own: Storage, onRead: (storage: Storage) => void): void {
  shared.own = own
  const prototype = AsyncLocalStorage.prototype as unknown as Record<string, StorageMethod>
  for (const name of ['run', 'enterWith']) {
    const original = prototype[name] as StorageMethod
    prototype[name] = function (...args) {
      if (shared.all.size < MAX_STORAGES) shared.all.add(this)
      return original.apply(this, args)
    }
  }
  const getStore = prototype.getStore as StorageMethod
  prototype.getStore = function () {
    const value = getStore.call(this)
    if (value !== undefined && this !== own) onRead(this)
    return value
  }
}

/** What the app's storages hold in the present context. */
export function appStorages(settings: ObserveSettings): Map<Storage, StorageValue> {
  const { framework, ignoreAsyncStorage } = settings
  const values = new Map<Storage, StorageValue>()
  for (const storage of ignoreAsyncStorage ? [] : shared.all) {
    if (storage === shared.own || framework.ownsStorage?.(storage)) continue
    const value = storage.getStore()
    if (value === undefined || value === framework.app || isOfTracing(value)) continue
    const shape = typeof value === 'object' && value ? Object.keys(value).join() : typeof value
    values.set(storage, { shape: hash(shape).slice(0, 8), text: exactText(value) })
  }
  return values
}

/** Keeps those values for a request, and gives text that says which storages have one. */
export function captureStorages({ headers }: ObservedRequest, settings: ObserveSettings): string {
  const values = appStorages(settings)
  shared.byRequest.set(headers, values)
  return Array.from(values.values(), ({ shape }) => shape)
    .sort()
    .join()
}

export function capturedStorages(headers: Headers): ReadonlyMap<Storage, StorageValue> {
  return shared.byRequest.get(headers) ?? new Map()
}

/** Whether a storage may have got its value unseen, as before Larder was loaded. */
export function isUnknownStorage(storage: Storage, framework: Framework): boolean {
  if (shared.all.has(storage) || framework.ownsStorage?.(storage)) return false
  return !isOfTracing(storage.getStore())
}

/** The contexts of Larder, OpenTelemetry, Sentry and Datadog, which are read everywhere. */
function isOfTracing(value: unknown): boolean {
  const context = Object(value)
  const marks = ['unfinishedReads', 'deleteValue', 'isolationScope']
  return marks.some((name) => name in context) || Object.keys(context).join() === 'span'
}
