import type { Integration } from '@larder/core/integration'

/** A `Request`, or its headers alone where a framework gives its auth strategies no more. */
export type ObservedRequest = Pick<Request, 'headers'> & Partial<Pick<Request, 'signal'>>

/** What the server's framework does to every request, so that Larder can tell that from the app. */
export interface Framework {
  /** The plain data that is in every key. It has to include the URL and the method. */
  dataOf(request: ObservedRequest): unknown[]
  /** Whether a property is in `dataOf`, is the same for all requests, or is observed apart. */
  ownsProperty(request: ObservedRequest, name: PropertyKey): boolean
  /** Whether reads of this `AsyncLocalStorage` are observed apart. */
  ownsStorage?(storage: unknown): boolean
  /** One object that serves all requests, so that a storage which holds it sets none apart. */
  readonly app?: object
  /** The value of the input `language`, which comes from `Accept-Language` and the cookies. */
  languageOf?(request: ObservedRequest): string | undefined
  /** A header whose cookies the framework adds to those of `Cookie`. */
  readonly extraCookieHeader?: string
  /** Headers that the framework reads on the way to the handler, and passes on to no app code. */
  readonly routineHeaders?: RegExp
}

export interface ObserveSettings {
  readonly cache: Pick<Integration, 'isInQuery' | 'observeReads'>
  readonly framework: Framework
  /** Headers, in lower case, whose reads before the handler do not count. `'*'` stands for all. */
  readonly ignoreHeaders?: readonly string[] | undefined
  /** Says that nothing in the server's `AsyncLocalStorage` changes a visitor's response. */
  readonly ignoreAsyncStorage?: boolean | undefined
}
