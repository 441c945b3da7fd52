import { attached } from '@larder/core/integration'
import type { PayloadRequest } from 'payload'
import { observeStrategies } from '../database/request/strategies.ts'
import { type Runtime, runtimeOf } from '../runtime/runtime.ts'
import { Cdn } from './cdn.ts'
import { KnownInputs } from './known-inputs.ts'
import { Histories } from './request/history.ts'

/** What REST and GraphQL share, for one runtime. */
export interface Responder {
  readonly runtime: Runtime
  readonly cdn: Cdn | undefined
  readonly knownInputs: KnownInputs
  readonly histories: Histories
  /** The computations that are making a response, as opposed to a page or a remembered value. */
  readonly computations: WeakSet<object>
}

const stateOf = attached<{ responder?: Responder }>('responder', () => ({}))

export function responderOf(runtime: Runtime): Responder {
  const state = stateOf(runtime)
  state.responder ??= createResponder(runtime)
  return state.responder
}

function createResponder(runtime: Runtime): Responder {
  const cdn = runtime.settings.responses?.cdn
  const histories = new Histories(runtime)
  observeStrategies(runtime, histories)
  watchExcluded(runtime)
  return {
    runtime,
    cdn: cdn && new Cdn(runtime, cdn),
    knownInputs: new KnownInputs(),
    histories,
    computations: new WeakSet(),
  }
}

/** The hooks of a collection with `responses: false` must also run where another one shows it. */
function watchExcluded({ listing, payload: { config } }: Runtime): void {
  for (const [{ type, slug }, options] of listing.cached) {
    const hooks = config[`${type}s`].find((one) => one.slug === slug)?.hooks
    const given: unknown[] = hooks?.beforeOperation ?? []
    if (options.responses !== false || !hooks || given.includes(spoilResponse)) continue
    Object.assign(hooks, { beforeOperation: [...given, spoilResponse] })
  }
}

function spoilResponse({ req }: { req: PayloadRequest }): undefined {
  const runtime = runtimeOf(req.payload)
  const computation = runtime?.cache.tracker()
  if (runtime && computation && responderOf(runtime).computations.has(computation)) {
    computation.markUncacheable('responses: false')
  }
}
