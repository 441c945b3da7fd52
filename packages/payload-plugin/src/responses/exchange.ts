import type { PayloadRequest } from 'payload'
import type { ReadOptions } from '../options.ts'
import type { Watch } from './request/watch.ts'

/** One request, and how to answer it without a cache. */
export interface Exchange {
  /** Authenticated already, unless there is a `bypass`. */
  readonly req: PayloadRequest
  /** The leading segments of the key. */
  readonly route: string
  /** These two stand for the key in logs and events. They may hold a visitor's text. */
  readonly label: string
  readonly detail: string
  /** What the response depends on beside the URL and the inputs that it reads. */
  readonly question: unknown
  readonly options: ReadOptions
  /** Only a real GET may get a 304, or be kept by a CDN. */
  readonly isGet: boolean
  /** A reason of the caller's to go past the cache. */
  readonly bypass: string | undefined
  /** What the visitor's own filters are in. A date among them does not come from the clock. */
  filters(): unknown
  /** Runs the handler, and tells the watch what it reads. */
  run(watch?: Watch): Promise<Response>
  /** Left out where Payload adds its CORS headers afterwards anyway. */
  addCors?(headers: Headers): void
  /** Why a body must not be stored, if it must not. */
  reject?(body: string): string | undefined
}

/** What a handler gave or threw, to be handed on as it is. */
export type Outcome = { readonly response: Response } | { readonly error: unknown }

export async function outcomeOf(run: () => Promise<Response>): Promise<Outcome> {
  try {
    return { response: await run() }
  } catch (error) {
    return { error }
  }
}
