// The adapter contract, and the tools that adapters and integrations have in common.

export { GLOBAL_EPOCH } from './engine/dependencies.ts'
export { Waiters } from './engine/waiters.ts'
export { isPromise } from './is-promise.ts'
export type {
  Adapter,
  Awaitable,
  Consistency,
  Entry,
  Finding,
  Reading,
  StampState,
  Store,
  StoreContext,
} from './store/contract.ts'
export { digest } from './store/digest.ts'
export { fitName } from './store/fit-name.ts'
export { L1 } from './store/l1.ts'
export { serverlessPlatform } from './store/serverless.ts'
export { HELD, isStamp, parseStamp, STAMP_FORMAT } from './store/stamp.ts'
export { decodeEntry, encodeEntry } from './value/codec.ts'
export { copy } from './value/copy.ts'
export { measure } from './value/measure.ts'
