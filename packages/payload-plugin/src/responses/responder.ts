import { attached } from '@larder/core/integration'
import { ResponseCache } from '@larder/http'
import type { PayloadRequest } from 'payload'
import { identifyRelease } from '../database/computations/release.ts'
import { observeStrategies } from '../database/request/strategies.ts'
import type { Reason } from '../reasons.ts'
import { type Runtime, runtimeOf } from '../runtime/runtime.ts'
import { AuthObserver } from './authentication.ts'
import { cdnSettingsOf } from './cdn.ts'
import { frameworkOf } from './framework.ts'

/** What REST and GraphQL share, for one runtime. */
export interface Responder {
  readonly runtime: Runtime
  readonly responses: ResponseCache<Reason>
  readonly auth: AuthObserver
  /** The trackers of responses, as opposed to those of pages and remembered values. */
  readonly trackers: WeakSet<object>
}

const stateOf = attached<{ responder?: Responder }>('responder', () => ({}))

export function responderOf(runtime: Runtime): Responder {
  const state = stateOf(runtime)
  state.responder ??= createResponder(runtime)
  return state.responder
}

function createResponder(runtime: Runtime): Responder {
  const options = runtime.settings.responses
  const responses = new ResponseCache<Reason>({
    ...options,
    cache: runtime.cache,
    framework: frameworkOf(runtime.payload),
    // This also finds Next.js, whose checks may then give a reason to bypass.
    release: () => identifyRelease(runtime),
    cdn: options?.cdn && cdnSettingsOf(runtime, options.cdn),
  })
  const auth = new AuthObserver(responses)
  observeStrategies(runtime, auth)
  hookExcluded(runtime)
  return { runtime, responses, auth, trackers: new WeakSet() }
}

/** The hooks of a collection with `responses: false` must also run where another one shows it. */
function hookExcluded({ listing, payload: { config } }: Runtime): void {
  for (const [{ type, slug }, options] of listing.cached) {
    const hooks = config[`${type}s`].find((one) => one.slug === slug)?.hooks
    const given: unknown[] = hooks?.beforeOperation ?? []
    if (options.responses !== false || !hooks || given.includes(excludeResponse)) continue
    Object.assign(hooks, { beforeOperation: [...given, excludeResponse] })
  }
}

function excludeResponse({ req }: { req: PayloadRequest }): undefined {
  const runtime = runtimeOf(req.payload)
  const tracker = runtime?.cache.tracker()
  if (runtime && tracker && responderOf(runtime).trackers.has(tracker)) {
    tracker.markUncacheable('responses: false')
  }
}
