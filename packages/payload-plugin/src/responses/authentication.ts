import type { PriorReads, ResponseCache } from '@larder/http'
import type { AuthStrategy, AuthStrategyFunctionArgs, Payload } from 'payload'
import type { Authenticate, StrategyObserver } from '../database/request/strategies.ts'
import type { Reason } from '../reasons.ts'
import { afterSetUp, beforeSetUp, type PartialRequest } from './framework.ts'
import { runObserved } from './observe-request.ts'
import { Replay } from './replay.ts'

/** Adds what the app's auth strategies read to the prior reads of each request. */
export class AuthObserver implements StrategyObserver {
  readonly #responses: ResponseCache<Reason>
  readonly #priorReads = new WeakMap<Headers, PriorReads<Reason>>()
  readonly #replays = new WeakMap<Headers, Replay>()

  constructor(responses: ResponseCache<Reason>) {
    this.#responses = responses
  }

  /** Gives `undefined` if the request's strategies were not seen to run. */
  priorReadsOf({ headers }: PartialRequest): PriorReads<Reason> | undefined {
    return this.#priorReads.get(headers)
  }

  begin(req: PartialRequest, isSetUp: boolean): PriorReads<Reason> {
    const priorReads = this.#responses.begin(req, isSetUp ? afterSetUp : beforeSetUp)
    this.#priorReads.set(req.headers, priorReads)
    this.#replays.delete(req.headers)
    return priorReads
  }

  /** Call it before the first set-up of a request that Payload will authenticate a second time. */
  replay(req: PartialRequest, priorReads: PriorReads<Reason>): Replay {
    const replay = new Replay(req, () => priorReads.snapshot(req))
    this.#replays.set(req.headers, replay)
    return replay
  }

  around(strategy: AuthStrategy, args: AuthStrategyFunctionArgs, run: Authenticate) {
    const req: PartialRequest = Reflect.get(args, 'req') ?? { headers: args.headers }
    const mayBeStored = req.method === undefined || req.method === 'GET' || args.isGraphQL
    if (!mayBeStored || req.payloadAPI === 'local' || !req.headers) return run()
    const priorReads = this.priorReadsOf(req) ?? this.begin(req, true)
    const observed = isPayloadsOwn(strategy, args.payload)
      ? run
      : () => priorReads.add(req, (reads) => runObserved(reads, run))
    return this.#replays.get(req.headers)?.around(observed) ?? observed()
  }
}

/** Payload's own strategies find a user, and leave nothing else behind. */
function isPayloadsOwn(strategy: AuthStrategy, { config }: Payload): boolean {
  if (config.collections.some(({ auth }) => auth?.strategies?.includes(strategy))) return false
  return strategy.name === 'local-jwt' || strategy.name.endsWith('-api-key')
}
