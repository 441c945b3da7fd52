import { isPromise } from '@larder/core/adapter'
import { attached } from '@larder/core/integration'
import type { PayloadRequest, SanitizedConfig } from 'payload'
import { runtimeOf } from '../../runtime/runtime.ts'
import { kindOfOperation, OPERATIONS } from '../../upstream/payload.ts'
import { divideLoader } from './data-loaders.ts'
import { beginFindByID, endFindByID } from './find-by-id.ts'

/** What Payload's operations are doing with a request, which the database layer is not told. */
const activityOf = attached('activity', () => ({
  /** An operation with hooks has used the request. */
  hooked: false,
  /** Counts running writes. One that throws or is unknown stays counted, which only costs hits. */
  writes: 0,
  populating: false,
  /** The request has looked a user up by id. */
  readsUsers: false,
}))

/** Adds hooks to the finished config, so that collections from later plugins get them too. */
export function watchOperations({ collections, globals }: SanitizedConfig): void {
  for (const { hooks } of collections) {
    hooks.beforeOperation = withHook(hooks.beforeOperation, beforeOperation)
    hooks.afterOperation = withHook(hooks.afterOperation, afterOperation)
  }
  for (const { hooks } of globals) {
    hooks.beforeOperation = withHook(hooks.beforeOperation, beforeOperation)
    hooks.afterChange = withHook(hooks.afterChange, afterWrite)
  }
}

/** Some of Payload's calls give the database only a part of a request, or none. */
export function requestOf(given: Partial<PayloadRequest> | undefined): PayloadRequest | undefined {
  return given && 'context' in given ? (given as PayloadRequest) : undefined
}

/** Whether what is read with this request may be written back. */
export function isWriting(req: PayloadRequest): boolean {
  const { hooked, writes } = activityOf(req)
  // An operation without hooks still leaves a promise here when transactions are off.
  return hooked ? writes > 0 : isPromise(req.transactionID)
}

export function isPopulating(req: PayloadRequest): boolean {
  return activityOf(req).populating
}

interface HookArgs {
  args?: { currentDepth?: number; id?: unknown; overrideAccess?: boolean }
  collection?: { auth?: unknown; slug: string }
  operation: string
  req: PayloadRequest
}

function beforeOperation({ args = {}, collection, operation, req }: HookArgs): undefined {
  divideLoader(req.payloadDataLoader)
  const activity = activityOf(req)
  activity.hooked = true
  const kind = kindOfOperation(operation)
  if (!kind) runtimeOf(req.payload)?.checks.fail(OPERATIONS, JSON.stringify(operation))
  if (kind !== 'read') return void activity.writes++

  activity.populating = args.currentDepth !== undefined
  // `findByID` announces itself as `read`, as `find` does.
  const mayBeByID = operation === 'read' || operation === 'findByID'
  if (!mayBeByID || !collection || args.id === undefined) return
  activity.readsUsers ||= Boolean(collection.auth)
  const isNeeded = () =>
    activity.readsUsers ||
    activity.writes > 0 ||
    activity.populating ||
    'cache' in (req.context ?? {})
  // An access rule may yet set options.
  if (!isNeeded() && args.overrideAccess) return
  beginFindByID(args, { id: args.id, slug: collection.slug, req }, isNeeded)
}

function afterOperation(hook: HookArgs): undefined {
  if (hook.operation === 'findByID') endFindByID(hook.args, hook.req)
  else if (kindOfOperation(hook.operation) === 'write') afterWrite(hook)
}

function afterWrite({ req }: Pick<HookArgs, 'req'>): undefined {
  const activity = activityOf(req)
  if (activity.writes > 0) activity.writes--
}

function withHook<Hook>(hooks: Hook[] | undefined, hook: unknown): Hook[] {
  return hooks?.includes(hook as Hook) ? hooks : [...(hooks ?? []), hook as Hook]
}
