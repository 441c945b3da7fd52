import { hash } from '@larder/core/integration'
import type { AuthStrategy, AuthStrategyFunctionArgs, AuthStrategyResult, Payload } from 'payload'
import type { Authenticate, StrategyObserver } from '../../database/request/strategies.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import type { Incoming, Input } from './inputs.ts'
import { runWatched } from './observe-request.ts'
import type { Replay } from './replay.ts'
import { serverReads } from './server-reads.ts'
import { noteStorages } from './storages.ts'
import { Watch } from './watch.ts'

/**
 * What the server and the app's auth strategies had learnt of a request before its handler ran.
 * They can hand it to a hook in ways that leave no mark on the request, so it is all in the key.
 */
export class History {
  readonly inputs = new Map<Input, string | null>()
  /** The hashed results of the strategies' reads, such as the tenant of a host name. */
  readonly results = new Set<string>()
  /** Why these do not tell the whole story, if they do not. */
  spoiledBy: string | undefined
  /** Set where Payload will authenticate the request a second time. */
  replay: Replay | undefined

  get text(): string {
    return JSON.stringify([[...this.inputs], [...this.results].sort(), this.spoiledBy])
  }
}

/** Keeps the history of each request, from its first auth strategy on. */
export class Histories implements StrategyObserver {
  readonly #runtime: Runtime
  readonly #ignored: ReadonlySet<string>
  readonly #byHeaders = new WeakMap<Headers, History>()

  constructor(runtime: Runtime) {
    this.#runtime = runtime
    this.#ignored = new Set(runtime.settings.responses?.ignoreHeaders)
  }

  /** `undefined` if the request's strategies were not seen to run. */
  of({ headers }: Incoming): History | undefined {
    return this.#byHeaders.get(headers)
  }

  /** `isSetUp` says whether Payload has read the request already. */
  begin(req: Incoming, isSetUp: boolean): History {
    const history = new History()
    const reads = serverReads(req.headers, { next: 'nextUrl' in req, payload: isSetUp })
    for (const [name, value] of reads) this.#add(history, `header:${name}`, value)
    noteStorages(req, this.#runtime)
    this.#byHeaders.set(req.headers, history)
    return history
  }

  around(strategy: AuthStrategy, args: AuthStrategyFunctionArgs, run: Authenticate) {
    const req: Incoming = Reflect.get(args, 'req') ?? { headers: args.headers }
    const mayBeStored = req.method === undefined || req.method === 'GET' || args.isGraphQL
    if (!mayBeStored || req.payloadAPI === 'local' || !req.headers) return run()
    const history = this.of(req) ?? this.begin(req, true)
    const watched = isPayloadsOwn(strategy, args.payload)
      ? run
      : () => this.#watch(req, history, run)
    return history.replay?.around(watched) ?? watched()
  }

  async #watch(req: Incoming, history: History, run: Authenticate): Promise<AuthStrategyResult> {
    const watch = new Watch(req, this.#runtime)
    const onRead = (result: unknown) => {
      try {
        history.results.add(hash(`${JSON.stringify(result)}`))
      } catch {
        history.spoiledBy ??= 'an auth strategy read data that is not JSON'
      }
    }
    try {
      return await this.#runtime.cache.observeReads(() => runWatched(watch, run), onRead)
    } finally {
      for (const [input, value] of watch.inputs) this.#add(history, input, value)
      if (watch.spoiledBy && !this.#ignored.has('*')) {
        history.spoiledBy ??= `an auth strategy: ${watch.spoiledBy}`
      }
    }
  }

  #add({ inputs }: History, input: Input, value: string | null): void {
    const header = input.startsWith('cookie:') ? 'cookie' : /^header:(.*)/.exec(input)?.[1]
    const isIgnored = header && (this.#ignored.has(header) || this.#ignored.has('*'))
    if (!isIgnored && !inputs.has(input)) inputs.set(input, value)
  }
}

/** Payload's own strategies find a user, and leave nothing else behind. */
function isPayloadsOwn(strategy: AuthStrategy, { config }: Payload): boolean {
  if (config.collections.some(({ auth }) => auth?.strategies?.includes(strategy))) return false
  return strategy.name === 'local-jwt' || strategy.name.endsWith('-api-key')
}
