import { AsyncLocalStorage } from 'node:async_hooks'
import { attached, hash } from '@larder/core/integration'
import { exactText } from '@larder/http'
import { knownNextStorages } from '@larder/next/runtime'
import type { Runtime } from '../../runtime/runtime.ts'

/*
 * A server can hand a hook anything, such as the tenant, in an `AsyncLocalStorage`. So the methods of
 * that class report which storages there are and when one is read. A storage has no name, and the
 * shape of its value stands for one, which is the same on every server.
 */

type Storage = AsyncLocalStorage<unknown>
type Method = (this: Storage, ...args: unknown[]) => unknown

/** What a storage held when a request's handler or first strategy began. */
export interface StoredValue {
  readonly shape: string
  /** `undefined` if the value is not plain data. */
  readonly text: string | undefined
}

/** Past this many, a response that reads another is not stored. */
const MAX_STORAGES = 100

const shared = attached('storages', () => ({
  all: new Set<Storage>(),
  byRequest: new WeakMap<Headers, ReadonlyMap<Storage, StoredValue>>(),
  /** The one that tells which code is watched. It is set with the patch. */
  own: undefined as Storage | undefined,
}))(globalThis)

/** Call once, before the first request. `onRead` is told of each read that finds a value. */
export function patchStorageClass(own: Storage, onRead: (storage: Storage) => void): void {
  shared.own = own
  const prototype = AsyncLocalStorage.prototype as unknown as Record<string, Method>
  for (const name of ['run', 'enterWith']) {
    const original = prototype[name] as Method
    prototype[name] = function (...args) {
      if (shared.all.size < MAX_STORAGES) shared.all.add(this)
      return original.apply(this, args)
    }
  }
  const getStore = prototype.getStore as Method
  prototype.getStore = function () {
    const value = getStore.call(this)
    if (value !== undefined && this !== own) onRead(this)
    return value
  }
}

/** What the app's storages hold in the present context. */
export function appStorages({ payload, settings }: Runtime): Map<Storage, StoredValue> {
  const values = new Map<Storage, StoredValue>()
  for (const storage of settings.responses?.ignoreAsyncStorage ? [] : shared.all) {
    const value = isOfNext(storage) || storage === shared.own ? undefined : storage.getStore()
    if (value === undefined || value === payload || isOfTracing(value)) continue
    const shape = typeof value === 'object' && value ? Object.keys(value).join() : typeof value
    values.set(storage, { shape: hash(shape).slice(0, 8), text: exactText(value) })
  }
  return values
}

/** Notes those values for a request, and gives text for which storages have one. */
export function noteStorages({ headers }: { headers: Headers }, runtime: Runtime): string {
  const values = appStorages(runtime)
  shared.byRequest.set(headers, values)
  return Array.from(values.values(), ({ shape }) => shape)
    .sort()
    .join()
}

export function storedValues(headers: Headers): ReadonlyMap<Storage, StoredValue> {
  return shared.byRequest.get(headers) ?? new Map()
}

/** Whether a storage may have got its value unseen, as before Larder was loaded. */
export function isUnknownStorage(storage: Storage): boolean {
  return !shared.all.has(storage) && !isOfNext(storage) && !isOfTracing(storage.getStore())
}

/** What a hook reads from these is followed in `next-request.ts`. */
function isOfNext(storage: unknown): boolean {
  const next = knownNextStorages()
  return storage === next?.work || storage === next?.requests
}

/** The contexts of Larder, OpenTelemetry, Sentry and Datadog, which are read everywhere. */
function isOfTracing(value: unknown): boolean {
  const context = Object(value)
  const marks = ['unfinishedReads', 'deleteValue', 'isolationScope']
  return marks.some((name) => name in context) || Object.keys(context).join() === 'span'
}
