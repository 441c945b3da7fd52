// The API on which `sql`, `http`, `next` and the Payload plugin are built. Start at `Integration`.

export type { Tracked } from './computations/computation.ts'
export type { Computed, ComputeOptions } from './computations/computed-results.ts'
export {
  ANY_WRITE,
  GLOBAL_EPOCH,
  tagDependency,
  UNKNOWN_DEPENDENCY,
} from './engine/dependencies.ts'
export type { ReadExtras } from './engine/entry-options.ts'
export {
  currentTracker,
  type ReadSet,
  type Stamps,
  type Tracker,
  untracked,
} from './engine/tracker.ts'
export { attached } from './integration/attached.ts'
export { type Assumption, type Check, Checks } from './integration/checks.ts'
export { exactText } from './integration/exact-text.ts'
export { hash } from './integration/hash.ts'
export { type Integration, integrate } from './integration/integrate.ts'
export { PurgeTags } from './integration/purge-tags.ts'
export { isDate, kindOf } from './key/kind-of.ts'
export { CORE_REASONS, type CoreReason, type Explanation } from './reasons.ts'
export type { Secrets } from './value/secrets.ts'
export { differences } from './verify/differences.ts'
